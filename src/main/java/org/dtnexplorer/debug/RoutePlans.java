package org.dtnexplorer.debug;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.study.PlannedHop;
import org.dtnexplorer.sim.SimulationView;

/** Compares REAPER's planned routes with the meetings that really happened. Other protocols have no plans. */
record RoutePlans(RunHistory history) {
    boolean exist() {
        return history.routing() instanceof ReaperSettings;
    }

    /** The route that a node would pick now, if it has one that is in time. */
    List<PlannedHop> of(SimulationView view, int node, Packet packet, long now) {
        IntFunction<ReaperRouter> routers = each -> (ReaperRouter) view.router(each);
        return nextHop(view, node, packet, now).isEmpty()
                ? List.of()
                : PlannedHop.plan(routers, node, packet.destination(), now, packet.deadline());
    }

    Optional<PlannedHop> nextHop(SimulationView view, int node, Packet packet, long now) {
        if (!(view.router(node) instanceof ReaperRouter router)) {
            return Optional.empty();
        }
        return Optional.ofNullable(router.lookup(packet.destination()).choose(packet.deadline()))
                .filter(choice -> choice.arrival() <= packet.deadline())
                .map(choice -> new PlannedHop(
                        node,
                        choice.route().nextHop(),
                        router.settings().framing().slotEnd(now, choice.slotsToWait())));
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
