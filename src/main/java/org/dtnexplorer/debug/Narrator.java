package org.dtnexplorer.debug;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtnexplorer.debug.Story.Action;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.reaper.study.Leg;
import org.dtnexplorer.sim.Breakdown;
import org.dtnexplorer.sim.Copy;
import org.dtnexplorer.sim.EventKind;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.sim.Observer;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.units.Rates;
import org.dtnexplorer.units.Sizes;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** Builds a packet's history by replaying the run and recording each forwarding decision and its reason. */
final class Narrator implements Observer {
    /** The packet's lifetime is replayed in this many chunks, so that tracing can stop early. */
    private static final int STRIDES = 1000;

    private final Lane lane;
    private final Packet packet;
    private final Simulation simulation;
    private final Inspection view;
    private final Plans plans;
    private final EventLog log;
    private final IntSet holders = new IntLinkedOpenHashSet();
    private final Map<Link, Chance> chances = new HashMap<>();
    private final List<Story.Entry> entries = new ArrayList<>();
    private final List<Story.Hop> hops = new ArrayList<>();
    private List<Leg> plan = List.of();
    private long plannedAt;
    private @Nullable Leg awaited;
    private boolean over;

    private record Link(int node, int peer) {}

    /** The current decision on a link, and the transfer that it led to. */
    private static final class Chance {
        final boolean forwards;
        final long since;
        long sentAt = Times.NEVER;
        String reason = "";

        Chance(boolean forwards, long since) {
            this.forwards = forwards;
            this.since = since;
        }
    }

    private Narrator(Lane lane, Packet packet, Simulation simulation) {
        this.lane = lane;
        this.packet = packet;
        this.simulation = simulation;
        view = simulation.inspect();
        plans = new Plans(lane);
        log = new EventLog(lane, simulation::now);
    }

    static Story tell(Lane lane, Packet packet) {
        long end = Math.min(packet.deadline(), lane.world().end());
        long start = Math.min(packet.created() - 1, end);
        Run run = new Run(lane).seek(start);
        Narrator narrator = new Narrator(lane, packet, run.simulation());
        run.simulation().observe(narrator);
        for (long time = start; time < end && !narrator.over; ) {
            time = Math.min(end, time + 1 + (end - start) / STRIDES);
            run.playTo(time);
        }
        return narrator.story();
    }

    @Override
    public void saw(EventKind kind, int node, int peer, @Nullable Packet subject) {
        if (over) {
            return;
        }
        if (kind == EventKind.CONTACT_ENDED) {
            parted(node, peer);
            parted(peer, node);
        } else if (subject != null && subject.index() == packet.index()) {
            log.saw(kind, node, peer, subject);
            int loser = Stay.loserIn(log, log.size() - 1, lane.routing().replicates());
            int gainer = Stay.gainerIn(log, log.size() - 1);
            record(kind, node, peer);
            if (loser >= 0) {
                holders.remove(loser);
                chances.keySet().removeIf(link -> link.node() == loser);
                awaited = null;
            }
            if (gainer >= 0) {
                holders.add(gainer);
            }
            over = kind == EventKind.DELIVERED || holders.isEmpty();
        }
    }

    private void record(EventKind kind, int node, int peer) {
        switch (kind) {
            case CREATED -> add(Action.CREATED, node, peer, purpose());
            case HANDED_OVER, DELIVERED -> {
                Chance chance = Objects.requireNonNull(chances.remove(new Link(node, peer)));
                hops.add(new Story.Hop(
                        node, peer, view.contactSince(node, peer), chance.sentAt, simulation.now(), chance.reason));
                long waited = chance.sentAt - chance.since;
                add(
                        kind == EventKind.DELIVERED ? Action.DELIVERED : Action.HANDED_OVER,
                        node,
                        peer,
                        chance.reason
                                + (waited < Times.SECOND
                                        ? ""
                                        : "; it waited " + Times.rounded((double) waited) + " for the link"));
            }
            case ABORTED -> {
                Chance chance = Objects.requireNonNull(chances.remove(new Link(node, peer)));
                add(
                        Action.ABORTED,
                        node,
                        peer,
                        "the transfer was cut off after " + Times.rounded((double) (simulation.now() - chance.sentAt))
                                + ", and takes "
                                + Times.rounded((double) Rates.transferTime(
                                        packet.size(), lane.world().linkRate())));
            }
            case OVERFLOWED ->
                add(
                        Action.OVERFLOWED,
                        node,
                        peer,
                        "the buffer of " + Sizes.rounded((double) lane.world().bufferSize()) + " had no room for it");
            default -> {
                // Expiry is reported once, as the packet's fate, and not for each copy.
            }
        }
    }

