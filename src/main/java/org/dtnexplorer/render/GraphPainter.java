package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.playback.ComparedRun;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.Placement;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.trace.Pairs;

/** Paints the network graph of one pane for one snapshot. */
public final class GraphPainter {
    /** A full gauge means at least this many packets, so that one packet does not look like congestion. */
    private static final int MIN_FULL_LOAD = 8;

    private static final double LABEL_HEIGHT = 11;
    private static final int MAX_LABELS = 500;

    private final Surface surface;
    private final Comparison comparison;
    private final Projection view;
    private final Snapshot snapshot;
    private final int pane;
    private final RunSnapshot run;
    private final IntList stations;
    private final int selected;

    public GraphPainter(Surface surface, Comparison comparison, Projection view, Snapshot snapshot, int pane) {
        this.surface = surface;
        this.comparison = comparison;
        this.view = view;
        this.snapshot = snapshot;
        this.pane = pane;
        run = snapshot.runs().get(pane);
        stations = comparison.scenario().world().traffic().baseStations();
        selected = snapshot.request().node().orElse(-1);
    }

    public void paint(boolean playing, OptionalLong link) {
        World world = comparison.histories().get(pane).world();
        LinkPainter links = new LinkPainter(surface, view, snapshot, playing);
        link.ifPresent(pair -> surface.colour(ColourRole.ACCENT, 0.3)
                .line(view.radius + 2, links.ends(Pairs.first(pair), Pairs.second(pair))));
        run.node().ifPresent(node -> node.state().forEach(state -> paintNodeSet(state, links)));
        ComparedRun compared = comparison.panes().get(pane);
        compared.recovery()
                .ifPresent(recovery -> recovery.damagedAt(snapshot.time())
                        .forEach(node -> surface.colour(ColourRole.DANGER, 0.4)
                                .fillCircle(view.x(node), view.y(node), 1.5 * view.radius + 5)));
        links.paintContacts(world.trace(), run.contacts(), comparison.placement() instanceof Placement.OnMap);
        paintNodes();
        run.packet().ifPresent(packet -> {
            packet.furthest().ifPresent(copy -> links.paintPath(copy.path()));
            packet.holders().forEach(holder -> paintRing(holder, ColourRole.PACKET));
        });
        if (selected >= 0) {
            paintRing(selected, ColourRole.ACCENT);
        }
        links.paintPackets(run.handovers());
        world.faults().forEach(this::paintOutage);
        if (snapshot.studyResult().orElse(null) instanceof StudyResult.Steps steps) {
            links.paintPlan(steps.plan(), comparison.clock());
        }
    }

    /** Draws a cross on a node or link that is down. */
    private void paintOutage(Fault fault) {
        if (fault instanceof Fault.Outage outage
                && outage.at() <= snapshot.time()
                && snapshot.time() < outage.until()) {
            int other = outage.peer().orElse(outage.node());
            double x = (view.x(outage.node()) + view.x(other)) / 2;
            double y = (view.y(outage.node()) + view.y(other)) / 2;
            double arm = outage.peer().isPresent() ? 5 : view.radius + 2;
            surface.colour(ColourRole.DANGER, 0.5)
                    .line(1, view.x(outage.node()), view.y(outage.node()), view.x(other), view.y(other));
            surface.colour(ColourRole.DANGER).line(2.5, x - arm, y - arm, x + arm, y + arm);
            surface.line(2.5, x - arm, y + arm, x + arm, y - arm);
        }
    }

    private void paintNodeSet(StateView state, LinkPainter links) {
        if (state instanceof StateView.NodeSet set) {
            for (int node : set.nodes()) {
                if (set.mark() == StateView.Mark.HALO) {
                    surface.colour(ColourRole.ACCENT, 0.22)
                            .fillCircle(view.x(node), view.y(node), 1.5 * view.radius + 4);
                } else {
                    surface.colour(ColourRole.ACCENT, 0.55).line(1, links.ends(selected, node));
                }
            }
        }
    }

    private void paintRing(int node, ColourRole colour) {
        surface.colour(colour).strokeArc(view.x(node), view.y(node), 1.35 * view.radius + 3, 1, 2);
    }

    private void paintNodes() {
        ColourRole[] fills = fills();
        // The same scale in every pane, so that loads can be compared.
        int fullLoad = snapshot.runs().stream()
                .flatMapToInt(each -> each.bufferCounts().intStream())
                .reduce(MIN_FULL_LOAD, Math::max);
        int[] visible =
                IntStream.range(0, view.nodeCount()).filter(view::isVisible).toArray();
        for (int node : visible) {
            if (stations.contains(node)) {
                Symbols.station(surface, view.x(node), view.y(node), view.radius);
            } else {
                Symbols.node(surface, view.x(node), view.y(node), view.radius, fills[node]);
            }
            int load = run.bufferCounts().getInt(node);
            if (load > 0) {
                Symbols.load(
                        surface, view.x(node), view.y(node), view.radius, Math.max(0.06, (double) load / fullLoad));
            }
        }
        for (int node : visible) {
            paintName(node, fills[node], visible);
        }
    }

    private ColourRole[] fills() {
        ColourRole[] fills = new ColourRole[view.nodeCount()];
        Arrays.fill(fills, ColourRole.NODE);
        List<IntList> groups = run.overview().groups().isEmpty()
                ? comparison.scenario().source().communities().members()
                : run.overview().groups();
        for (int group = 0; group < groups.size(); group++) {
            for (int node : groups.get(group)) {
                fills[node] = ColourRole.CATEGORIES.get(group % ColourRole.CATEGORIES.size());
            }
        }
        return fills;
    }

    /** The name goes inside the node if it fits; otherwise below, if there is room or it is important. */
    private void paintName(int node, ColourRole fill, int[] visible) {
        boolean station = stations.contains(node);
        TextStyle style = view.radius >= 15 ? TextStyle.STRONG : view.radius >= 10.5 ? TextStyle.SMALL : TextStyle.TINY;
        String name = comparison.nameOf(node);
        double inside = station ? Math.max(6, view.radius) : view.radius;
        if (inside >= 6 && surface.textWidth(name, style) <= 2 * inside - 1.5) {
            ColourRole onFill = fill == ColourRole.NODE ? ColourRole.TEXT : ColourRole.ON_CATEGORY;
            surface.colour(station ? ColourRole.PAPER : onFill)
                    .text(name, view.x(node), view.y(node), Surface.Align.CENTRE, style);
            return;
        }
        boolean important = station || node == selected;
        if (!important && visible.length > MAX_LABELS) {
            return;
        }
        String label = surface.ellipsize(name, 110, TextStyle.TINY);
        double half = surface.textWidth(label, TextStyle.TINY) / 2;
        double y = view.y(node) + 1.3 * view.radius + LABEL_HEIGHT / 2 + (important ? 5 : 1);
        if (important) {
            surface.colour(ColourRole.STATION).fillBox(view.x(node) - half - 3, y - 6.5, 2 * half + 6, 13, 3);
        }
        if (important || hasRoom(node, half, y, visible)) {
            surface.colour(important ? ColourRole.PAPER : ColourRole.MUTED)
                    .text(label, view.x(node), y, Surface.Align.CENTRE, TextStyle.TINY);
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
