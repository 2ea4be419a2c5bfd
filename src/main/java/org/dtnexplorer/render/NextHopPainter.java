package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.routing.Belief;

/**
 * Paints each node's planned next hop. A short arrow at the node gives the direction, and only a faint line goes on to
 * the peer, since whole arrows from every node would hide each other.
 *
 * @param followed the nodes of the followed packet, which have its arrows instead
 */
record NextHopPainter(GraphContext graph, IntSet followed) {
    /** With more arrows than this, the faint lines are left out too. */
    private static final int MAX_LINES = 60;

    /** So few nodes have room for whole arrows. */
    private static final int FEW_NODES = 8;

    /** Returns whether any node has a next hop. */
    boolean paint() {
        long count = graph.beliefs.stream()
                .filter(belief -> belief.nextHop() != Belief.NONE)
                .count();
        if (count == 0 || graph.meanings.arrow().isEmpty()) {
            return false;
        }
        boolean recedes = graph.followsPacket();
        boolean crowded = count > MAX_LINES;
        double opacity = (recedes ? 0.55 : 1) * (crowded ? 0.55 : 1);
        for (int node = 0; node < graph.beliefs.size(); node++) {
            int next = graph.beliefs.get(node).nextHop();
            if (next == Belief.NONE || next == node || !graph.view.isVisible(node) || !graph.view.isPresent(next)) {
                continue;
            }
            if (recedes ? holdsWithoutPlan(node) : node == graph.selected) {
                paint(node, next, false, true, 1);
            } else if (!recedes || !followed.contains(node)) {
                boolean whole = graph.beliefs.size() <= FEW_NODES;
                paint(node, next, !crowded && !recedes && !whole, whole, opacity);
            }
        }
        return true;
    }

    private boolean holdsWithoutPlan(int node) {
        return graph.run
                .packet()
                .filter(packet -> packet.plan().isEmpty() && packet.holders().equals(IntList.of(node)))
                .isPresent();
    }

    private void paint(int node, int next, boolean line, boolean whole, double opacity) {
        Surface surface = graph.surface;
        Projection view = graph.view;
        double distance = Math.max(1, Math.hypot(view.x(next) - view.x(node), view.y(next) - view.y(node)));
        double start = graph.radius(node);
        double end = Math.max(start + 1, distance - graph.radius(next) - 1);
        double tip = whole ? end : Math.min(end, start + Math.max(6, 1.35 * view.radius));
        if (line) {
            surface.colour(ColourRole.NEXT_HOP, 0.35).line(1, part(node, next, tip / distance, end / distance));
        }
        double head = whole ? 9 : Math.max(3.5, Math.min(8, 0.6 * view.radius));
        surface.colour(ColourRole.NEXT_HOP, opacity);
        Symbols.arrow(surface, head / 4.5, head, part(node, next, start / distance, tip / distance));
        graph.legend.add(
                Legend.Topic.NEXT_HOP,
                StringUtils.capitalize(graph.meanings.arrow()),
                (x, y) -> Symbols.arrow(surface.colour(ColourRole.NEXT_HOP, opacity), 1.4, 6, x - 6, y, x + 7, y));
    }

    private double[] part(int a, int b, double from, double until) {
        double[] ends = graph.ends(a, b);
        double dx = ends[2] - ends[0];
        double dy = ends[3] - ends[1];
        return new double[] {ends[0] + from * dx, ends[1] + from * dy, ends[0] + until * dx, ends[1] + until * dy};
    }
}