    private String purpose() {
        return Sizes.rounded((double) packet.size()) + " for "
                + packet.destination().name()
                + (packet.deadline() == Times.NEVER
                        ? ", with no deadline"
                        : ", due by " + lane.clock().toSecond(packet.deadline()));
    }

    private void parted(int node, int peer) {
        Chance chance = chances.isEmpty() ? null : chances.remove(new Link(node, peer));
        if (chance != null && chance.forwards) {
            add(
                    Action.MISSED,
                    node,
                    peer,
                    "it was to be sent, but the link was busy for the "
                            + Times.rounded((double) (simulation.now() - chance.since)) + " until the contact ended");
        }
    }

    @Override
    public void deciding() {
        if (over) {
            return;
        }
        for (int node : holders) {
            followPlan(node);
            for (int peer : view.peers(node)) {
                weigh(node, peer);
            }
        }
    }

    /** Records a decision when a forwarding opportunity begins, and again if the decision changes. */
    private void weigh(int node, int peer) {
        Link link = new Link(node, peer);
        Chance before = chances.get(link);
        if (before != null && before.sentAt != Times.NEVER) {
            return;
        }
        if (holders.contains(peer)) {
            chances.remove(link);
            return;
        }
        Decision decision = view.decision(node, peer, packet).orElseThrow();
        if (before == null || before.forwards != decision.forwards()) {
            chances.put(link, new Chance(decision.forwards(), simulation.now()));
            if (!decision.forwards()) {
                add(Action.KEPT, node, peer, decision.reason().get());
            }
        }
    }

    private void followPlan(int node) {
        long now = simulation.now();
        if (awaited != null && awaited.by() <= now) {
            entries.add(new Story.Entry(awaited.by(), Action.WAITED, node, awaited.to(), plans.missed(awaited)));
        }
        Optional<Leg> next = plans.nextLeg(view, node, packet, now);
        if (plan.isEmpty() && next.isPresent()) {
            plan = plans.of(view, node, packet, now);
            plannedAt = now;
        }
        awaited = next.filter(leg -> !view.peers(node).contains(leg.to())).orElse(null);
    }

    @Override
    public void sending(int node, int peer, Packet sent) {
        if (!over && sent.index() == packet.index()) {
            Chance chance = Objects.requireNonNull(chances.get(new Link(node, peer)));
            chance.sentAt = simulation.now();
            chance.reason =
                    view.decision(node, peer, packet).orElseThrow().reason().get();
        }
    }

    private void add(Action action, int node, int peer, String reason) {
        entries.add(new Story.Entry(simulation.now(), action, node, peer, reason));
    }

    private Story story() {
        Fate fate = view.fate(packet);
        List<Stay> stays = Stay.of(
                log,
                IntArrayList.toList(IntStream.range(0, log.size())),
                lane.routing().replicates());
        Optional<Breakdown> breakdown = simulation.breakdown();
        List<Loss> losses = new ArrayList<>();
        if (fate == Fate.NOT_YET_CREATED) {
            String why = breakdown.isPresent() ? "the protocol throws" : "the run ends";
            entries.add(new Story.Entry(
                    packet.created(),
                    Action.CREATED,
                    packet.source(),
                    NO_PEER,
                    "it would be " + purpose() + ", but " + why + " before it is made"));
        } else if (fate != Fate.DELIVERED) {
            Inquest.hold(
                    lane,
                    breakdown.isPresent(),
                    List.of(new Inquest.Case(packet, fate, () -> stays)),
                    true,
                    (lost, loss) -> losses.add(loss));
            conclude(
                    fate,
                    losses.get(0),
                    breakdown.map(Breakdown::time).orElse(lane.world().end()));
        }
        entries.sort(Comparator.comparingLong(Story.Entry::time));
        IntList path = view.furthestCopy(packet).map(Copy::path).orElse(IntList.of());
        return new Story(
                lane,
                packet,
                fate,
                path,
                List.copyOf(entries),
                List.copyOf(hops),
                stays,
                plan,
                plannedAt,
                losses.stream().findFirst());
    }

    private void conclude(Fate fate, Loss loss, long runEnd) {
        String reason = loss.sentence();
        if (fate == Fate.OVERFLOWED) {
            Story.Entry dropped = entries.remove(entries.size() - 1);
            entries.add(new Story.Entry(dropped.time(), Action.OVERFLOWED, dropped.node(), NO_PEER, reason));
        } else {
            int holder = view.furthestCopy(packet).orElseThrow().holder();
            entries.add(new Story.Entry(
                    Math.min(packet.deadline(), runEnd),
                    fate == Fate.EXPIRED ? Action.EXPIRED : Action.HELD,
                    holder,
                    NO_PEER,
                    reason));
        }
    }
}
