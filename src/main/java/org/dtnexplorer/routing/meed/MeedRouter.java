package org.dtnexplorer.routing.meed;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dtnexplorer.routing.Belief;
import org.dtnexplorer.routing.Deadlines;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Reason;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.base.DelayLevels;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

final class MeedRouter implements Router {
    private static final int MAX_SHOWN = 12;
    private final Node node;
    private final MeedDvr.MeedSettings settings;
    private final Int2ObjectMap<MeedLink> byPeer = new Int2ObjectOpenHashMap<>();
    private final List<MeedLink> links = new ArrayList<>();
    private DistanceVector own;

    /** Cached routes in which links that are up cost nothing (per-contact routing); null if out of date. */
    private @Nullable DistanceVector contactRoutes;

    @Shared
    private record VectorMessage(DistanceVector vector, int bytes) implements Message {}

    private static final class MeedLink {
        final int peer;
        final LinkHistory history;

        /** The expected wait, computed when the node's latest contact started. */
        double cost;

        @Nullable
        DistanceVector received;

        @Nullable
        DistanceVector sent;

        MeedLink(int peer, LinkHistory history) {
            this.peer = peer;
            this.history = history;
        }
    }

    MeedRouter(Node node, MeedDvr.MeedSettings settings) {
        this.node = node;
        this.settings = settings;
        own = computeRoutes(false);
    }

    @Override
    public void contactStarted(int peer) {
        long windowStart = Math.max(node.observingSince(), node.now() - settings.window());
        if (!byPeer.containsKey(peer)) {
            links.add(new MeedLink(peer, new LinkHistory(node.observingSince())));
            byPeer.put(peer, links.get(links.size() - 1));
        }
        byPeer.get(peer).history.markUp(node.now(), windowStart);
        for (MeedLink link : links) {
            link.cost = link.history.cost(node.now(), windowStart);
        }
        reroute();
    }

    @Override
    public void contactEnded(int peer) {
        byPeer.get(peer).history.markDown(node.now());
        contactRoutes = null;
    }

    private void reroute() {
        own = computeRoutes(false);
        contactRoutes = null;
        node.announce();
    }

    /** One Bellman-Ford step. */
    private DistanceVector computeRoutes(boolean upIsFree) {
        DistanceVector best = new DistanceVector(settings.destinations().size());
        for (MeedLink link : links) {
            DistanceVector received = link.received;
            double cost = upIsFree && link.history.isUp() ? 0 : link.cost;
            for (int to = 0; received != null && to < best.delays.length; to++) {
                double delay = cost + received.offeredTo(node.id(), to);
                // Links can have zero cost, so ties go to fewer hops. That prevents routing loops.
                boolean better =
                        delay < best.delays[to] || (delay == best.delays[to] && received.hops[to] + 1 < best.hops[to]);
                if (better && received.hops[to] < settings.maxHops()) {
                    best.delays[to] = delay;
                    best.hops[to] = received.hops[to] + 1;
                    best.nextHops[to] = link.peer;
                }
            }
        }
        for (Destination destination : settings.destinations()) {
            if (destination.contains(node.id())) {
                best.delays[destination.index()] = 0;
                best.hops[destination.index()] = 0;
                best.nextHops[destination.index()] = DistanceVector.NO_HOP;
            }
        }
        return best;
    }

    @Override
    public Message greeting(int peer) {
        byPeer.get(peer).sent = own;
        return advertisement(routeCount());
    }

    private int routeCount() {
        return (int) Arrays.stream(own.delays).filter(Double::isFinite).count();
    }

    @Override
    public @Nullable Message news(int peer) {
        MeedLink link = byPeer.get(peer);
        int changed = 0;
        for (int to = 0; link.sent != null && to < own.delays.length; to++) {
            changed += own.differsAt(to, link.sent) ? 1 : 0;
        }
        if (changed == 0) {
            return null;
        }
        link.sent = own;
        return advertisement(changed);
    }

    /** The size covers a count, then a destination, a hop count and a delay for each route. */
    private VectorMessage advertisement(int routes) {
        return new VectorMessage(
                own, Message.bytesOf(routes) + routes * (Message.bytesOf(own.delays.length - 1) + 1 + Float.BYTES));
    }

