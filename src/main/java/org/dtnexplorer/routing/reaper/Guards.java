package org.dtnexplorer.routing.reaper;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paper's three guards, for one node and one destination. */
final class Guards {
    private Guards() {}

    /** C.1 at a destination: its only route is the 0-hop one to itself, which is implied and not stored. */
    static boolean c1AtDestination(TFrame table) {
        return table.isEmpty();
    }

    /** C.1 at a relay: no 0-hop cell, no negative delay, and no next hop that is the node itself or unknown. */
    static boolean c1AtRelay(TFrame table, int self, Int2ObjectMap<Neighbour> neighbours) {
        for (Route cell : table.cells) {
            if (cell.hops() < 1
                    || cell.delay() < 0
                    || cell.nextHop() == self
                    || !neighbours.containsKey(cell.nextHop())) {
                return false;
            }
        }
        return true;
    }

    /**
     * C.2: each cell equals the stored s-frame of its next hop, lies on a beta slot of that pair, and is strictly
     * faster than each cell above it.
     *
     * @return a cell that violates C.2, or null if it holds
     */
    static @Nullable Route c2Violation(TFrame table, int destination, Int2ObjectMap<Neighbour> neighbours) {
        List<Route> cells = Arrays.asList(table.cells);
        for (int at = 0; at < cells.size(); at++) {
            Route cell = cells.get(at);
            Neighbour next = neighbours.get(cell.nextHop());
            if (next == null
                    || next.received(destination).findInColumn(cell, Route::isSameAs) == null
                    || !next.beta().contains(cell.slot())
                    || RouteTable.betterAbove(cells.subList(0, at), cell) != null) {
                return cell;
            }
        }
        return null;
    }

    /** C.3: every cell that the sender supplied is still in its new s-frame, and no worse. */
    static boolean c3(TFrame table, int sender, SFrame offer) {
        for (Route cell : table.cells) {
            if (cell.nextHop() == sender && offer.findInColumn(cell, Route::dominatesInCell) == null) {
                return false;
            }
        }
        return true;
    }
}
