package org.dtnexplorer.cli;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.dtnexplorer.experiment.SweepFolder;
import org.dtnexplorer.report.SweepReport;
import org.dtnexplorer.scenario.SweepGrid;
import org.dtnexplorer.units.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Joins sweep folders into the first, and writes its means, differences, charts and report.html.")
final class ReportCommand implements Callable<Integer> {
    private static final int MAX_LISTED = 20;

    @Spec
    private CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders of one sweep or of its shards.")
    private List<Path> paths;

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(command);
        List<SweepFolder> folders = paths.stream()
                .map(Path::normalize)
                .distinct()
                .map(SweepFolder::open)
                .toList();
        SweepFolder first = folders.get(0);
        SweepFolder.MergeResult joined = first.merge(folders.subList(1, folders.size()));
        listRuns(terminal, first.grid(), "Doubled, and counted once", joined.duplicates());
        listRuns(terminal, first.grid(), "Missing", joined.missing());
        first.mixedWarning().ifPresent(warning -> terminal.note("Warning: " + warning));
        terminal.out()
                .println(TextTable.printable("Wrote " + SweepReport.write(first) + ", from "
                        + Numbers.grouped(first.finishedRuns().size()) + " of "
                        + Numbers.count(first.grid().size(), "run") + "."));
        return joined.missing().isEmpty() ? 0 : 1;
    }

    private static void listRuns(Terminal terminal, SweepGrid grid, String what, IntList runs) {
        runs.intStream()
                .limit(MAX_LISTED)
                .forEach(run -> terminal.note(what + ": run " + (run + 1) + " (" + grid.describe(run) + ")"));
        if (runs.size() > MAX_LISTED) {
            terminal.note(what + ": " + Numbers.count(runs.size() - MAX_LISTED, "more run"));
        }
    }
}
