package org.dtnexplorer.experiment;

import it.unimi.dsi.fastutil.ints.IntList;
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
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dtnexplorer.io.Failures;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.SweepGrid;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.task.Progress;
import org.dtnexplorer.units.Times;

/** Simulates runs of a grid on several threads. It knows nothing of folders, and is used once. */
public final class GridRunner {
    private final Scenario base;
    private final SweepGrid grid;
    private final IntList runs;
    private final Consumer<List<RunResult>> store;
    private final AtomicInteger next = new AtomicInteger();
    private final long started = System.nanoTime();
    private SweepProgress progress;

    /**
     * @param doneBefore how many other runs count as done in the progress
     * @param store gets each run's results before the listener does, on several threads at once
     */
    GridRunner(Scenario base, SweepGrid grid, IntList runs, int doneBefore, Consumer<List<RunResult>> store) {
        this.base = base;
        this.grid = grid;
        this.runs = runs;
        this.store = store;
        progress = new SweepProgress(doneBefore, doneBefore + runs.size(), OptionalLong.empty());
    }

    /** Interrupt the calling thread to cancel. */
    void run(int threads, SweepListener listener) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> new Progress.Worker(task, share -> {}));
        try {
            for (Future<Boolean> worker :
                    pool.invokeAll(Collections.<Callable<Boolean>>nCopies(threads, () -> work(listener)))) {
                worker.get();
            }
        } catch (InterruptedException e) {
            throw new CancellationException();
        } catch (ExecutionException e) {
            ExceptionUtils.rethrow(Objects.requireNonNull(e.getCause()));
        } finally {
            pool.shutdownNow();
        }
    }

    private boolean work(SweepListener listener) {
        // Neighbouring runs often have the same contacts, which are then not read or generated again.
        Scenario last = base;
        for (int at = next.getAndIncrement(); at < runs.size(); at = next.getAndIncrement()) {
            int run = runs.getInt(at);
            List<RunResult> results;
            try {
                last = last.reload(grid.documentOf(base.document(), run));
                results = simulate(last, run);
            } catch (RuntimeException | OutOfMemoryError failure) {
                Cancellation.check();
                report(now -> listener.failed(run, reasonOf(failure), now));
                continue;
            }
            store.accept(results);
            report(now -> listener.finished(results, now));
        }
        return true;
    }

    private synchronized void report(Consumer<SweepProgress> call) {
        Cancellation.check();
        int left = progress.total() - progress.done() - 1;
        long each = (System.nanoTime() - started) / 1000 / (runs.size() - left);
        progress = new SweepProgress(progress.done() + 1, progress.total(), OptionalLong.of(each * left));
        call.accept(progress);
    }

    /** Why a run failed, for the user. */
    public static String reasonOf(Throwable failure) {
        return Failures.userMessage(failure).orElseGet(() -> String.valueOf(failure.getMessage()));
    }

    /** Runs every protocol to the end on the calling thread, and gives the results the number {@code run}. */
    public static List<RunResult> simulate(Scenario scenario, int run) {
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
