package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.dtnexplorer.routing.Deadlines;
import org.dtnexplorer.routing.Destination;
import org.jspecify.annotations.Nullable;

/** A node's copies for one destination, oldest first. Deadlines have their own array, for fast scans. */
final class DestinationQueue {
    final Destination destination;

    /** Removal leaves a null. The arrays are compacted when more than half of the entries are null. */
    private @Nullable PacketCopy[] copies = new PacketCopy[2];

    private long[] serials = new long[2];
    private long[] deadlines = new long[2];
    private int head;
    private int tail;
    private int size;

    DestinationQueue(Destination destination) {
        this.destination = destination;
    }

    int size() {
        return size;
    }

    void add(PacketCopy copy) {
        if (tail == copies.length) {
            copies = Arrays.copyOf(copies, 2 * tail);
            serials = Arrays.copyOf(serials, 2 * tail);
            deadlines = Arrays.copyOf(deadlines, 2 * tail);
        }
        copies[tail] = copy;
        serials[tail] = copy.serial;
        deadlines[tail++] = copy.packet().deadline();
        size++;
    }

    void remove(PacketCopy copy) {
        copies[serials[head] == copy.serial ? head : Arrays.binarySearch(serials, head, tail, copy.serial)] = null;
        size--;
        while (head < tail && copies[head] == null) {
            head++;
        }
        if (2 * size < tail) {
            compact();
        }
    }

    private void compact() {
        int kept = 0;
        for (int at = head; at < tail; at++) {
            if (copies[at] != null) {
                copies[kept] = copies[at];
                serials[kept] = serials[at];
                deadlines[kept++] = deadlines[at];
            }
        }
        Arrays.fill(copies, kept, tail, null);
        head = 0;
        tail = kept;
    }

    /** The first copy to drop, other than {@code excluded}. Not for the random policy. */
    @Nullable
    PacketCopy firstToDrop(DropPolicy policy, @Nullable PacketCopy excluded) {
        int best = -1;
        for (int step = 0; step < tail - head && (best < 0 || policy == DropPolicy.NEAREST_DEADLINE); step++) {
            int at = policy == DropPolicy.YOUNGEST ? tail - 1 - step : head + step;
            if ((best < 0 || deadlines[at] < deadlines[best]) && copies[at] != null && !copies[at].equals(excluded)) {
                best = at;
            }
        }
        return best < 0 ? null : copies[best];
    }

    /** Retries on a gap. At most half of the entries are gaps, so few retries are needed. */
    PacketCopy randomCopy(long draw) {
        PacketCopy copy = copies[head + Math.floorMod(draw, tail - head)];
        return copy != null ? copy : randomCopy(HashCommon.murmurHash3(draw + 1));
    }

    void collectOldest(int limit, List<PacketCopy> into) {
        Arrays.stream(copies, head, tail).filter(Objects::nonNull).limit(limit).forEach(into::add);
    }

    void collect(Deadlines wanted, List<PacketCopy> into) {
        for (int at = head; at < tail; at++) {
            if (wanted.contains(deadlines[at]) && copies[at] != null) {
                into.add(copies[at]);
            }
        }
    }
}
