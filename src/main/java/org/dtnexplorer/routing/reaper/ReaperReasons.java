package org.dtnexplorer.routing.reaper;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Reason;
import org.dtnexplorer.routing.base.Phrases;
import org.dtnexplorer.units.Numbers;

/** Explains REAPER's forwarding decisions. */
final class ReaperReasons {
    private ReaperReasons() {}

    static Reason explain(Node node, Packet packet, int peer, RouteLookup lookup) {
        if (lookup.isEmpty()) {
            return Reason.of(
                    "the t-frame has no route to " + packet.destination().name());
        }
        RouteLookup.Candidate choice = lookup.choose(packet.deadline());
        RouteLookup.Candidate shown = choice == null ? lookup.fastest() : choice;
        boolean inTime = shown.arrival() <= packet.deadline();
        String next = node.nameOf(shown.route().nextHop());
        String which = inTime ? "best" : "fastest";
        String verdict = shown.route().nextHop() == peer
                ? next + " is on the " + which + " route"
                : "the " + which + " route goes " + way(node, shown.route());
        Reason reason = Reason.of(choice == null ? "no route is in time" : verdict)
                .with(inTime ? "Best route" : "Fastest route", route(node, shown))
                .with("Arrives by", node.timeText(shown.arrival()))
                .with("Deadline", Phrases.deadline(node, packet, shown.arrival()));
        if (!inTime) {
            return reason;
        }
        if (shown.route().nextHop() != peer) {
            return reason.with(
                    "Through " + node.nameOf(peer) + "?",
                    rival(node, packet, lookup, other -> other.route().nextHop() == peer)
                            .orElse("no route"));
        }
        return reason.with(
                "Fewer hops?",
                rival(
                                node,
                                packet,
                                lookup,
                                other -> other.route().hops() < shown.route().hops())
                        .orElse("no such route"));
    }

    /** The fastest of some routes that were not chosen. */
    private static Optional<String> rival(
            Node node, Packet packet, RouteLookup lookup, Predicate<RouteLookup.Candidate> among) {
        return lookup.candidates().stream()
                .filter(among)
                .min(Comparator.comparingLong(RouteLookup.Candidate::arrival))
                .map(other -> Numbers.count(other.route().hops(), "hop") + ", by " + node.timeText(other.arrival())
                        + (other.arrival() > packet.deadline() ? ": too late" : ""));
    }

    private static String route(Node node, RouteLookup.Candidate candidate) {
        return way(node, candidate.route()) + ", "
                + Numbers.count(candidate.route().hops(), "hop");
    }

    private static String way(Node node, Route route) {
        return (route.hops() == 1 ? "straight to " : "through ") + node.nameOf(route.nextHop());
    }
}
