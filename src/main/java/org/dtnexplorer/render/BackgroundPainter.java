package org.dtnexplorer.render;

import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.mobility.Place;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.Placement;
import org.dtnexplorer.trace.Pairs;

/** Paints the background of a graph: the map and its places, or a fixed layout's strongest ties. */
public final class BackgroundPainter {
    private static final int MAX_TIES = 400;
    private static final double FADE_DISTANCE = 2;
    private static final double SMALL_NODE = 7;

    private BackgroundPainter() {}

    public static void paint(Surface surface, Comparison comparison, Projection view) {
        if (comparison.placement() instanceof Placement.OnMap map) {
            paintMap(surface, map, view);
            for (int station : comparison.scenario().world().traffic().baseStations()) {
                double range =
                        view.toLength(map.length(map.map().movers().get(station).range()));
                surface.colour(ColourRole.STATION, 0.1).fillCircle(view.x(station), view.y(station), range);
            }
        } else if (comparison.placement() instanceof Placement.OnGraph layout
                && layout.edges().size() <= MAX_TIES) {
            surface.colour(ColourRole.PLACE);
            for (long tie : layout.edges()) {
                int a = Pairs.first(tie);
                int b = Pairs.second(tie);
                surface.line(1, view.x(a), view.y(a), view.x(b), view.y(b));
            }
        }
    }

    private static void paintMap(Surface surface, Placement.OnMap map, Projection view) {
        fillArea(surface.colour(ColourRole.WELL), map, view, map.map().field(), 0);
        for (Place place : map.map().places()) {
            Area area = place.area();
            fillArea(surface.colour(ColourRole.PLACE), map, view, area, 3);
            double width = view.toLength(map.length(area.width()));
            // A name may be wider than its place, but must not reach the name of the next place.
            double half = surface.textWidth(place.name(), TextStyle.TINY) / 2;
            if (half < 0.72 * width) {
                double x = view.toX(map.x(area.x())) + width / 2;
                double y = view.toY(map.y(area.y() + area.height())) + 7;
                surface.colour(ColourRole.MUTED, clearance(view, x, y, half) / FADE_DISTANCE)
                        .text(place.name(), x, y, Surface.Align.CENTRE, TextStyle.TINY);
            }
        }
    }

    /** The distance from a place name to the nearest node. The name fades before a node covers it. */
    private static double clearance(Projection view, double x, double y, double half) {
        double least = FADE_DISTANCE;
        // A small node has its own name under it.
        double label = view.radius < SMALL_NODE ? SMALL_NODE : 0;
        for (int node = 0; node < view.nodeCount(); node++) {
            double across = Math.abs(view.x(node) - x) - half;
            double down = Math.abs(view.y(node) + label - y) - 3 - label;
            least = Math.min(least, Math.max(across, down) - view.radius);
        }
        return least;
    }

    private static void fillArea(Surface surface, Placement.OnMap map, Projection view, Area area, double corner) {
        surface.fillBox(
                Math.rint(view.toX(map.x(area.x()))),
                Math.rint(view.toY(map.y(area.y()))),
                Math.rint(view.toLength(map.length(area.width()))),
                Math.rint(view.toLength(map.length(area.height()))),
                corner);
    }
}
