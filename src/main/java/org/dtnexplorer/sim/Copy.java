package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.ints.IntList;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Shared;
import org.jspecify.annotations.Nullable;

/** A packet at one node, with the way by which it came. */
@Shared
public final class Copy {
    private final Packet packet;
    private final int holder;
    private final long receivedAt;
    private final int hops;
    private final @Nullable Copy previous;

    /** Its place among all arrivals of the run: finer than time, since a transfer may take none. */
    final long serial;

    Copy(Packet packet, int holder, long receivedAt, long serial, @Nullable Copy previous) {
        this.packet = packet;
        this.holder = holder;
        this.receivedAt = receivedAt;
        this.serial = serial;
        this.previous = previous;
        hops = previous == null ? 0 : previous.hops + 1;
    }

    public Packet packet() {
        return packet;
    }

    public int holder() {
        return holder;
    }

    public long receivedAt() {
        return receivedAt;
    }

    public int hops() {
        return hops;
    }

    /** The nodes from the source to the holder. */
    public IntList path() {
        int[] path = new int[hops + 1];
        for (Copy copy = this; copy != null; copy = copy.previous) {
            path[copy.hops] = copy.holder;
        }
        return IntList.of(path);
    }

    /** Whether this copy left {@code node} on its way here, in an arrival numbered {@code since} or later. */
    boolean left(int node, long since) {
        for (Copy copy = this; copy.previous != null && copy.serial >= since; copy = copy.previous) {
            if (copy.previous.holder == node) {
                return true;
            }
        }
        return false;
    }
}
