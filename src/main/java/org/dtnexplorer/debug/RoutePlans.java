package org.dtnexplorer.debug;

import java.util.List;
import java.util.Optional;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.PlannedHop;
import org.dtnexplorer.sim.SimulationView;

/** Compares the routers' plans with the meetings that really happened. */
record RoutePlans(RunHistory history) {
    boolean exist() {
        return history.routing().plans();
    }

    /** The route that a node would pick now, if it has one that is in time. */
    List<PlannedHop> of(SimulationView view, int node, Packet packet) {
        List<PlannedHop> plan = view.plan(node, packet);
        return plan.stream().allMatch(hop -> hop.due() - 1 <= packet.deadline()) ? plan : List.of();
    }

    /** Follows a plan from {@code since} on, taking each meeting as early as it comes. */
    Optional<PlannedHop> firstMissed(List<PlannedHop> plan, long since) {
        long time = since;
        for (PlannedHop hop : plan) {
            time = history.world().trace().nextMeeting(hop.from(), hop.to(), time);
            if (time >= hop.due()) {
                return Optional.of(hop);
            }
        }
        return Optional.empty();
    }

    String missedText(PlannedHop hop) {
        return "its route needed " + history.nameOf(hop.from()) + " to meet " + history.nameOf(hop.to()) + " by "
                + history.clock().formatMinutes(hop.due()) + ", and they did not";
    }
}
