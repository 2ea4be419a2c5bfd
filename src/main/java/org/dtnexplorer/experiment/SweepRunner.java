package org.dtnexplorer.experiment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.SweepGrid;

/** Simulates, on several threads, the runs of a sweep that are not yet in its folder. */
public final class SweepRunner {
    private final SweepFolder folder;
    private final Manifest manifest;
    private final Scenario base;
    private final IntList shardRuns;
    private final IntList missing;

    /** Rejects an unknown swept key before anything is written to the folder. */
    public SweepRunner(Scenario scenario, Path path, Shard shard) {
        base = scenario;
        SweepGrid grid = scenario.document().grid();
        try {
            scenario.reload(grid.documentOf(scenario.document(), 0));
        } catch (InputException e) {
            if (e.isUnknownKey()) {
                throw e;
            }
        }
        manifest = Manifest.of(scenario.document());
        folder = SweepFolder.openOrCreate(path, manifest);
        IntSet finished = new IntOpenHashSet(folder.finishedRuns());
        shardRuns = IntArrayList.toList(IntStream.range(0, grid.size()).filter(shard::contains));
        missing = IntArrayList.toList(shardRuns.intStream().filter(run -> !finished.contains(run)));
    }

    public SweepFolder folder() {
        return folder;
    }

    /** Present if the folder is mixed, or would be after this sweep. Ask before {@link #run}. */
    public Optional<String> warning() {
        return missing.isEmpty() ? folder.mixedWarning() : folder.warningBeforeNewRuns();
    }

    public SweepProgress initialProgress() {
        return new SweepProgress(shardRuns.size() - missing.size(), shardRuns.size(), OptionalLong.empty());
    }

    /** Interrupt the calling thread to cancel. {@code results.csv} is brought up to date either way. */
    public void run(int threads, SweepListener listener) {
        try {
            new GridRunner(
                            base,
                            folder.grid(),
                            missing,
                            initialProgress().done(),
                            results -> folder.store(results.get(0).run(), results, manifest))
                    .run(threads, listener);
        } finally {
            folder.writeResults();
        }
    }
}
