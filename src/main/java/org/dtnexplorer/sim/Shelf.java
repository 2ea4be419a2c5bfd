package org.dtnexplorer.sim;

import java.util.Arrays;
import java.util.List;
import org.dtnexplorer.routing.Deadlines;
import org.dtnexplorer.routing.Destination;
import org.jspecify.annotations.Nullable;

/** A node's copies for one destination, oldest first. Deadlines lie in an array of their own, to be scanned quickly. */
final class Shelf {
    final Destination destination;

    /** Removal leaves a gap, and gaps are closed when they are the majority. */
    private @Nullable Copy[] copies = new Copy[2];

    private long[] serials = new long[2];
    private long[] deadlines = new long[2];
    private int head;
    private int tail;
    private int size;

    Shelf(Destination destination) {
        this.destination = destination;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(Copy copy) {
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

    void remove(Copy copy) {
        copies[serials[head] == copy.serial ? head : Arrays.binarySearch(serials, head, tail, copy.serial)] = null;
        size--;
        while (head < tail && copies[head] == null) {
            head++;
        }
        if (2 * size < tail) {
            closeGaps();
        }
    }

    private void closeGaps() {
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

    /** The copy received longest ago, other than that of the packet numbered {@code spared}. */
    @Nullable
    Copy oldest(int spared) {
        for (int at = head; at < tail; at++) {
            Copy copy = copies[at];
            if (copy != null && copy.packet().index() != spared) {
                return copy;
            }
        }
        return null;
    }

    void collect(Deadlines wanted, List<Copy> into) {
        for (int at = head; at < tail; at++) {
            if (wanted.contains(deadlines[at]) && copies[at] != null) {
                into.add(copies[at]);
            }
        }
    }
}
