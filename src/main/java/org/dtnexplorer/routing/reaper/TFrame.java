package org.dtnexplorer.routing.reaper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.dtnexplorer.routing.Shared;

/** A node's routing table for one destination: for each number of hops and each slot, the fastest route. */
@Shared
public final class TFrame extends Routes {
    static final TFrame EMPTY = new TFrame(new Route[0]);

    TFrame(Route[] cells) {
        super(cells);
    }

    /** The paper's Algorithm 2. A tie keeps the cell's present owner. Gives this very frame if nothing is taken. */
    TFrame updatedWith(SFrame offer) {
        List<Route> routes = null;
        for (Route offered : offer.cells) {
            if (!anyInColumn(offered, Route::dominates)) {
                routes = routes == null ? new ArrayList<>(Arrays.asList(cells)) : routes;
                routes.add(offered);
            }
        }
        return routes == null ? this : new TFrame(enforceOrder(routes));
    }

    /** The paper's "Reset", of the cells that {@code gone} picks. */
    TFrame without(Predicate<Route> gone) {
        Route[] left = cellsWithout(gone);
        return left.length == cells.length ? this : new TFrame(left);
    }
}
