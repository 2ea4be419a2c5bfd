package org.dtnexplorer.cli;

import org.dtnexplorer.io.InputException;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "frames", description = "Prints the first REAPER run's beta-frames, t-frames and s-frames.")
final class FramesCommand extends FilesCommand {
    @Option(names = "--at", required = true, paramLabel = "TIME", description = "The moment, as in 2d14h.")
    private String at;

    @Override
    CommandReport report(Scenario scenario, Terminal terminal) {
        int reaper = scenario.firstReaper()
                .orElseThrow(() -> InputException.atKey(
                        scenario.document().path().toString(),
                        "protocols",
                        "only REAPER has frames; add { \"type\": \"reaper\" }"));
        long time = InputOptions.parseTime("--at", at, scenario);
        terminal.printNotes(scenario);
        return new FramesReport(
                scenario,
                new Simulation(
                                scenario.world(),
                                scenario.protocols().get(reaper).routing())
                        .runTo(time));
    }
}
