package org.dtnexplorer.routing.reaper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dtnexplorer.routing.Shared;

/** What t-frames and s-frames have in common: a sparse grid of hops by slots, kept in {@link Route#ORDER}. */
@Shared
public abstract sealed class Routes permits TFrame, SFrame {
    final Route[] cells;

    Routes(Route[] cells) {
        this.cells = cells;
    }

    public final List<Route> routes() {
        return List.of(cells);
    }

    public final boolean isEmpty() {
        return cells.length == 0;
    }

    final boolean sameAs(Routes other) {
        boolean same = cells.length == other.cells.length;
        for (int at = 0; same && at < cells.length; at++) {
            same = cells[at].isSameAs(other.cells[at]);
        }
        return same;
    }

    /** The first route of the first column from {@code slot} on. */
    final int firstFrom(int slot) {
        int low = 0;
        int high = cells.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cells[middle].slot() < slot) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Whether any route in the column of {@code route} stands in that relation to it. */
    final boolean anyInColumn(Route route, BiPredicate<Route, Route> relation) {
        for (int at = firstFrom(route.slot()); at < cells.length && cells[at].slot() == route.slot(); at++) {
            if (relation.test(cells[at], route)) {
                return true;
            }
        }
        return false;
    }

    /** The cells that are left, as the very same array if none goes. */
    final Route[] cellsWithout(Predicate<Route> gone) {
        for (Route route : cells) {
            if (gone.test(route)) {
                return Stream.of(cells).filter(gone.negate()).toArray(Route[]::new);
            }
        }
        return cells;
    }

    /** Order enforcement: going down a column, only a route that is strictly faster than all above it stays. */
    static Route[] enforceOrder(List<Route> routes) {
        routes.sort(Route.ORDER);
        List<Route> kept = new ArrayList<>(routes.size());
        for (Route route : routes) {
            if (kept.isEmpty() || !kept.get(kept.size() - 1).dominates(route)) {
                kept.add(route);
            }
        }
        return kept.toArray(Route[]::new);
    }
}
