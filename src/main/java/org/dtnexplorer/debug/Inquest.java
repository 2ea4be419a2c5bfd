package org.dtnexplorer.debug;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.analysis.LastChances;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.reaper.study.Leg;
import org.dtnexplorer.sim.EventKind;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.units.Times;

/**
 * Finds why packets were lost. The contact trace gives the last time at which each copy could still have reached its
 * destination. The run is then replayed to that time, to ask the carrier's router for its decision.
 */
final class Inquest {
    private final Lane lane;
    private final Plans plans;
    private final boolean inWords;
    private final BiConsumer<Packet, Loss> found;
    private final List<Visit> visits = new ArrayList<>();

    /** A packet that was created but not delivered. */
    record Case(Packet packet, Fate fate, Supplier<List<Stay>> stays) {}

    private record Visit(long time, Consumer<Inspection> look) {}

    private record Link(int holder, int peer) {}

    private Inquest(Lane lane, boolean inWords, BiConsumer<Packet, Loss> found) {
        this.lane = lane;
        this.inWords = inWords;
        this.found = found;
        plans = new Plans(lane);
    }

    /** Reports a loss for each packet. Without {@code withText} the sentences are empty, which is much faster. */
    static void hold(Lane lane, boolean brokeDown, List<Case> cases, boolean inWords, BiConsumer<Packet, Loss> found) {
        Inquest inquest = new Inquest(lane, inWords, found);
        cases.stream()
                .filter(each -> !inquest.isPlain(each, brokeDown))
                .collect(Collectors.groupingBy(
                        each -> each.packet().destination().index()))
                .values()
                .forEach(inquest::examine);
        inquest.visits.sort(Comparator.comparingLong(Visit::time));
        Run run = new Run(lane);
        for (Visit visit : inquest.visits) {
            visit.look().accept(run.seek(visit.time()).simulation().inspect());
        }
    }

    /** The first time that is too late: the deadline, or just after the run. */
    static long horizon(Lane lane, Packet packet) {
        return Math.min(packet.deadline(), lane.world().end() + 1);
    }

    private boolean isPlain(Case lost, boolean brokeDown) {
        Packet packet = lost.packet();
        boolean held = lost.fate() == Fate.HELD;
        if (lost.fate() != Fate.OVERFLOWED && !(held && (brokeDown || packet.deadline() != Times.NEVER))) {
            return false;
        }
        Stay last = lost.stays().get().stream()
                .max(Comparator.comparingLong(Stay::until).thenComparingLong(Stay::from))
                .orElseThrow();
        String node = lane.nameOf(last.node());
        if (!held) {
            report(
                    packet,
                    Cause.OVERFLOW,
                    last.until(),
                    last.node(),
                    () -> "the buffer of " + node + " was full, and its last copy was dropped");
        } else {
            report(
                    packet,
                    brokeDown ? Cause.BREAKDOWN : Cause.RUN_ENDED,
                    lane.world().end(),
                    last.node(),
                    () -> "it was still at " + node + " when the "
                            + (brokeDown ? "protocol threw" : "run ended, before its deadline"));
        }
        return true;
    }

    private void examine(List<Case> cases) {
        LastChances chances = new LastChances(
                lane.world().trace(),
                cases.get(0).packet().destination().nodes(),
                cases.stream().mapToLong(each -> each.packet().created()).min().orElseThrow(),
                cases.stream()
                        .mapToLong(each -> horizon(lane, each.packet()))
                        .max()
                        .orElseThrow());
        for (Case lost : cases) {
            Cancellation.check();
            examine(lost.packet(), lost.stays().get(), node -> chances.tooLateAt(node, horizon(lane, lost.packet())));
        }
    }

    private void examine(Packet packet, List<Stay> stays, IntToLongFunction tooLateAt) {
        int last = -1;
        long lostAt = Long.MIN_VALUE;
        for (int at = 0; at < stays.size(); at++) {
            Stay stay = stays.get(at);
            long tooLate = tooLateAt.applyAsLong(stay.node());
            if (tooLate > stay.from() && Math.min(tooLate, stay.until()) >= lostAt) {
                last = at;
                lostAt = Math.min(tooLate, stay.until());
            }
        }
        if (last < 0) {
            report(
                    packet,
                    Cause.NO_PATH,
                    packet.created(),
                    packet.source(),
                    () -> "no chain of contacts led from " + lane.nameOf(packet.source()) + " to "
                            + packet.destination().name()
                            + (packet.deadline() == Times.NEVER ? " before the run ended" : " by the deadline"));
            return;
        }
        Stay stay = stays.get(last);
        long time = lostAt;
        // If two copies lose their chance at the same instant, prefer the dropped one as the cause.
        Stay dropped = stays.stream()
                .filter(each -> each.until() == time
                        && each.endedBy(EventKind.OVERFLOWED)
                        && tooLateAt.applyAsLong(each.node()) > time)
                .findFirst()
                .orElse(null);
        if (dropped == null && time == tooLateAt.applyAsLong(stay.node())) {
            BitSet safe = new BitSet();
            IntStream.range(0, lane.world().trace().nodeCount())
                    .filter(node -> tooLateAt.applyAsLong(node) > time)
                    .forEach(safe::set);
            lastChance(packet, stays.subList(0, last + 1), time - 1, safe);
        } else if (dropped == null) {
            deadEnd(packet, stay.node(), stays.get(last + 1));
        } else {
            report(
                    packet,
                    Cause.OVERFLOW,
                    time,
                    dropped.node(),
                    () -> lane.nameOf(dropped.node()) + " had no room for the last copy that could still arrive");
        }
    }

