package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.playback.Moment;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.playback.Placement;
import org.dtnexplorer.playback.RunMoment;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.study.Finding;
import org.dtnexplorer.trace.Pairs;

/** Paints the network graph of one pane for one snapshot. */
public final class GraphPainter {
    /** A full gauge means at least this many packets, so that one packet does not look like congestion. */
    private static final int SMALLEST_FULL_LOAD = 8;

    private static final double LABEL_HEIGHT = 11;
    private static final int MOST_LABELS = 500;

    private final Surface surface;
    private final Opened opened;
    private final Projection view;
    private final Moment moment;
    private final int pane;
    private final RunMoment run;
    private final IntList stations;
    private final int selected;

    public GraphPainter(Surface surface, Opened opened, Projection view, Moment moment, int pane) {
        this.surface = surface;
        this.opened = opened;
        this.view = view;
        this.moment = moment;
        this.pane = pane;
        run = moment.runs().get(pane);
        stations = opened.scenario().world().traffic().baseStations();
        selected = moment.gaze().node().orElse(-1);
    }

    public void paint(boolean playing, OptionalLong link) {
        World world = opened.lanes().get(pane).world();
        link.ifPresent(pair -> surface.ink(Ink.ACCENT, 0.3)
                .line(
                        view.radius + 2,
                        view.x(Pairs.first(pair)),
                        view.y(Pairs.first(pair)),
                        view.x(Pairs.second(pair)),
                        view.y(Pairs.second(pair))));
        LinkPainter links = new LinkPainter(surface, view, moment, playing);
        run.node().ifPresent(node -> node.state().forEach(state -> mark(state, links)));
        opened.panes()
                .get(pane)
                .recovery()
                .ifPresent(recovery -> recovery.damagedAt(moment.time())
                        .forEach(node -> surface.ink(Ink.DANGER, 0.4)
                                .fillCircle(view.x(node), view.y(node), 1.5 * view.radius + 5)));
        links.contacts(world.trace(), run.contacts(), opened.placement() instanceof Placement.OnMap);
        nodes();
        run.packet().ifPresent(packet -> {
            packet.furthest().ifPresent(copy -> links.path(copy.path()));
            packet.holders().forEach(holder -> ring(holder, Ink.PACKET));
        });
        if (selected >= 0) {
            ring(selected, Ink.ACCENT);
        }
        links.packets(run.handovers());
        world.faults().forEach(this::outage);
        if (moment.finding().orElse(null) instanceof Finding.Steps steps) {
            links.plan(steps.plan(), opened.clock());
        }
    }

    /** Draws a cross on a node or link that is down. */
    private void outage(Fault fault) {
        if (fault instanceof Fault.Outage outage && outage.at() <= moment.time() && moment.time() < outage.until()) {
            int other = outage.peer().orElse(outage.node());
            double x = (view.x(outage.node()) + view.x(other)) / 2;
            double y = (view.y(outage.node()) + view.y(other)) / 2;
            double arm = outage.peer().isPresent() ? 5 : view.radius + 2;
            surface.ink(Ink.DANGER, 0.5)
                    .line(1, view.x(outage.node()), view.y(outage.node()), view.x(other), view.y(other));
            surface.ink(Ink.DANGER).line(2.5, x - arm, y - arm, x + arm, y + arm);
            surface.line(2.5, x - arm, y + arm, x + arm, y - arm);
        }
    }

    private void mark(StateView state, LinkPainter links) {
        if (state instanceof StateView.NodeSet set) {
            for (int node : set.nodes()) {
                if (set.mark() == StateView.Mark.HALO) {
                    surface.ink(Ink.ACCENT, 0.22).fillCircle(view.x(node), view.y(node), 1.5 * view.radius + 4);
                } else {
                    surface.ink(Ink.ACCENT, 0.55).line(1, links.ends(selected, node));
                }
            }
        }
    }

    private void ring(int node, Ink ink) {
        surface.ink(ink).strokeArc(view.x(node), view.y(node), 1.35 * view.radius + 3, 1, 2);
    }

    private void nodes() {
        Ink[] fills = fills();
        // The same scale in every pane, so that loads can be compared.
        int fullLoad = moment.runs().stream()
                .flatMapToInt(each -> each.loads().intStream())
                .reduce(SMALLEST_FULL_LOAD, Math::max);
        int[] visible = IntStream.range(0, view.nodes()).filter(view::isVisible).toArray();
        for (int node : visible) {
            if (stations.contains(node)) {
                Symbols.station(surface, view.x(node), view.y(node), view.radius);
            } else {
                Symbols.node(surface, view.x(node), view.y(node), view.radius, fills[node]);
            }
            int load = run.loads().getInt(node);
            if (load > 0) {
                Symbols.load(
                        surface, view.x(node), view.y(node), view.radius, Math.max(0.06, (double) load / fullLoad));
            }
        }
        for (int node : visible) {
            name(node, fills[node], visible);
        }
    }

    private Ink[] fills() {
        Ink[] fills = new Ink[view.nodes()];
        Arrays.fill(fills, Ink.NODE);
        List<IntList> groups = run.overview().groups().isEmpty()
                ? opened.scenario().source().communities().members()
                : run.overview().groups();
        for (int group = 0; group < groups.size(); group++) {
            for (int node : groups.get(group)) {
                fills[node] = Ink.CATEGORIES.get(group % Ink.CATEGORIES.size());
            }
        }
        return fills;
    }

    /** The name goes inside the node if it fits; otherwise below, if there is room or it is important. */
    private void name(int node, Ink fill, int[] visible) {
        boolean station = stations.contains(node);
        Lettering lettering =
                view.radius >= 15 ? Lettering.STRONG : view.radius >= 10.5 ? Lettering.SMALL : Lettering.TINY;
        String name = opened.nameOf(node);
        double inside = station ? Math.max(6, view.radius) : view.radius;
        if (inside >= 6 && surface.textWidth(name, lettering) <= 2 * inside - 1.5) {
            surface.ink(station ? Ink.PAPER : fill == Ink.NODE ? Ink.TEXT : Ink.ON_CATEGORY)
                    .text(name, view.x(node), view.y(node), Surface.Align.CENTRE, lettering);
            return;
        }
        boolean matters = station || node == selected;
        if (!matters && visible.length > MOST_LABELS) {
            return;
        }
        String label = surface.fitted(name, 110, Lettering.TINY);
        double half = surface.textWidth(label, Lettering.TINY) / 2;
        double y = view.y(node) + 1.3 * view.radius + LABEL_HEIGHT / 2 + (matters ? 5 : 1);
        if (matters) {
            surface.ink(Ink.STATION).fillBox(view.x(node) - half - 3, y - 6.5, 2 * half + 6, 13, 3);
        }
        if (matters || hasRoom(node, half, y, visible)) {
            surface.ink(matters ? Ink.PAPER : Ink.MUTED)
                    .text(label, view.x(node), y, Surface.Align.CENTRE, Lettering.TINY);
        }
    }

    private boolean hasRoom(int node, double half, double y, int[] visible) {
        for (int other : visible) {
            double across = Math.abs(view.x(other) - view.x(node));
            boolean hitsNode =
                    across < half + view.radius && Math.abs(view.y(other) - y) < LABEL_HEIGHT / 2 + view.radius;
            boolean hitsLabel = across < 2 * half + 2 && Math.abs(view.y(other) - view.y(node)) < LABEL_HEIGHT;
            if (other != node && (hitsNode || hitsLabel)) {
                return false;
            }
        }
        return view.radius >= 5;
    }
}
