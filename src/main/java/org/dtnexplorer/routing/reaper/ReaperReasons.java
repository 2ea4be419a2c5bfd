package org.dtnexplorer.routing.reaper;

import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Explains REAPER's forwarding decisions in words. */
final class ReaperReasons {
    private ReaperReasons() {}

    static String explain(Node node, Packet packet, int peer, RouteLookup lookup) {
        if (lookup.isEmpty()) {
            return "the t-frame has no route to " + packet.destination().name();
        }
        RouteLookup.Candidate choice = lookup.choose(packet.deadline());
        String deadline = packet.deadline() == Times.NEVER
                ? "with no deadline"
                : "with " + timeUntil(node, packet.deadline()) + " to the deadline";
        if (choice == null) {
            return "no route is in time: the fastest takes "
                    + timeUntil(node, lookup.fastest().arrival()) + ", " + deadline;
        }
        Route route = choice.route();
        return (choice.arrival() <= packet.deadline() ? "the best route in time" : "no route is in time; the fastest")
                + " goes to " + node.nameOf(route.nextHop())
                + (route.nextHop() == peer ? "" : " instead") + ", in " + Numbers.count(route.hops(), "hop")
                + " from slot " + route.slot()
                + ", expected to arrive within " + timeUntil(node, choice.arrival()) + ", " + deadline;
    }

    private static String timeUntil(Node node, long time) {
        return Times.formatRounded(time - node.now());
    }
}
