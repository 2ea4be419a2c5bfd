package org.dtnexplorer.routing.reaper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Shared;

/** What one node offers a peer: at each of their beta slots, the fastest route through it for each number of hops. */
@Shared
public final class SFrame extends Routes {
    static final SFrame EMPTY = new SFrame(new Route[0]);

    SFrame(Route[] cells) {
        super(cells);
    }

    /** What meeting a destination offers: one hop and no delay, at each beta slot. */
    static SFrame ofDestination(int destination, BetaFrame beta) {
        return new SFrame(beta.slots()
                .intStream()
                .mapToObj(slot -> new Route(1, slot, 0, destination))
                .toArray(Route[]::new));
    }

    /**
     * The paper's Algorithm 1. A packet taken at β_m can leave in the window (β_m, β_m+1]; later departures are
     * offered at the later meeting. Routes that lead back through the receiver are left out.
     */
    static SFrame construct(TFrame table, int sender, int receiver, BetaFrame beta, ReaperSettings settings) {
        if (table.isEmpty()) {
            return EMPTY;
        }
        Framing framing = settings.framing();
        List<Route> offers = new ArrayList<>();
        int[] fastest = new int[settings.maxHops() + 1];
        for (int m = 0; m < beta.size(); m++) {
            int meeting = beta.slot(m);
            int window = framing.slotsUntil(meeting, beta.slot((m + 1) % beta.size()));
            Arrays.fill(fastest, Integer.MAX_VALUE);
            int first = table.firstFrom(meeting + 1);
            for (int seen = 0; seen < table.cells.length; seen++) {
                Route onward = table.cells[(first + seen) % table.cells.length];
                int wait = framing.slotsUntil(meeting, onward.slot());
                if (wait > window) {
                    break;
                }
                if (onward.nextHop() != receiver && onward.hops() < settings.maxHops()) {
                    fastest[onward.hops() + 1] = Math.min(fastest[onward.hops() + 1], wait + onward.delay());
                }
            }
            // Order enforcement: more hops are offered only if they are strictly faster.
            int above = Integer.MAX_VALUE;
            for (int hops = 2; hops < fastest.length; hops++) {
                if (fastest[hops] < above) {
                    above = fastest[hops];
                    offers.add(new Route(hops, meeting, above, sender));
                }
            }
        }
        return offers.isEmpty() ? EMPTY : new SFrame(offers.toArray(new Route[0]));
    }

    /** Only the entries that lie on a slot of {@code beta}. */
    SFrame on(BetaFrame beta) {
        Route[] left = cellsWithout(route -> !beta.contains(route.slot()));
        return left.length == cells.length ? this : new SFrame(left);
    }

    /** A count, then hops, slot and delay for each entry. */
    public int bytes() {
        int bytes = Message.bytesOf(cells.length);
        for (Route route : cells) {
            bytes += Message.bytesOf(route.hops()) + Message.bytesOf(route.slot()) + Message.bytesOf(route.delay());
        }
        return bytes;
    }
}
