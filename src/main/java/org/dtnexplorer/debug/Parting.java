package org.dtnexplorer.debug;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.units.Times;

/** The first decision about a packet in which two protocols differ: one of them sends it from a node to a peer. */
public record Parting(long time, int node, int peer, Side first, Side second) {
    /** What one protocol did, and why. */
    public record Side(Lane lane, boolean sends, String reason) {}

    /** Empty if both protocols made the same hand-overs in the same contacts. */
    public static Optional<Parting> of(Story first, Story second) {
        Optional<Story.Hop> ofFirst = firstOwnHop(first, second);
        Optional<Story.Hop> ofSecond = firstOwnHop(second, first);
        boolean firstLeads = startOf(ofFirst) <= startOf(ofSecond);
        return (firstLeads ? ofFirst : ofSecond).map(hop -> {
            Side sender = new Side((firstLeads ? first : second).lane(), true, hop.reason());
            Side other = otherSide(firstLeads ? second : first, hop);
            return new Parting(
                    hop.started(), hop.from(), hop.to(), firstLeads ? sender : other, firstLeads ? other : sender);
        });
    }

    private static long startOf(Optional<Story.Hop> hop) {
        return hop.map(Story.Hop::started).orElse(Times.NEVER);
    }

    private static Optional<Story.Hop> firstOwnHop(Story story, Story other) {
        return story.hops().stream()
                .filter(hop -> other.hops().stream().noneMatch(hop::isSameDecisionAs))
                .min(Comparator.comparingLong(Story.Hop::started));
    }

    private static Side otherSide(Story story, Story.Hop hop) {
        Lane lane = story.lane();
        Simulation simulation = new Run(lane).seek(hop.started()).simulation();
        Inspection view = simulation.inspect();
        String node = lane.nameOf(hop.from());
        String peer = lane.nameOf(hop.to());
        if (simulation.breakdown().isPresent()) {
            return new Side(lane, false, "the protocol had broken down");
        }
        if (!view.peers(hop.from()).contains(hop.to())) {
            return new Side(lane, false, node + " and " + peer + " were not in contact");
        }
        String reason = view.decision(hop.from(), hop.to(), story.packet())
                .map(decision -> decision.forwards()
                        ? "it was to be sent too (" + decision.reason().get()
                                + "), but the link did not carry it in this contact"
                        : decision.reason().get())
                .orElseGet(() -> story.hops().stream()
                        .filter(own -> own.from() == hop.from() && own.arrived() <= hop.started())
                        .reduce((earlier, later) -> later)
                        .map(own -> node + " had already sent it to " + lane.nameOf(own.to()) + ": " + own.reason())
                        .orElse(node + " held no copy"));
        return new Side(lane, false, reason);
    }

    boolean isLike(Parting other) {
        return time == other.time
                && node == other.node
                && peer == other.peer
                && reasons().equals(other.reasons());
    }

    private Set<String> reasons() {
        return Set.copyOf(List.of(first.reason(), second.reason()));
    }
}
