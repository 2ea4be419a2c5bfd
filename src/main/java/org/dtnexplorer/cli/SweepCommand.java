package org.dtnexplorer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dtnexplorer.experiment.Result;
import org.dtnexplorer.experiment.Shard;
import org.dtnexplorer.experiment.Sweep;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.units.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "Runs the grid of the scenario's key \"sweep\". Started again, it does only what is missing.")
final class SweepCommand extends FileCommand {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for the runs and results.csv.")
    private Path out;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Does only the I-th of N parts of the grid, counting from 1.")
    private String shard = "1/1";

    @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
    private String threads = String.valueOf(Runtime.getRuntime().availableProcessors());

    @Override
    Report report(Scenario scenario, Console console) {
        Shard part = InputOptions.option("--shard", scenario, () -> Shard.parse(shard));
        int count = InputOptions.option("--threads", scenario, () -> (int) Numbers.parseWhole(threads, 1, 4096));
        Sweep sweep = new Sweep(scenario, out, part);
        console.describe(scenario);
        Console.Bar bar = console.bar();
        Consumer<Sweep.Pace> show = pace -> bar.show(pace.done(), pace.total(), pace.text());
        IntList failed = new IntArrayList();
        show.accept(sweep.paceAtStart());
        sweep.run(count, new Sweep.Listener() {
            @Override
            public void finished(List<Result> results, Sweep.Pace pace) {
                show.accept(pace);
            }

            @Override
            public void failed(int run, String why, Sweep.Pace pace) {
                failed.add(run);
                bar.clear();
                console.note(
                        "Error: run " + (run + 1) + " (" + sweep.folder().grid().describe(run) + ") failed: " + why);
                show.accept(pace);
            }
        });
        bar.clear();
        return new Outcome(sweep.paceAtStart(), failed.size(), out.resolve("results.csv"));
    }

    private record Outcome(Sweep.Pace atStart, int failed, Path results) implements Report {
        @Override
        public boolean isComplete() {
            return failed == 0;
        }

        @Override
        public void print(PrintWriter out) {
            out.println(Table.printable(Numbers.count(atStart.total() - atStart.done() - failed, "run") + " done"
                    + (atStart.done() > 0 ? ", " + Numbers.grouped(atStart.done()) + " found done" : "")
                    + (failed > 0 ? ", " + Numbers.grouped(failed) + " failed" : "") + ". The results are in " + results
                    + "."));
        }

        @Override
        public void write(JsonGenerator json) throws IOException {
            json.writeNumberField("runs", atStart.total());
            json.writeNumberField("foundDone", atStart.done());
            json.writeNumberField("failed", failed);
        }
    }
}
