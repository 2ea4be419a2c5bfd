package org.dtnexplorer.render;

import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;

/** The symbols of the graph, shared by the panes and the legend. */
public final class Symbols {
    private Symbols() {}

    static void node(Surface surface, double x, double y, double radius, ColourRole fill) {
        surface.colour(ColourRole.MUTED).fillCircle(x, y, radius);
        surface.colour(fill).fillCircle(x, y, radius - Math.min(1, radius / 5));
    }

    public static void station(Surface surface, double x, double y, double radius) {
        double half = Math.max(6, 1.15 * radius);
        surface.colour(ColourRole.STATION).fillBox(x - half, y - half, 2 * half, 2 * half, half / 3);
    }

    /** A gauge around a node that shows how many packets it holds. */
    static void load(Surface surface, double x, double y, double radius, double share) {
        double thickness = Math.max(2, radius / 3);
        surface.colour(ColourRole.PACKET).strokeArc(x, y, radius + thickness / 2, share, thickness);
    }

    static void contact(Surface surface, double opacity, double... ends) {
        surface.colour(ColourRole.LINK, opacity).line(1 + opacity, ends);
    }

    /** A packet is a diamond, or a star on its last hop, so that the two differ by more than colour. */
    static void packet(Surface surface, double x, double y, double size, boolean delivery) {
        if (delivery) {
            star(surface.colour(ColourRole.TEXT), x, y, 1.3 * size + 2.5);
            star(surface.colour(ColourRole.DELIVERY), x, y, 1.3 * size);
        } else {
            diamond(surface.colour(ColourRole.TEXT), x, y, size + 1.5);
            diamond(surface.colour(ColourRole.PACKET), x, y, size);
        }
    }

    private static void diamond(Surface surface, double x, double y, double size) {
        surface.fillPolygon(x, y - size, x + size, y, x, y + size, x - size, y);
    }

    public static void star(Surface surface, double x, double y, double size) {
        double[] points = new double[20];
        for (int corner = 0; corner < 10; corner++) {
            double reach = corner % 2 == 0 ? size : size / 2;
            points[2 * corner] = x + reach * Math.sin(corner * Math.PI / 5);
            points[2 * corner + 1] = y - reach * Math.cos(corner * Math.PI / 5);
        }
        surface.fillPolygon(points);
    }
}
