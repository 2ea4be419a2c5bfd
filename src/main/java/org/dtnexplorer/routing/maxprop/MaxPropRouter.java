package org.dtnexplorer.routing.maxprop;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Header;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.units.Numbers;
import org.jspecify.annotations.Nullable;

final class MaxPropRouter implements Router {
    private static final int MAX_SHOWN = 12;
    private final Node node;
    private final MaxProp.MaxPropSettings settings;
    private Likelihoods own;

    /** By node, the newest vector known, and the value of {@code changes} when it was stored. */
    private final Int2ObjectMap<KnownVector> known = new Int2ObjectLinkedOpenHashMap<>();

    private long changes;

    /** Packets known to be delivered, in the order in which this node learned of them. */
    private final List<Packet> acknowledged = new ArrayList<>();

    private final BitSet isAcknowledged = new BitSet();
    private final Int2ObjectMap<SyncState> synced = new Int2ObjectOpenHashMap<>();
    private final Int2IntOpenHashMap hops = new Int2IntOpenHashMap();
    private double @Nullable [] costs;

    @Shared
    private record KnownVector(Likelihoods likelihoods, long change, int from) {}

    /** How many changes and acknowledgements have been sent to a peer. */
    @Shared
    private record SyncState(long changes, int acknowledgements) {}

    @Shared
    private record Update(List<Likelihoods> likelihoods, List<Packet> acknowledged, int bytes) implements Message {}

    @Shared
    private record HopCount(int count) implements Header {
        @Override
        public int bytes() {
            return Message.bytesOf(count);
        }
    }

    MaxPropRouter(Node node, MaxProp.MaxPropSettings settings) {
        this.node = node;
        this.settings = settings;
        own = new Likelihoods(node.id());
    }

    @Override
    public void contactStarted(int peer) {
        own = own.afterMeeting(peer, node.now());
        store(own, node.id());
    }

    private void store(Likelihoods likelihoods, int from) {
        known.put(likelihoods.owner, new KnownVector(likelihoods, ++changes, from));
        costs = null;
    }

    @Override
    public Message greeting(int peer) {
        SyncState before = synced.getOrDefault(peer, new SyncState(0, 0));
        List<Likelihoods> fresh = known.values().stream()
                .filter(entry ->
                        entry.change() > before.changes() && entry.from() != peer && entry.likelihoods().owner != peer)
                .map(KnownVector::likelihoods)
                .toList();
        return buildUpdate(peer, fresh, changes);
    }

    @Override
    public @Nullable Message news(int peer) {
        SyncState before = synced.get(peer);
        return before == null || before.acknowledgements() == acknowledged.size()
                ? null
                : buildUpdate(peer, List.of(), before.changes());
    }

    private Update buildUpdate(int peer, List<Likelihoods> likelihoods, long changesSent) {
        int from = synced.getOrDefault(peer, new SyncState(0, 0)).acknowledgements();
        List<Packet> fresh = acknowledged.subList(from, acknowledged.size()).stream()
                .filter(packet -> packet.deadline() > node.now())
                .toList();
        synced.put(peer, new SyncState(changesSent, acknowledged.size()));
        int bytes = Message.bytesOf(likelihoods.size())
                + likelihoods.stream()
                        .mapToInt(each -> each.bytes(settings.nodes()))
                        .sum();
        return new Update(likelihoods, fresh, bytes + Message.bytesOf(fresh.size()) + Integer.BYTES * fresh.size());
    }

    @Override
    public void receive(int peer, Message message) {
        Update update = (Update) message;
        for (Likelihoods likelihoods : update.likelihoods()) {
            KnownVector before = known.get(likelihoods.owner);
            if (likelihoods.owner != node.id() && (before == null || likelihoods.isNewerThan(before.likelihoods()))) {
                store(likelihoods, peer);
            }
        }
        update.acknowledged().forEach(this::acknowledge);
    }

    private void acknowledge(Packet packet) {
        if (!isAcknowledged.get(packet.index())) {
            isAcknowledged.set(packet.index());
            acknowledged.add(packet);
            node.announce();
        }
        node.purge(packet);
    }

    @Override
    public void packetCame(Packet packet, @Nullable Header header) {
        if (packet.destination().contains(node.id()) || isAcknowledged.get(packet.index())) {
            acknowledge(packet);
        } else if (header instanceof HopCount made) {
            hops.put(packet.index(), made.count());
        }
    }

    @Override
    public Header packetSent(Packet packet, int peer) {
        return new HopCount(hops.get(packet.index()) + 1);
    }

    @Override
    public void packetGone(Packet packet) {
        hops.remove(packet.index());
    }

    private double costTo(Destination destination) {
        if (costs == null) {
            costs = Likelihoods.costsFrom(
                    node.id(),
                    settings.nodes(),
                    owner -> known.containsKey(owner) ? known.get(owner).likelihoods() : null);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < destination.nodes().size(); at++) {
            least = Math.min(least, costs[destination.nodes().getInt(at)]);
        }
        return least;
    }

    private int rank(Packet packet) {
        return Math.min(settings.fewHops(), hops.get(packet.index()));
    }

    @Override
    public Comparator<Packet> order(int peer) {
        return Comparator.comparingInt(this::rank).thenComparingDouble(packet -> costTo(packet.destination()));
    }

    @Override
    public Decision decide(Packet packet, int peer) {
        return Decision.forward(() -> node.nameOf(peer) + " has no copy yet; with "
                + Numbers.count(hops.get(packet.index()), "hop") + " made, it goes "
                + (rank(packet) < settings.fewHops()
                        ? "among the first"
                        : "by its cost, " + formatCost(costTo(packet.destination()))));
    }

    private static String formatCost(double cost) {
        return Double.isFinite(cost) ? Numbers.brief(cost) : "which is unknown";
    }

    @Override
    public long storageBytes() {
        return known.values().stream()
                        .mapToLong(entry -> entry.likelihoods().bytes(settings.nodes()))
                        .sum()
                + Integer.BYTES * liveAcknowledgements();
    }

    private long liveAcknowledgements() {
        return acknowledged.stream()
                .filter(packet -> packet.deadline() > node.now())
                .count();
    }

    @Override
    public List<StateView> state(Focus focus) {
        return List.of(
                new StateView.Facts(
                        "What it has heard",
                        List.of(
                                new StateView.Fact(
                                        "Likelihoods",
                                        "of " + Numbers.count(known.size(), "node"),
                                        "From these it works out the cost of each path."),
                                new StateView.Fact(
                                        "Acknowledged",
                                        Numbers.count(liveAcknowledgements(), "packet"),
                                        "Delivered, and not yet past their deadline."))),
                StateView.Ranking.of(
                        "Likelihood of meeting next",
                        "Each meeting halves the others.",
                        settings.nodes(),
                        own::of,
                        MAX_SHOWN,
                        Numbers::brief));
    }
}
