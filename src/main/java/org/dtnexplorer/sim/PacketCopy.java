package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.ints.IntList;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Shared;
import org.jspecify.annotations.Nullable;

/** One copy of a packet at one node, with the path by which it came. */
@Shared
public final class PacketCopy {
    private final Packet packet;
    private final int holder;
    private final long receivedAt;
    private final int hops;
    private final int sender;

    /** Null at the source, and where the path is not kept. */
    private final @Nullable PacketCopy previous;

    /** Until this time, an earlier holder may still be in a contact that it had when it sent the copy. */
    final long recentUntil;

    /** The arrival's sequence number in the run. Time is not enough, since a transfer may take no time. */
    final long serial;

    /** The first copy, at the packet's source. */
    PacketCopy(Packet packet, long serial) {
        this.packet = packet;
        this.serial = serial;
        holder = packet.source();
        receivedAt = packet.created();
        sender = holder;
        previous = null;
        hops = 0;
        recentUntil = receivedAt;
    }

    /** If {@code keepsPath} is false, the path is kept only as long as {@link #hasLeft} needs it. */
    PacketCopy(PacketCopy sent, int holder, long now, long serial, long senderInContactUntil, boolean keepsPath) {
        packet = sent.packet;
        this.holder = holder;
        this.serial = serial;
        receivedAt = now;
        sender = sent.holder;
        hops = sent.hops + 1;
        previous = keepsPath || sent.recentUntil > now ? sent : null;
        recentUntil = Math.max(sent.recentUntil, senderInContactUntil);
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

    /** The nodes from the source to the holder. Incomplete if the simulation does not keep paths. */
    public IntList path() {
        int[] path = new int[hops + 1];
        for (PacketCopy copy = this; copy != null; copy = copy.previous) {
            path[copy.hops] = copy.holder;
        }
        return IntList.of(path);
    }

    /** Whether this copy left {@code node} on its way here, in an arrival numbered {@code since} or later. */
    boolean hasLeft(int node, long since) {
        for (PacketCopy copy = this; copy != null && copy.hops > 0 && copy.serial >= since; copy = copy.previous) {
            if (copy.sender == node) {
                return true;
            }
        }
        return false;
    }
}
