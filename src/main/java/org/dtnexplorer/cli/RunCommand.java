package org.dtnexplorer.cli;

import java.nio.file.Path;
import org.dtnexplorer.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Runs every protocol to the end, and compares them.")
final class RunCommand extends FileCommand {
    @Option(names = "--packets", paramLabel = "OUT.csv", description = "Writes what became of each packet.")
    private @Nullable Path packets;

    @Override
    Report report(Scenario scenario, Console console) {
        if (packets != null) {
            PacketsCsv.checkTarget(packets, scenario.document());
        }
        Comparison comparison = Comparison.run(scenario, console);
        if (packets != null) {
            PacketsCsv.write(packets, comparison);
        }
        return comparison;
    }
}
