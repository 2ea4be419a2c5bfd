package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.PlannedHop;
import org.dtnexplorer.sim.Handover;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.DayClock;

/** Paints contacts and the packets on them. It uses only the snapshot, so it also works in reverse. */
record LinkPainter(Surface surface, Projection view, Snapshot snapshot, boolean playing) {
    private static final int CURVE_STEPS = 10;

    void paintContacts(Trace trace, List<SimulationView.Contact> present, boolean nodesMove) {
        long now = snapshot.time();
        // With many contacts, links are fainter so that the packets on them stay visible.
        double weight = nodesMove ? 1 : Math.max(0.3, Math.min(1, 14.0 / (present.size() + 1)));
        // Moving nodes separate quickly, so a link that faded slowly would stretch across the map.
        long fade = Math.max(1, snapshot.request().trail() / (nodesMove ? 8 : 2));
        for (int rank = trace.endedBy(now - fade), last = trace.endedBy(now); playing && rank < last; rank++) {
            int contact = trace.byEndRank(rank);
            double opacity = 0.8 * (1 - (double) (now - trace.end(contact)) / fade);
            Symbols.contact(surface, weight * Math.min(1, opacity), ends(trace.first(contact), trace.second(contact)));
        }
        for (SimulationView.Contact contact : present) {
            double opacity = playing ? 0.5 + (double) (now - contact.since()) / fade : 1;
            Symbols.contact(surface, weight * Math.min(1, opacity), ends(contact.a(), contact.b()));
        }
    }

    double[] ends(int a, int b) {
        return new double[] {view.x(a), view.y(a), view.x(b), view.y(b)};
    }

    /** A transfer can take only milliseconds, so its animation lasts at least the trail duration. */
    void paintPackets(List<Handover> handovers) {
        long trail = snapshot.request().trail();
        for (Handover handover : handovers) {
            double progress =
                    (double) (snapshot.time() - handover.start()) / Math.max(trail, handover.end() - handover.start());
            if (progress <= 1) {
                paint(handover, progress);
            }
        }
    }

    private void paint(Handover handover, double progress) {
        Curve curve = new Curve(handover.from(), handover.to());
        ColourRole colour = handover.delivery() ? ColourRole.DELIVERY : ColourRole.PACKET;
        boolean slow = handover.end() - handover.start() > snapshot.request().trail();
        double at = playing || slow ? progress : 0.5;
        surface.colour(colour, playing ? 0.7 : 1).line(2, curve.points(playing ? at : 1));
        if (!playing) {
            curve.paintArrowhead();
        } else if (handover.delivery()) {
            double radius = view.radius * (1.5 + 2 * progress);
            surface.colour(colour, 1 - progress)
                    .strokeArc(view.x(handover.to()), view.y(handover.to()), radius, 1, 2.5);
        }
        double size = Math.max(4, view.radius * 0.5) * (handover.packets() > 1 ? 1.25 : 1);
        Symbols.packet(surface, curve.x(at), curve.y(at), size, handover.delivery());
    }

    void paintPath(IntList nodes) {
        for (int hop = 1; hop < nodes.size(); hop++) {
            paintArrow(new Curve(nodes.getInt(hop - 1), nodes.getInt(hop)));
        }
    }

    /** Paints a planned path, and labels each hop with its due time. */
    void paintPlan(List<PlannedHop> hops, DayClock clock) {
        hops.forEach(hop -> paintArrow(new Curve(hop.from(), hop.to())));
        List<double[]> taken = new ArrayList<>();
        for (PlannedHop hop : hops) {
            Curve curve = new Curve(hop.from(), hop.to());
            boolean today = clock.day(hop.due()).equals(clock.day(snapshot.time()));
            String text = "by " + (today ? clock.timeOfDay(hop.due()) : clock.formatMinutes(hop.due()));
            double half = surface.textWidth(text, TextStyle.SMALL) / 2 + 4;
            double[] at = {Math.max(half, Math.min(surface.width() - half, curve.x(0.5))), curve.y(0.5), half};
            while (taken.stream()
                    .anyMatch(
                            other -> Math.abs(other[0] - at[0]) < other[2] + half && Math.abs(other[1] - at[1]) < 17)) {
                at[1] += 4;
            }
            taken.add(at);
            surface.colour(ColourRole.ACCENT).fillBox(at[0] - half, at[1] - 8, 2 * half, 16, 4);
            surface.colour(ColourRole.PAPER).text(text, at[0], at[1], Surface.Align.CENTRE, TextStyle.SMALL);
        }
    }

    private void paintArrow(Curve curve) {
        surface.colour(ColourRole.ACCENT).line(2, curve.points(1));
        curve.paintArrowhead();
    }

    /** An arc between the rims of two nodes. It bends left, so packets between close nodes stay visible. */
    private final class Curve {
        private final double[] xs = new double[3];
        private final double[] ys = new double[3];

        Curve(int from, int to) {
            double dx = view.x(to) - view.x(from);
            double dy = view.y(to) - view.y(from);
            double length = Math.max(1, Math.hypot(dx, dy));
            double bow = Math.max(0.12 * length, 6.5 * view.radius - length) / length;
            xs[1] = view.x(from) + dx / 2 + dy * bow;
            ys[1] = view.y(from) + dy / 2 - dx * bow;
            placeOnRim(0, from);
            placeOnRim(2, to);
        }

        private void placeOnRim(int point, int node) {
            double dx = xs[1] - view.x(node);
            double dy = ys[1] - view.y(node);
            double share = Math.min(1, 1.25 * view.radius / Math.max(1, Math.hypot(dx, dy)));
            xs[point] = view.x(node) + share * dx;
            ys[point] = view.y(node) + share * dy;
        }

        double x(double at) {
            return bezier(xs, at);
        }

        double y(double at) {
            return bezier(ys, at);
        }

        private double bezier(double[] points, double at) {
            return (1 - at) * (1 - at) * points[0] + 2 * at * (1 - at) * points[1] + at * at * points[2];
        }

        double[] points(double until) {
            double[] points = new double[2 * (CURVE_STEPS + 1)];
            for (int step = 0; step <= CURVE_STEPS; step++) {
                points[2 * step] = x(until * step / CURVE_STEPS);
                points[2 * step + 1] = y(until * step / CURVE_STEPS);
            }
            return points;
        }

        void paintArrowhead() {
            double angle = Math.atan2(ys[2] - ys[1], xs[2] - xs[1]);
            double size = Math.max(7, 0.7 * view.radius);
            surface.fillPolygon(
                    xs[2] + Math.cos(angle),
                    ys[2] + Math.sin(angle),
                    xs[2] - size * Math.cos(angle - 0.5),
                    ys[2] - size * Math.sin(angle - 0.5),
                    xs[2] - size * Math.cos(angle + 0.5),
                    ys[2] - size * Math.sin(angle + 0.5));
        }
    }
}
