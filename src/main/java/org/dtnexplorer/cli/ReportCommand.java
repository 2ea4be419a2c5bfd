package org.dtnexplorer.cli;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.dtnexplorer.experiment.SweepFolder;
import org.dtnexplorer.report.SweepReport;
import org.dtnexplorer.scenario.Grid;
import org.dtnexplorer.units.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Joins sweep folders into the first, and writes its means, differences, charts and report.html.")
final class ReportCommand implements Callable<Integer> {
    private static final int MOST_NAMED = 20;

    @Spec
    private CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders of one sweep or of its shards.")
    private List<Path> paths;

    @Override
    public Integer call() {
        Console console = new Console(command);
        List<SweepFolder> folders = paths.stream()
                .map(Path::normalize)
                .distinct()
                .map(SweepFolder::open)
                .toList();
        SweepFolder first = folders.get(0);
        SweepFolder.Joined joined = first.join(folders.subList(1, folders.size()));
        name(console, first.grid(), "Doubled, and counted once", joined.doubled());
        name(console, first.grid(), "Missing", joined.missing());
        console.out()
                .println(Table.printable("Wrote " + SweepReport.write(first) + ", from "
                        + Numbers.grouped(first.finished().size()) + " of "
                        + Numbers.count(first.grid().size(), "run") + "."));
        return joined.missing().isEmpty() ? 0 : 1;
    }

    private static void name(Console console, Grid grid, String what, IntList runs) {
        runs.intStream()
                .limit(MOST_NAMED)
                .forEach(run -> console.note(what + ": run " + (run + 1) + " (" + grid.describe(run) + ")"));
        if (runs.size() > MOST_NAMED) {
            console.note(what + ": " + Numbers.count(runs.size() - MOST_NAMED, "more run"));
        }
    }
}
