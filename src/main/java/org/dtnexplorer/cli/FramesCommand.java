package org.dtnexplorer.cli;

import java.nio.file.Path;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.trace.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "frames", description = "Prints the first REAPER run's beta-frames, t-frames and s-frames.")
final class FramesCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = InputOptions.FILE)
    private Path file;

    @Option(names = "--at", required = true, paramLabel = "TIME", description = "The moment, as in 2d14h.")
    private String at;

    @Option(names = "--json", description = Console.JSON)
    private boolean asJson;

    @Mixin
    private InputOptions input;

    @Override
    public void run() {
        Scenario scenario = input.load(file);
        int reaper = scenario.firstReaper()
                .orElseThrow(() -> InputException.atKey(
                        file.toString(), "protocols", "only REAPER has frames; add { \"type\": \"reaper\" }"));
        long time = InputOptions.moment(at, scenario);
        Console console = new Console(command);
        console.describe(scenario);
        Simulation simulation = new Simulation(
                        scenario.world(), scenario.contenders().get(reaper).routing())
                .runTo(time);
        FramesReport report = new FramesReport(scenario, simulation);
        if (asJson) {
            console.json(report::write);
        } else {
            report.print(console.out());
        }
    }
}
