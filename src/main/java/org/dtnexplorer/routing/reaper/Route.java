package org.dtnexplorer.routing.reaper;

import java.util.Comparator;
import org.dtnexplorer.routing.Shared;

/**
 * A filled cell (hops, slot): handed to {@code nextHop} in that slot, a packet arrives {@code delay} slots later. In
 * an s-frame the next hop is the sender, so the receiver can take an entry as it is.
 */
@Shared
public record Route(int hops, int slot, int delay, int nextHop) {
    /** Column by column, from the top. */
    static final Comparator<Route> ORDER = (a, b) -> a.slot != b.slot
            ? Integer.compare(a.slot, b.slot)
            : a.hops != b.hops ? Integer.compare(a.hops, b.hops) : Integer.compare(a.delay, b.delay);

    boolean sharesCellWith(Route other) {
        return slot == other.slot && hops == other.hops;
    }

    boolean isSameAs(Route other) {
        return sharesCellWith(other) && delay == other.delay && nextHop == other.nextHop;
    }

    /** Whether this route makes the other needless: it leaves in the same slot, and is no longer and no slower. */
    boolean dominates(Route other) {
        return slot == other.slot && hops <= other.hops && delay <= other.delay;
    }
}