    private void deadEnd(Packet packet, int from, Stay next) {
        Supplier<String> handed = () -> handed(from, next);
        if (!plans.exist()) {
            report(packet, Cause.DEAD_END, next.from(), next.node(), handed);
            return;
        }
        visits.add(new Visit(next.from(), view -> {
            Optional<Leg> missed = plans.firstMissed(plans.of(view, next.node(), packet, next.from()), next.from());
            report(
                    packet,
                    missed.isPresent() ? Cause.MEETING_MISSED : Cause.DEAD_END,
                    next.from(),
                    next.node(),
                    () -> handed.get()
                            + missed.map(leg -> ": " + plans.missed(leg)).orElse(""));
        }));
    }

    private String handed(int from, Stay next) {
        return lane.nameOf(from) + " could still get it there, but at "
                + lane.clock().toSecond(next.from()) + " it went to " + lane.nameOf(next.node()) + ", which could not";
    }

    /** {@code safe} holds the nodes from which the packet could still arrive after {@code time}. */
    private void lastChance(Packet packet, List<Stay> stays, long time, BitSet safe) {
        Stay stay = stays.get(stays.size() - 1);
        List<Leg> missed = new ArrayList<>(0);
        if (plans.exist()) {
            // Check the plan on arrival too: after a missed meeting, the t-frame no longer shows it.
            visits.add(new Visit(
                    stay.from(),
                    view -> plans.firstMissed(plans.of(view, stay.node(), packet, stay.from()), stay.from())
                            .ifPresent(missed::add)));
        }
        visits.add(new Visit(time, view -> {
            Link link = wayOut(view, packet, safe);
            Decision decision =
                    view.decision(link.holder(), link.peer(), packet).orElseThrow();
            // Returning to a node that it left in this contact is no chance: the engine forbids it.
            long met = view.contactSince(link.holder(), link.peer());
            boolean wayBack = !decision.forwards()
                    && stays.stream()
                            .anyMatch(each -> each.node() == link.peer()
                                    && each.endedBy(EventKind.HANDED_OVER)
                                    && each.until() >= met);
            Supplier<String> chance = () -> "its last chance was the contact of " + lane.nameOf(link.holder())
                    + " with " + lane.nameOf(link.peer()) + " until "
                    + lane.clock().toSecond(time + 1);
            Supplier<String> kept = () -> wayBack
                    ? handed(link.peer(), stay)
                    : chance.get() + ", where it was kept: " + decision.reason().get();
            List<Leg> plan = plans.of(view, link.holder(), packet, time);
            Optional<Leg> failed =
                    plans.firstMissed(plan, time).or(() -> missed.stream().findFirst());
            if (decision.forwards()) {
                report(
                        packet,
                        Cause.SHORT_OR_BUSY,
                        time,
                        link.holder(),
                        () -> chance.get()
                                + (view.isSending(link.holder(), link.peer(), packet)
                                        ? ", and the transfer did not finish in time"
                                        : ", and its turn on the link never came"));
            } else if (failed.isPresent()) {
                report(
                        packet,
                        Cause.MEETING_MISSED,
                        time,
                        link.holder(),
                        () -> plans.missed(failed.get()) + ". " + StringUtils.capitalize(kept.get()));
            } else if (wayBack) {
                report(packet, Cause.DEAD_END, stay.from(), stay.node(), kept);
            } else {
                report(
                        packet,
                        plans.exist() && plan.isEmpty() ? Cause.NO_ROUTE : Cause.PASSED_UP,
                        time,
                        link.holder(),
                        kept);
            }
        }));
    }

    /** The first link of the shortest chain of present contacts from any holder to a safe node. */
    private static Link wayOut(Inspection view, Packet packet, BitSet safe) {
        IntList reached = new IntArrayList(view.holders(packet));
        Int2ObjectMap<Link> firstLinks = new Int2ObjectOpenHashMap<>();
        for (int at = 0; at < reached.size(); at++) {
            int node = reached.getInt(at);
            for (int peer : view.peers(node)) {
                if (!reached.contains(peer)) {
                    Link first = firstLinks.getOrDefault(node, new Link(node, peer));
                    if (safe.get(peer)) {
                        return first;
                    }
                    firstLinks.put(peer, first);
                    reached.add(peer);
                }
            }
        }
        throw new IllegalStateException(packet.id() + " has no way out at its last chance");
    }

    private void report(Packet packet, Cause cause, long time, int node, Supplier<String> sentence) {
        found.accept(packet, new Loss(cause, time, node, inWords ? sentence.get() : ""));
    }
}
