package org.dtnexplorer.routing.reaper;

import java.util.Comparator;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.base.SlottedRouting;

/**
 * A filled cell (hops, slot): handed to {@code nextHop} in that slot, a packet arrives {@code delay} slots later. In
 * an s-frame the next hop is the sender, so the receiver can take an entry as it is.
 *
 * @param probability the chance that all its meetings happen; 1 unless the objective is reliability
 */
@Shared
public record Route(int hops, int slot, int delay, int nextHop, float probability)
        implements SlottedRouting.TableEntry {
    /** Column by column, from the top; within a cell, the fastest first. */
    static final Comparator<Route> ORDER = (a, b) -> {
        int order = a.slot != b.slot ? Integer.compare(a.slot, b.slot) : Integer.compare(a.hops, b.hops);
        order = order != 0 ? order : Integer.compare(a.delay, b.delay);
        return order != 0 ? order : Float.compare(b.probability, a.probability);
    };

    public boolean sharesCellWith(Route other) {
        return slot == other.slot && hops == other.hops;
    }

    boolean isSameAs(Route other) {
        return sharesCellWith(other)
                && delay == other.delay
                && nextHop == other.nextHop
                && probability == other.probability;
    }

    /** Whether this route leaves in the same slot as the other, and is no worse in any way. */
    public boolean dominates(Route other) {
        return slot == other.slot && hops <= other.hops && delay <= other.delay && probability >= other.probability;
    }

    boolean dominatesInCell(Route other) {
        return hops == other.hops && dominates(other);
    }
}
