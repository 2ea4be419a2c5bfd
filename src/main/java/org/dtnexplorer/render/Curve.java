package org.dtnexplorer.render;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.dtnexplorer.graphics.Surface;

/** An arc between the rims of two nodes. It bends left, so that it stands clear of a contact's line. */
final class Curve {
    private static final int STEPS = 10;

    /** Nodes below this radius are too many to go around. */
    private static final double SMALL_NODE = 6;

    private final double[] xs = new double[3];
    private final double[] ys = new double[3];

    Curve(GraphContext graph, int from, int to) {
        this(graph, from, to, 1);
    }

    /** @param bend 1 for the usual bend to the left, more for a wider one, and below 0 to bend right */
    Curve(GraphContext graph, int from, int to, double bend) {
        Projection view = graph.view;
        double dx = view.x(to) - view.x(from);
        double dy = view.y(to) - view.y(from);
        double length = Math.max(1, Math.hypot(dx, dy));
        // Between close nodes it bends more, to be long enough to see.
        double bow = bend * Math.max(0.1 * length, 5.6 * view.radius - length) / length;
        xs[1] = view.x(from) + dx / 2 + dy * bow;
        ys[1] = view.y(from) + dy / 2 - dx * bow;
        placeOnRim(0, graph, from);
        placeOnRim(2, graph, to);
    }

    /** The arc that passes over the fewest other nodes. */
    static Curve avoidingNodes(GraphContext graph, int from, int to) {
        return DoubleStream.of(1, 2, -1, -2)
                .mapToObj(bend -> new Curve(graph, from, to, bend))
                .min(Comparator.comparingInt(curve -> curve.collisions(graph, from, to)))
                .orElseThrow();
    }

    private int collisions(GraphContext graph, int from, int to) {
        double[] points = points(0, 1);
        int count = graph.view.bounds.contains(point(0.5)) ? 0 : 10;
        for (int node = 0; node < graph.view.nodeCount() && graph.view.radius >= SMALL_NODE; node++) {
            double reach = graph.radius(node) + 3;
            for (int at = 0; at + 3 < points.length && node != from && node != to; at += 2) {
                if (Line2D.ptSegDistSq(
                                points[at],
                                points[at + 1],
                                points[at + 2],
                                points[at + 3],
                                graph.view.x(node),
                                graph.view.y(node))
                        < reach * reach) {
                    count += graph.isStation(node) ? 3 : 1;
                    break;
                }
            }
        }
        return count;
    }

    private void placeOnRim(int point, GraphContext graph, int node) {
        double dx = xs[1] - graph.view.x(node);
        double dy = ys[1] - graph.view.y(node);
        double share = Math.min(1, (1.1 * graph.radius(node) + 2) / Math.max(1, Math.hypot(dx, dy)));
        xs[point] = graph.view.x(node) + share * dx;
        ys[point] = graph.view.y(node) + share * dy;
    }

    double x(double at) {
        return bezier(xs, at);
    }

    double y(double at) {
        return bezier(ys, at);
    }

    Point2D point(double at) {
        return new Point2D.Double(x(at), y(at));
    }

    /** Close to the length along the arc. */
    double length() {
        return Math.max(1, point(0).distance(point(0.5)) + point(0.5).distance(point(1)));
    }

    private static double bezier(double[] points, double at) {
        return (1 - at) * (1 - at) * points[0] + 2 * at * (1 - at) * points[1] + at * at * points[2];
    }

    double[] points(double from, double until) {
        double[] points = new double[2 * (STEPS + 1)];
        for (int step = 0; step <= STEPS; step++) {
            points[2 * step] = x(from + (until - from) * step / STEPS);
            points[2 * step + 1] = y(from + (until - from) * step / STEPS);
        }
        return points;
    }

    /** Paints the arc as an arrow, in the surface's present colour. */
    void paintArrow(Surface surface, double thickness, double head) {
        surface.line(thickness, points(0, neck(head)));
        paintHead(surface, head);
    }

    void paintHead(Surface surface, double head) {
        Symbols.arrowhead(surface, x(neck(head)), y(neck(head)), xs[2], ys[2], head);
    }

    void paintDashes(Surface surface, double thickness, double from, double until) {
        double period = (3 + 2.2 * thickness) / length();
        // Far beyond the pane, when zoomed in, dashes would only cost time.
        period = Math.max(period, 0.005);
        for (double at = from; at < until; at += period) {
            double end = Math.min(until, at + 0.4 * period);
            surface.line(thickness, x(at), y(at), x(end), y(end));
        }
    }

    private double neck(double head) {
        return Math.max(0.3, 1 - 0.7 * head / length());
    }
}
