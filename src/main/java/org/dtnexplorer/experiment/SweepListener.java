package org.dtnexplorer.experiment;

import java.util.List;

/** Called on the sweep's threads, one call at a time. */
public interface SweepListener {
    void finished(List<RunResult> results, SweepProgress progress);

    void failed(int run, String reason, SweepProgress progress);
}
