package org.dtnexplorer.cli;

import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.units.Numbers;
import picocli.CommandLine.Option;

/** The option of the commands that run a grid. */
final class ThreadsOption {
    @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
    private String threads = String.valueOf(Runtime.getRuntime().availableProcessors());

    int count(Scenario scenario) {
        return InputOptions.parse("--threads", scenario, () -> (int) Numbers.parseWhole(threads, 1, 4096));
    }
}
