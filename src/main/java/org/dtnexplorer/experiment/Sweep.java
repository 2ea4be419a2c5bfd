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
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Grid;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.task.Progress;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Simulates, on several threads, the runs of a sweep that are not yet in its folder. */
public final class Sweep {
    private final SweepFolder folder;
    private final Scenario base;
    private final IntList wanted;
    private final IntList missing;

    /** Called on the sweep's threads, one call at a time. */
    public interface Listener {
        void finished(List<Result> results, Pace pace);

        void failed(int run, String why, Pace pace);
    }

    /** The time left is estimated from the runs done since this sweep was started or resumed. */
    public record Pace(int done, int total, OptionalLong left) {
        public String text() {
            return Numbers.grouped(done) + " of " + Numbers.count(total, "run")
                    + (left.isPresent() && done < total
                            ? ", about "
                                    + Times.rounded(
                                            (double) Math.max(1, left.getAsLong() / Times.SECOND) * Times.SECOND)
                                    + " left"
                            : "");
        }
    }

    /** Rejects an unknown swept key before anything is written to the folder. */
    public Sweep(Scenario scenario, Path path, Shard shard) {
        base = scenario;
        Grid grid = scenario.document().grid();
        try {
            scenario.changedTo(grid.documentOf(scenario.document(), 0));
        } catch (InputException e) {
            if (e.problem().matches("(?s)(this key is not known|there is no such key).*")) {
                throw e;
            }
        }
        folder = SweepFolder.start(path, Manifest.of(scenario.document()));
        IntSet finished = new IntOpenHashSet(folder.finished());
        wanted = IntArrayList.toList(IntStream.range(0, grid.size()).filter(shard::has));
        missing = IntArrayList.toList(wanted.intStream().filter(run -> !finished.contains(run)));
    }

    public SweepFolder folder() {
        return folder;
    }

    public Pace paceAtStart() {
        return new Pace(wanted.size() - missing.size(), wanted.size(), OptionalLong.empty());
    }

    /** Interrupt the calling thread to cancel. {@code results.csv} is brought up to date either way. */
    public void run(int threads, Listener listener) {
        Crew crew = new Crew(listener);
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> new Progress.Worker(task, share -> {}));
        try {
            for (Future<Boolean> worker : pool.invokeAll(Collections.<Callable<Boolean>>nCopies(threads, crew::work))) {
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
    private final class Crew {
        private final Listener listener;
        private final AtomicInteger next = new AtomicInteger();
        private final long started = System.nanoTime();
        private int ended;

        Crew(Listener listener) {
            this.listener = listener;
        }

        boolean work() {
            // Neighbouring runs often have the same contacts, which are then not read or generated again.
            Scenario last = base;
            for (int at = next.getAndIncrement(); at < missing.size(); at = next.getAndIncrement()) {
                int run = missing.getInt(at);
                List<Result> results;
                try {
                    last = last.changedTo(folder.grid().documentOf(base.document(), run));
                    results = simulate(last, run);
                } catch (RuntimeException | OutOfMemoryError failure) {
                    Cancellation.check();
                    report(pace -> listener.failed(
                            run,
                            Failures.explain(failure).orElseGet(() -> String.valueOf(failure.getMessage())),
                            pace));
                    continue;
                }
                folder.store(run, results);
                report(pace -> listener.finished(results, pace));
            }
            return true;
        }

        private synchronized void report(Consumer<Pace> call) {
            Cancellation.check();
            ended++;
            long each = (System.nanoTime() - started) / 1000 / ended;
            call.accept(new Pace(
                    paceAtStart().done() + ended, wanted.size(), OptionalLong.of(each * (missing.size() - ended))));
        }
    }

    private static List<Result> simulate(Scenario scenario, int run) {
        List<Result> results = new ArrayList<>();
        for (Contender contender : scenario.contenders()) {
            World world = scenario.worldOf(contender);
            Simulation simulation = new Simulation(world, contender.routing()).forgettingPaths();
            for (int sample = 0; sample <= Lane.SAMPLES; sample++) {
                Cancellation.check();
                simulation.advanceTo(Lane.sampleTime(world, sample));
            }
            simulation.breakdown().ifPresent(broken -> {
                throw new IllegalStateException(
                        contender.label() + " threw at " + Times.format(broken.time()) + ": " + broken.error());
            });
            results.add(new Result(
                    run, contender.label(), contender.choice().protocol().type(), Figures.of(simulation.metrics())));
        }
        return results;
    }
}
