package org.dtnexplorer.render;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.mobility.MovementMap;
import org.dtnexplorer.mobility.Place;

/**
 * Maps metres along one side of a map to a share from 0 to 1. A narrow strip of open ground around the places is
 * squeezed, to leave the pane to them.
 *
 * @param first where the first place starts
 * @param last where the last place ends
 */
record MapAxis(double start, double first, double last, double end) {
    private static final double STRIP = 0.06;
    private static final double WIDEST_SQUEEZED = 0.15;

    static MapAxis across(MovementMap map) {
        return of(map.field(), map.places(), Area::x, area -> area.x() + area.width());
    }

    static MapAxis down(MovementMap map) {
        return of(map.field(), map.places(), Area::y, area -> area.y() + area.height());
    }

    private static MapAxis of(Area field, List<Place> places, ToDoubleFunction<Area> from, ToDoubleFunction<Area> to) {
        double start = from.applyAsDouble(field);
        double end = to.applyAsDouble(field);
        double first = places.stream().map(Place::area).mapToDouble(from).min().orElse(start);
        double last = places.stream().map(Place::area).mapToDouble(to).max().orElse(end);
        return new MapAxis(
                start,
                isSqueezed((first - start) / (end - start)) ? first : start,
                isSqueezed((end - last) / (end - start)) ? last : end,
                end);
    }

    private static boolean isSqueezed(double strip) {
        return strip > STRIP && strip < WIDEST_SQUEEZED;
    }

    double share(double metres) {
        double before = first > start ? STRIP : 0;
        double after = last < end ? STRIP : 0;
        if (metres < first && before > 0) {
            return before * (metres - start) / (first - start);
        }
        if (metres > last && after > 0) {
            return 1 - after * (end - metres) / (end - last);
        }
        return before + (1 - before - after) * (metres - first) / (last - first);
    }
}
