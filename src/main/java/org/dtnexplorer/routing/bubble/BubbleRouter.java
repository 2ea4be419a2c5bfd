package org.dtnexplorer.routing.bubble;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.List;
import org.dtnexplorer.routing.Deadlines;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.social.Members;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

final class BubbleRouter implements Router {
    private final Node node;
    private final BubbleSettings settings;
    private final CommunityDetector detector;
    private final Ranks ranks;
    private final Int2LongOpenHashMap pastContactTime = new Int2LongOpenHashMap();
    private final Int2ObjectMap<Encounter> present = new Int2ObjectLinkedOpenHashMap<>();
    private long windowCloses = Times.NEVER;

    /** The ranks at the last change. They are up to date whenever a peer is in range. */
    private Profile own = new Profile(0, 0, null);

    private static final class Encounter {
        final long since;

        @Nullable
        Profile heard;

        @Nullable
        Circle theirs;

        @Nullable
        Profile told;

        int circleTold = -1;

        Encounter(long since) {
            this.since = since;
        }
    }

    BubbleRouter(Node node, BubbleSettings settings) {
        this.node = node;
        this.settings = settings;
        detector = new CommunityDetector(node.id(), settings);
        ranks = new Ranks(settings, node.observingSince());
    }

    Members community() {
        return detector.community();
    }

    @Override
    public void contactStarted(int peer) {
        present.put(peer, new Encounter(node.now()));
        // Ranks change only when a window closes or the community grows.
        if (ranks.meet(peer)) {
            own = currentRanks();
        }
        setAlarm();
    }

    @Override
    public void contactEnded(int peer) {
        befriendIfDue(peer);
        pastContactTime.addTo(peer, node.now() - present.remove(peer).since);
        // If an alarm is due at this instant, wake() handles it and sets the next one.
        if (nextAlarm() > node.now()) {
            setAlarm();
        }
    }

    @Override
    public void wake() {
        if (node.now() == windowCloses) {
            ranks.closeWindow();
            present.keySet().forEach(ranks::meet);
            changed();
        }
        present.keySet().forEach(this::befriendIfDue);
        setAlarm();
    }

    private void befriendIfDue(int peer) {
        if (familiarAt(peer) <= node.now()) {
            detector.befriend(peer, present.get(peer).theirs);
            changed();
        }
    }

    /** When a peer in range will become familiar, if the contact lasts. */
    private long familiarAt(int peer) {
        return detector.familiar().contains(peer)
                ? Times.NEVER
                : present.get(peer).since + settings.familiarAfter() - pastContactTime.get(peer);
    }

    private void setAlarm() {
        windowCloses = ranks.nextClosing(node.now());
        node.wakeAt(nextAlarm());
    }

    private long nextAlarm() {
        long next = windowCloses;
        for (int peer : present.keySet()) {
            next = Math.min(next, familiarAt(peer));
        }
        return next;
    }

    private void changed() {
        own = currentRanks();
        node.announce();
    }

    private Profile currentRanks() {
        return new Profile(ranks.rank(node.now(), peer -> true), ranks.rank(node.now(), community()::contains), null);
    }

    @Override
    public @Nullable Message greeting(int peer) {
        return news(peer);
    }

    @Override
    public @Nullable Message news(int peer) {
        Encounter encounter = present.get(peer);
        boolean circleChanged = encounter.circleTold != detector.version();
        if (!circleChanged && own.ranksAs(encounter.told)) {
            return null;
        }
        encounter.told = own;
        encounter.circleTold = detector.version();
        return circleChanged ? new Profile(own.globalRank(), own.localRank(), detector.circle()) : own;
    }

    @Override
    public void receive(int peer, Message message) {
        Profile profile = (Profile) message;
        Encounter encounter = present.get(peer);
        encounter.heard = profile;
        if (profile.circle() != null) {
            encounter.theirs = profile.circle();
            int before = detector.version();
            detector.hear(peer, profile.circle());
            if (detector.version() != before) {
                changed();
            }
        }
    }

    @Override
    public Deadlines worthOffering(Destination destination, int peer) {
        return decide(destination, peer).forwards() ? Deadlines.ALL : Deadlines.NONE;
    }

    @Override
    public Decision decide(Packet packet, int peer) {
        return decide(packet.destination(), peer);
    }

    private Decision decide(Destination destination, int peer) {
        Encounter encounter = present.get(peer);
        Profile heard = encounter.heard;
        if (heard == null || encounter.theirs == null) {
            return Decision.keep(() -> node.nameOf(peer) + " has not yet told its community and ranks");
        }
        boolean inTheirs = encounter.theirs.community().containsAny(destination.nodes());
        boolean inOurs = community().containsAny(destination.nodes());
        if (inTheirs != inOurs) {
            return new Decision(
                    inTheirs,
                    () -> destination.name() + " is in the community of " + node.nameOf(inOurs ? node.id() : peer)
                            + " and not in that of " + node.nameOf(inOurs ? peer : node.id()));
        }
        double theirRank = inOurs ? heard.localRank() : heard.globalRank();
        double ourRank = inOurs ? own.localRank() : own.globalRank();
        return new Decision(
                theirRank > ourRank,
                () -> destination.name()
                        + (inOurs
                                ? " is in both communities, and the local"
                                : " is in neither community, and the global")
                        + " rank of " + node.nameOf(peer) + ", " + Numbers.against(theirRank, ourRank)
                        + (theirRank > ourRank ? ", is above " : ", is not above ")
                        + Numbers.against(ourRank, theirRank));
    }

    @Override
    public long storageBytes() {
        // A total of contact time is needed only until the peer is familiar.
        long timers = pastContactTime
                .keySet()
                .intStream()
                .filter(peer -> !detector.familiar().contains(peer))
                .mapToLong(peer -> Message.bytesOf(peer) + Integer.BYTES)
                .sum();
        return detector.circle().bytes() + timers + ranks.storageBytes();
    }

    @Override
    public List<StateView> state(Focus focus) {
        Profile now = currentRanks();
        String window = Times.rounded((double) settings.window());
        String when = settings.centrality() == Bubble.Centrality.S_WINDOW
                ? "in the last window of " + window + "."
                : "in " + window + ", on average.";
        return List.of(
                new StateView.Facts(
                        "Ranks",
                        List.of(
                                new StateView.Fact(
                                        "Global rank", Numbers.fixed(now.globalRank(), 2), "Peers met " + when),
                                new StateView.Fact(
                                        "Local rank", Numbers.fixed(now.localRank(), 2), "Members met " + when))),
                new StateView.NodeSet(
                        "Community",
                        "The node, its familiar peers, and those whose own circles overlap with it.",
                        community().list(),
                        StateView.Mark.HALO),
                new StateView.NodeSet(
                        "Familiar set",
                        "Peers that it has spent " + Times.rounded((double) settings.familiarAfter()) + " with.",
                        detector.familiar().list(),
                        StateView.Mark.TIE));
    }
}
