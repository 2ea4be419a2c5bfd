package org.dtnexplorer.routing.reaper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.dtnexplorer.routing.Shared;

/** A node's routing table for one destination: for each number of hops and each slot, the fastest route. */
@Shared
public final class TFrame extends RouteTable {
    static final TFrame EMPTY = new TFrame(List.of());

    private TFrame(Route[] cells) {
        super(cells);
    }

    /** Does not check the routes, so a fault can supply invalid ones. */
    TFrame(List<Route> routes) {
        this(routes.stream().sorted(Route.ORDER).toArray(Route[]::new));
    }

    /**
     * The paper's Algorithm 2. A tie keeps the cell's current next hop, and an entry that order enforcement would
     * remove at once is refused. Returns this same frame if no entry is accepted.
     */
    TFrame updatedWith(SFrame offer, AlgorithmListener listener) {
        List<Route> routes = null;
        for (Route entry : offer.cells) {
            Route holder = findInColumn(entry, Route::dominates);
            if (holder != null) {
                listener.refused(entry, holder);
            } else {
                routes = routes == null ? new ArrayList<>(Arrays.asList(cells)) : routes;
                routes.removeIf(entry::dominatesInCell);
                routes.add(entry);
                listener.taken(entry, routes);
            }
        }
        return routes == null ? this : enforceOrder(routes, listener);
    }

    /** Going down a column, only a route that is strictly faster than all above it stays. */
    private static TFrame enforceOrder(List<Route> routes, AlgorithmListener listener) {
        routes.sort(Route.ORDER);
        List<Route> kept = new ArrayList<>(routes.size());
        for (Route route : routes) {
            Route better = betterAbove(kept, route);
            if (better == null) {
                kept.add(route);
            } else {
                listener.removed(route, better);
            }
        }
        return new TFrame(kept.toArray(new Route[0]));
    }

    /** The paper's "Reset": removes the cells that match. */
    TFrame without(Predicate<Route> remove) {
        Route[] left = cellsWithout(remove);
        return left.length == cells.length ? this : new TFrame(left);
    }
}
