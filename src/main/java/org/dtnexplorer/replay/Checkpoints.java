package org.dtnexplorer.replay;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.dtnexplorer.sim.Checkpoint;
import org.dtnexplorer.sim.Simulation;

/** A run's sparse checkpoints. When they outgrow their memory budget, every other one goes. */
final class Checkpoints {
    /**
     * The memory that a run's checkpoints may take.
     *
     * @param spacing the fewest instants between two of them
     */
    record Budget(long bytes, long spacing) {}

    /** Large states are saved less often, so that saving stays a small share of the work. */
    private static final long BYTES_PER_INSTANT = 1000;

    private final Checkpoint first;
    private final long budget;

    /** Held softly: a checkpoint also keeps shared values alive, which its size does not count. */
    private final NavigableMap<Long, Entry> later = new TreeMap<>();

    private long spacing;
    private long nextDue;
    private long bytes;

    private record Entry(SoftReference<Checkpoint> checkpoint, long bytes) {}

    Checkpoints(Simulation atStart, Budget budget) {
        first = new Checkpoint(atStart);
        this.budget = budget.bytes();
        spacing = budget.spacing();
        nextDue = spacing;
    }

    void takeIfDue(Simulation simulation) {
        if (simulation.instants() < nextDue) {
            return;
        }
        Checkpoint checkpoint = new Checkpoint(simulation);
        later.put(checkpoint.time(), new Entry(new SoftReference<>(checkpoint), checkpoint.bytes()));
        bytes += checkpoint.bytes();
        while (bytes > budget) {
            thin();
        }
        nextDue = simulation.instants() + Math.max(spacing, checkpoint.bytes() / BYTES_PER_INSTANT);
    }

    private void thin() {
        boolean drop = true;
        for (Iterator<Entry> entries = later.values().iterator(); entries.hasNext(); drop = !drop) {
            Entry entry = entries.next();
            if (drop) {
                bytes -= entry.bytes();
                entries.remove();
            }
        }
        spacing += spacing / 2;
    }

    long bytes() {
        return bytes;
    }

    Checkpoint lastUpTo(long time) {
        for (Entry entry : later.headMap(time, true).descendingMap().values()) {
            Checkpoint checkpoint = entry.checkpoint().get();
            if (checkpoint != null) {
                return checkpoint;
            }
        }
        return first;
    }
}
