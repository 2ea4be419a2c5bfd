package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.List;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.Belief;
import org.dtnexplorer.routing.BeliefLegend;
import org.dtnexplorer.sim.Beliefs;
import org.dtnexplorer.sim.Fate;

/** What the painters of one pane share while they paint one snapshot. */
final class GraphContext {
    /** The radii of the nodes with the least and the greatest size, as shares of the usual radius. */
    private static final double SMALLEST = 0.7;

    private static final double LARGEST = 1.22;

    final Surface surface;
    final Comparison comparison;
    final Projection view;
    final Snapshot snapshot;
    final RunSnapshot run;
    final BeliefLegend meanings;
    final List<Belief> beliefs;
    final Legend legend = new Legend();
    final LabelSpace labels;

    /** The selected node, or -1. */
    final int selected;

    private final IntList stations;
    private final double greatestSize;

    GraphContext(Surface surface, Comparison comparison, Projection view, Snapshot snapshot, int pane) {
        this.surface = surface;
        this.comparison = comparison;
        this.view = view;
        this.snapshot = snapshot;
        run = snapshot.runs().get(pane);
        meanings = run.beliefs().map(Beliefs::legend).orElse(BeliefLegend.NONE);
        beliefs = run.beliefs().map(Beliefs::nodes).orElse(Collections.nCopies(view.nodeCount(), Belief.EMPTY));
        labels = new LabelSpace(view.bounds);
        selected = snapshot.request().node().orElse(-1);
        stations = comparison.scenario().world().traffic().baseStations();
        greatestSize = meanings.size().isEmpty()
                ? 0
                : beliefs.stream().mapToDouble(Belief::size).max().orElse(0);
    }

    boolean isStation(int node) {
        return stations.contains(node);
    }

    boolean isDestination(int node) {
        return run.beliefs().filter(all -> all.destination().contains(node)).isPresent();
    }

    boolean sizesDiffer() {
        return greatestSize > 0;
    }

    double radius(int node) {
        if (isStation(node)) {
            return Math.max(7, view.radius(node));
        }
        return sizesDiffer() && !isDestination(node)
                ? view.radius(node) * (SMALLEST + (LARGEST - SMALLEST) * prominence(node))
                : view.radius(node);
    }

    /** From 0 to 1. It is squared, because sizes such as ranks often lie close to the greatest. */
    private double prominence(int node) {
        double share = beliefs.get(node).size() / greatestSize;
        return share * share;
    }

    /** Whether a followed packet is under way, so that everything else recedes. */
    boolean followsPacket() {
        return run.packet()
                .filter(packet -> packet.fate() != Fate.NOT_YET_CREATED)
                .isPresent();
    }

    /** The colour of loads and hand-overs. Gold is kept for the followed packet, if there is one. */
    ColourRole trafficColour() {
        return followsPacket() ? ColourRole.MUTED : ColourRole.PACKET;
    }

    double[] ends(int a, int b) {
        return new double[] {view.x(a), view.y(a), view.x(b), view.y(b)};
    }

    String nameOf(int node) {
        return comparison.nameOf(node);
    }

    /** A time of day, with its day if that is not today. */
    String timeText(long time) {
        return comparison.clock().formatFrom(snapshot.time(), time);
    }
}
