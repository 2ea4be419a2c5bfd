package org.dtnexplorer.render;

import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.mobility.Tvcm;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.playback.Placement;
import org.dtnexplorer.trace.Pairs;

/** Paints the background of a graph: the map and its places, or a fixed layout's strongest ties. */
public final class Backdrop {
    private static final int MOST_TIES = 400;
    private static final double FADE_DISTANCE = 2;
    private static final double SMALL_NODE = 7;

    private Backdrop() {}

    public static void paint(Surface surface, Opened opened, Projection view) {
        if (opened.placement() instanceof Placement.OnMap map) {
            paintMap(surface, map, view);
            for (int station : opened.scenario().world().traffic().baseStations()) {
                double range = view.toLength(
                        map.length(map.terrain().movers().get(station).range()));
                surface.ink(Ink.STATION, 0.1).fillCircle(view.x(station), view.y(station), range);
            }
        } else if (opened.placement() instanceof Placement.Fixed layout
                && layout.ties().size() <= MOST_TIES) {
            surface.ink(Ink.PLACE);
            for (long tie : layout.ties()) {
                int a = Pairs.first(tie);
                int b = Pairs.second(tie);
                surface.line(1, view.x(a), view.y(a), view.x(b), view.y(b));
            }
        }
    }

    private static void paintMap(Surface surface, Placement.OnMap map, Projection view) {
        box(surface.ink(Ink.WELL), map, view, map.terrain().field(), 0);
        for (Tvcm.Community place : map.terrain().communities()) {
            Area area = place.area();
            box(surface.ink(Ink.PLACE), map, view, area, 3);
            double width = view.toLength(map.length(area.width()));
            // A name may be wider than its place, but must not reach the name of the next place.
            double half = surface.textWidth(place.name(), Lettering.TINY) / 2;
            if (half < 0.72 * width) {
                double x = view.toX(map.x(area.x())) + width / 2;
                double y = view.toY(map.y(area.y() + area.height())) + 7;
                surface.ink(Ink.MUTED, clearance(view, x, y, half) / FADE_DISTANCE)
                        .text(place.name(), x, y, Surface.Align.CENTRE, Lettering.TINY);
            }
        }
    }

    /** The distance from a place name to the nearest node. The name fades before a node covers it. */
    private static double clearance(Projection view, double x, double y, double half) {
        double least = FADE_DISTANCE;
        // A small node has its own name under it.
        double label = view.radius < SMALL_NODE ? SMALL_NODE : 0;
        for (int node = 0; node < view.nodes(); node++) {
            least = Math.min(
                    least,
                    Math.max(Math.abs(view.x(node) - x) - half, Math.abs(view.y(node) + label - y) - 3 - label)
                            - view.radius);
        }
        return least;
    }

    private static void box(Surface surface, Placement.OnMap map, Projection view, Area area, double corner) {
        surface.fillBox(
                Math.rint(view.toX(map.x(area.x()))),
                Math.rint(view.toY(map.y(area.y()))),
                Math.rint(view.toLength(map.length(area.width()))),
                Math.rint(view.toLength(map.length(area.height()))),
                corner);
    }
}
