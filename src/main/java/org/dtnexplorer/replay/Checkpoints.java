package org.dtnexplorer.replay;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.dtnexplorer.sim.Checkpoint;
import org.dtnexplorer.sim.Simulation;

/** A lane's sparse checkpoints. When they outgrow their memory budget, every other one goes. */
final class Checkpoints {
    private static final long INSTANTS_BETWEEN = 500;

    /** Large states are saved less often, so that saving stays a small share of the work. */
    private static final long BYTES_PER_INSTANT = 1000;

    /** Held softly: a checkpoint also keeps shared values alive, which its size does not count. */
    private final NavigableMap<Long, Entry> saved = new TreeMap<>();

    private long budget;
    private long spacing;
    private volatile long nextDue;
    private long bytes;

    private record Entry(SoftReference<Checkpoint> checkpoint, long bytes) {}

    Checkpoints() {
        this(budgetForAll() / 4, INSTANTS_BETWEEN);
    }

    /** {@code spacing} is the fewest instants between two of them. */
    Checkpoints(long budget, long spacing) {
        this.budget = budget;
        this.spacing = spacing;
        nextDue = spacing;
    }

    private static long budgetForAll() {
        return Math.min(Runtime.getRuntime().maxMemory() / 4, 1L << 30);
    }

    /** The lanes that are open together share a quarter of the heap. */
    synchronized void shareAmong(int lanes) {
        budget = budgetForAll() / lanes;
        thinToBudget();
    }

    void takeIfDue(Simulation simulation) {
        if (simulation.instants() >= nextDue && simulation.breakdown().isEmpty()) {
            keep(new Checkpoint(simulation), simulation.instants());
        }
    }

    private synchronized void keep(Checkpoint checkpoint, long instants) {
        if (instants >= nextDue) {
            saved.put(checkpoint.time(), new Entry(new SoftReference<>(checkpoint), checkpoint.bytes()));
            bytes += checkpoint.bytes();
            thinToBudget();
            nextDue = instants + Math.max(spacing, checkpoint.bytes() / BYTES_PER_INSTANT);
        }
    }

    private void thinToBudget() {
        while (bytes > budget) {
            boolean drop = true;
            for (Iterator<Entry> entries = saved.values().iterator(); entries.hasNext(); drop = !drop) {
                Entry entry = entries.next();
                if (drop) {
                    bytes -= entry.bytes();
                    entries.remove();
                }
            }
            spacing += spacing / 2;
        }
    }

    synchronized long bytes() {
        return bytes;
    }

    synchronized Optional<Checkpoint> lastUpTo(long time) {
        for (Entry entry : saved.headMap(time, true).descendingMap().values()) {
            Checkpoint checkpoint = entry.checkpoint().get();
            if (checkpoint != null) {
                return Optional.of(checkpoint);
            }
        }
        return Optional.empty();
    }
}
