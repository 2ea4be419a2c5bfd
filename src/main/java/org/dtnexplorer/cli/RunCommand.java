package org.dtnexplorer.cli;

import java.nio.file.Path;
import org.dtnexplorer.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Runs every protocol to the end, and compares them.")
final class RunCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = InputOptions.FILE)
    private Path file;

    @Option(names = "--json", description = Console.JSON)
    private boolean asJson;

    @Option(names = "--packets", paramLabel = "OUT.csv", description = "Writes what became of each packet.")
    private @Nullable Path packets;

    @Mixin
    private InputOptions input;

    @Override
    public void run() {
        Scenario scenario = input.load(file);
        Console console = new Console(command);
        if (packets != null) {
            PacketsCsv.checkTarget(packets, scenario.document());
        }
        Comparison comparison = Comparison.run(scenario, console);
        if (packets != null) {
            PacketsCsv.write(packets, comparison);
        }
        if (asJson) {
            console.json(comparison::write);
        } else {
            comparison.print(console.out());
        }
    }
}