    @Override
    public void receive(int peer, Message message) {
        byPeer.get(peer).received = ((VectorMessage) message).vector();
        reroute();
    }

    private DistanceVector contactRoutes() {
        if (contactRoutes == null) {
            contactRoutes = computeRoutes(true);
        }
        return contactRoutes;
    }

    @Override
    public Deadlines worthOffering(Destination destination, int peer) {
        return contactRoutes().nextHops[destination.index()] == peer ? Deadlines.ALL : Deadlines.NONE;
    }

    @Override
    public Decision decide(Packet packet, int peer) {
        DistanceVector best = contactRoutes();
        return Decision.of(
                best.nextHops[packet.destination().index()] == peer, () -> reason(best, packet.destination(), peer));
    }

    private Reason reason(DistanceVector best, Destination destination, int peer) {
        int to = destination.index();
        if (best.nextHops[to] == DistanceVector.NO_HOP) {
            return Reason.of("no route to " + destination.name() + " is known");
        }
        DistanceVector received = byPeer.get(peer).received;
        double theirs = received == null ? Double.POSITIVE_INFINITY : received.offeredTo(node.id(), to);
        String next = node.nameOf(best.nextHops[to]);
        Reason reason = Reason.of(
                        best.nextHops[to] == peer
                                ? next + " has the least expected delay"
                                : "the least expected delay is through " + next)
                .with("Delay from " + node.nameOf(peer), Double.isFinite(theirs) ? formatDelay(theirs) : "no route");
        return best.nextHops[to] == peer
                ? reason.with("Delay from " + node.nameOf(node.id()), formatDelay(own.delays[to]))
                : reason.with("Delay through " + next, formatDelay(best.delays[to]));
    }

    @Override
    public Belief belief(Destination destination) {
        DistanceVector best = contactRoutes();
        int to = destination.index();
        if (best.nextHops[to] == DistanceVector.NO_HOP) {
            return new Belief(Belief.NONE, "no route to " + destination.name());
        }
        return new Belief(
                        DelayLevels.OF_A_DAY.levelOf(best.delays[to] * Times.SECOND),
                        "expected delay " + formatDelay(best.delays[to]))
                .withNextHop(best.nextHops[to]);
    }

    @Override
    public String status(Packet packet) {
        int next = contactRoutes().nextHops[packet.destination().index()];
        if (next == DistanceVector.NO_HOP) {
            return "no route";
        }
        return node.inContactWith(next) ? "goes to " + node.nameOf(next) + " now" : "waits for " + node.nameOf(next);
    }

    private static String formatDelay(double seconds) {
        return Double.isFinite(seconds) ? Times.formatRounded(seconds * Times.SECOND) : "unknown";
    }

    @Override
    public long storageBytes() {
        return links.stream()
                .mapToLong(link -> Message.bytesOf(link.peer)
                        + 2L * Integer.BYTES * link.history.gapCount()
                        + advertisement(own.delays.length).bytes())
                .sum();
    }

    @Override
    public List<StateView> state(Focus focus) {
        List<StateView.Fact> routes = settings.destinations().stream()
                .filter(destination -> own.nextHops[destination.index()] != DistanceVector.NO_HOP)
                .limit(MAX_SHOWN)
                .map(destination -> new StateView.Fact(
                        "To " + destination.name(),
                        formatDelay(own.delays[destination.index()]),
                        "By way of " + node.nameOf(own.nextHops[destination.index()]) + ", in "
                                + Numbers.count(own.hops[destination.index()], "hop") + "."))
                .toList();
        List<StateView.Ranked> cheapest = links.stream()
                .filter(link -> Double.isFinite(link.cost))
                .sorted(Comparator.comparingDouble(link -> link.cost))
                .limit(MAX_SHOWN)
                .map(link -> new StateView.Ranked(link.peer, link.cost, formatDelay(link.cost)))
                .toList();
        return List.of(
                new StateView.Facts("Expected delays", routes),
                new StateView.Ranking(
                        "Cheapest links", "The mean wait for each, as of this node's latest contact.", cheapest));
    }
}
