package org.dtnexplorer.debug;

import java.util.List;
import java.util.Optional;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.study.Leg;
import org.dtnexplorer.sim.Inspection;

/** Compares REAPER's planned routes with the meetings that really happened. Other protocols have no plans. */
record Plans(Lane lane) {
    boolean exist() {
        return lane.routing() instanceof ReaperSettings;
    }

    /** The route that a node would pick now, if it has one that is in time. */
    List<Leg> of(Inspection view, int node, Packet packet, long now) {
        return nextLeg(view, node, packet, now).isEmpty()
                ? List.of()
                : Leg.plan(
                        each -> (ReaperRouter) view.router(each), node, packet.destination(), now, packet.deadline());
    }

    Optional<Leg> nextLeg(Inspection view, int node, Packet packet, long now) {
        if (!(view.router(node) instanceof ReaperRouter router)) {
            return Optional.empty();
        }
        return Optional.ofNullable(router.lookup(packet.destination()).choose(packet.deadline()))
                .filter(choice -> choice.arrival() <= packet.deadline())
                .map(choice -> new Leg(
                        node,
                        choice.route().nextHop(),
                        router.settings().framing().slotEnd(now, choice.slotsToWait())));
    }

    /** Follows a plan from {@code since} on, taking each meeting as early as it comes. */
    Optional<Leg> firstMissed(List<Leg> plan, long since) {
        long time = since;
        for (Leg leg : plan) {
            time = lane.world().trace().nextMeeting(leg.from(), leg.to(), time);
            if (time >= leg.by()) {
                return Optional.of(leg);
            }
        }
        return Optional.empty();
    }

    String missed(Leg leg) {
        return "its route needed " + lane.nameOf(leg.from()) + " to meet " + lane.nameOf(leg.to()) + " by "
                + lane.clock().toMinute(leg.by()) + ", and they did not";
    }
}
