package org.dtnexplorer.cli;

import java.util.OptionalLong;
import org.dtnexplorer.experiment.SeedComparison;
import org.dtnexplorer.experiment.SeedRange;
import org.dtnexplorer.experiment.SeedSweep;
import org.dtnexplorer.experiment.SweepProgress;
import org.dtnexplorer.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Runs every protocol under several seeds, and says which delivers more.")
final class CompareCommand extends FilesCommand {
    @Option(names = "--seeds", paramLabel = "A..B", description = "The first and the last seed. By default, 1..10.")
    private String seeds = SeedRange.DEFAULT.text();

    @Mixin
    private ThreadsOption threads;

    @Override
    CommandReport report(Scenario scenario, Terminal terminal) {
        SeedRange range = InputOptions.parse("--seeds", scenario, () -> SeedRange.parse(seeds));
        int count = threads.count(scenario);
        terminal.printNotes(scenario);
        if (scenario.document().has("sweep")) {
            terminal.note("Note: The scenario's sweep is ignored here. The command sweep runs it.");
        }
        SeedSweep sweep = SeedSweep.of(scenario, range);
        sweep.caveat().ifPresent(caveat -> terminal.note("Note: " + caveat));
        SweepPrinter printer =
                new SweepPrinter(terminal, range.grid(), new SweepProgress(0, range.size(), OptionalLong.empty()));
        SeedComparison comparison = sweep.run(count, printer);
        printer.clear();
        return new CompareReport(comparison, printer.failures() == 0);
    }
}
