package org.dtnexplorer.cli;

import java.util.List;
import org.dtnexplorer.experiment.RunResult;
import org.dtnexplorer.experiment.SweepListener;
import org.dtnexplorer.experiment.SweepProgress;
import org.dtnexplorer.scenario.SweepGrid;

/** Prints a grid's progress, and names the runs that fail. */
final class SweepPrinter implements SweepListener {
    private final Terminal terminal;
    private final Terminal.TextProgressBar bar;
    private final SweepGrid grid;
    private int failures;

    SweepPrinter(Terminal terminal, SweepGrid grid, SweepProgress atStart) {
        this.terminal = terminal;
        this.grid = grid;
        bar = terminal.progressBar();
        show(atStart);
    }

    @Override
    public void finished(List<RunResult> results, SweepProgress progress) {
        show(progress);
    }

    @Override
    public void failed(int run, String reason, SweepProgress progress) {
        failures++;
        clear();
        terminal.note("Error: run " + (run + 1) + " (" + grid.describe(run) + ") failed: " + reason);
        show(progress);
    }

    private void show(SweepProgress progress) {
        bar.show(progress.done(), progress.total(), progress.text());
    }

    void clear() {
        bar.clear();
    }

    int failures() {
        return failures;
    }
}
