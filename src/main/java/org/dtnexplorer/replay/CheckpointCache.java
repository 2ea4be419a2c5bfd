package org.dtnexplorer.replay;

import java.lang.ref.SoftReference;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.dtnexplorer.sim.Checkpoint;
import org.dtnexplorer.sim.RouterFailure;
import org.dtnexplorer.sim.Simulation;

/** A run's checkpoints. When they exceed the memory budget, those closest to their neighbours are evicted. */
public final class CheckpointCache {
    private static final long INSTANTS_BETWEEN = 500;

    /** Large states are saved less often, so that saving stays a small share of the work. */
    private static final long BYTES_PER_INSTANT = 400;

    /** Soft references, because the size of a checkpoint leaves out the shared objects that it keeps alive. */
    final NavigableMap<Long, Saved> saved = new TreeMap<>();

    private long budget;
    private final long spacing;
    private volatile long nextDue;
    private long bytes;

    record Saved(SoftReference<Checkpoint> checkpoint, long bytes, long instants) {}

    CheckpointCache() {
        this(totalBudget() / 4, INSTANTS_BETWEEN);
    }

    /** {@code spacing} is the minimum number of instants between two checkpoints. */
    CheckpointCache(long budget, long spacing) {
        this.budget = budget;
        this.spacing = spacing;
        nextDue = spacing;
    }

    private static long totalBudget() {
        return Math.min(Runtime.getRuntime().maxMemory() / 4, 1L << 30);
    }

    /** All open run histories share a quarter of the heap, at most 1 GiB. */
    public synchronized void shareBudget(int histories) {
        budget = totalBudget() / histories;
        evictToBudget();
    }

    void saveIfDue(Simulation simulation) {
        if (simulation.instants() >= nextDue && simulation.failure().isEmpty()) {
            // A router that cannot be copied is rewound by running it again from the start.
            nextDue = RouterFailure.callOrElse(
                    () -> add(new Checkpoint(simulation), simulation.instants()), error -> Long.MAX_VALUE);
        }
    }

    /** Returns the instant count at which the next checkpoint is due. */
    private synchronized long add(Checkpoint checkpoint, long instants) {
        if (instants >= nextDue) {
            saved.put(checkpoint.time(), new Saved(new SoftReference<>(checkpoint), checkpoint.bytes(), instants));
            bytes += checkpoint.bytes();
            evictToBudget();
            nextDue = instants + Math.max(spacing, checkpoint.bytes() / BYTES_PER_INSTANT);
        }
        return nextDue;
    }

    /** Keeps the work between two checkpoints as even as it can. */
    private void evictToBudget() {
        if (bytes > budget) {
            // Checkpoints that the garbage collector has taken use no memory.
            saved.values().removeIf(entry -> entry.checkpoint().refersTo(null));
            bytes = saved.values().stream().mapToLong(Saved::bytes).sum();
        }
        while (bytes > budget) {
            List<Map.Entry<Long, Saved>> all = List.copyOf(saved.entrySet());
            IntToLongFunction instants =
                    at -> at < 0 ? 0 : all.get(at).getValue().instants();
            int victim = IntStream.range(0, all.size() - 1)
                    .boxed()
                    .min(Comparator.comparingLong(at -> instants.applyAsLong(at + 1) - instants.applyAsLong(at - 1)))
                    .orElse(0);
            bytes -= all.get(victim).getValue().bytes();
            saved.remove(all.get(victim).getKey());
        }
    }

    public synchronized long bytes() {
        return bytes;
    }

    synchronized Optional<Checkpoint> latestUpTo(long time) {
        for (Saved entry : saved.headMap(time, true).descendingMap().values()) {
            Checkpoint checkpoint = entry.checkpoint().get();
            if (checkpoint != null) {
                return Optional.of(checkpoint);
            }
        }
        return Optional.empty();
    }
}
