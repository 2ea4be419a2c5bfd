package org.dtnexplorer.experiment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dtnexplorer.io.Failures;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.SweepGrid;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.task.Progress;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Simulates, on several threads, the runs of a sweep that are not yet in its folder. */
public final class SweepRunner {
    private final SweepFolder folder;
    private final Scenario base;
    private final IntList shardRuns;
    private final IntList missing;

    /** Called on the sweep's threads, one call at a time. */
    public interface SweepListener {
        void finished(List<RunResult> results, SweepProgress progress);

        void failed(int run, String reason, SweepProgress progress);
    }

    /** The time left is estimated from the runs done since this sweep was started or resumed. */
    public record SweepProgress(int done, int total, OptionalLong timeLeft) {
        public String text() {
            return Numbers.grouped(done) + " of " + Numbers.count(total, "run")
                    + (timeLeft.isPresent() && done < total
                            ? ", about "
                                    + Times.formatRounded(
                                            Math.max(1, timeLeft.getAsLong() / Times.SECOND) * Times.SECOND)
                                    + " left"
                            : "");
        }
    }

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
        folder = SweepFolder.openOrCreate(path, Manifest.of(scenario.document()));
        IntSet finished = new IntOpenHashSet(folder.finishedRuns());
        shardRuns = IntArrayList.toList(IntStream.range(0, grid.size()).filter(shard::contains));
        missing = IntArrayList.toList(shardRuns.intStream().filter(run -> !finished.contains(run)));
    }

    public SweepFolder folder() {
        return folder;
    }

    public SweepProgress initialProgress() {
        return new SweepProgress(shardRuns.size() - missing.size(), shardRuns.size(), OptionalLong.empty());
    }

    /** Interrupt the calling thread to cancel. {@code results.csv} is brought up to date either way. */
    public void run(int threads, SweepListener listener) {
        WorkQueue queue = new WorkQueue(listener);
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> new Progress.Worker(task, share -> {}));
        try {
            for (Future<Boolean> worker :
                    pool.invokeAll(Collections.<Callable<Boolean>>nCopies(threads, queue::work))) {
                worker.get();
            }
        } catch (InterruptedException e) {
            throw new CancellationException();
        } catch (ExecutionException e) {
            ExceptionUtils.rethrow(Objects.requireNonNull(e.getCause()));
        } finally {
            pool.shutdownNow();
            folder.writeResults();
        }
    }

    /** The state that the worker threads share during one call of {@code run}. */
    private final class WorkQueue {
        private final SweepListener listener;
        private final AtomicInteger next = new AtomicInteger();
        private final long started = System.nanoTime();
        private int ended;

        WorkQueue(SweepListener listener) {
            this.listener = listener;
        }

        boolean work() {
            // Neighbouring runs often have the same contacts, which are then not read or generated again.
            Scenario last = base;
            for (int at = next.getAndIncrement(); at < missing.size(); at = next.getAndIncrement()) {
                int run = missing.getInt(at);
                List<RunResult> results;
                try {
                    last = last.reload(folder.grid().documentOf(base.document(), run));
                    results = simulate(last, run);
                } catch (RuntimeException | OutOfMemoryError failure) {
                    Cancellation.check();
                    String reason = Failures.userMessage(failure).orElseGet(() -> String.valueOf(failure.getMessage()));
                    report(progress -> listener.failed(run, reason, progress));
                    continue;
                }
                folder.store(run, results);
                report(progress -> listener.finished(results, progress));
            }
            return true;
        }

        private synchronized void report(Consumer<SweepProgress> call) {
            Cancellation.check();
            ended++;
            long each = (System.nanoTime() - started) / 1000 / ended;
            OptionalLong left = OptionalLong.of(each * (missing.size() - ended));
            call.accept(new SweepProgress(initialProgress().done() + ended, shardRuns.size(), left));
        }
    }

    private static List<RunResult> simulate(Scenario scenario, int run) {
        List<RunResult> results = new ArrayList<>();
        for (ConfiguredProtocol protocol : scenario.protocols()) {
            World world = scenario.worldOf(protocol);
            Simulation simulation = new Simulation(world, protocol.routing()).withoutPaths();
            for (int sample = 0; sample <= RunHistory.SAMPLES; sample++) {
                Cancellation.check();
                simulation.advanceTo(RunHistory.sampleTime(world, sample));
            }
            simulation.failure().ifPresent(broken -> {
                throw new IllegalStateException(
                        protocol.label() + " threw at " + Times.format(broken.time()) + ": " + broken.error());
            });
            List<String> values = Metric.STORED.stream()
                    .map(metric -> metric.storedText(simulation.metrics()))
                    .toList();
            results.add(new RunResult(
                    run, protocol.label(), protocol.choice().protocol().type(), values));
        }
        return results;
    }
}
