package org.dtnexplorer.study;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.ExchangeRecorder;
import org.dtnexplorer.routing.reaper.ReaperGrids;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.study.LookupWalkthrough;
import org.dtnexplorer.routing.reaper.study.MeetingWalkthrough;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.sim.EventKind;
import org.dtnexplorer.sim.PacketCopy;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.SimulationObserver;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.trace.Trace;
import org.jspecify.annotations.Nullable;

/** One contact, run again in a copy of the simulation, with what its two routers exchanged and decided. */
final class MeetingReplay implements SimulationObserver {
    private static final int PACKETS_SEARCHED = 200;

    final int first;
    final int second;
    final long start;

    private final RunHistory history;
    private final Focus focus;
    private final Simulation copy;
    private final Map<Integer, ExchangeRecorder> recorders = new HashMap<>();
    private final Map<Integer, List<Packet>> sent = new HashMap<>();
    private final Optional<ReaperGrids> grids;
    private Map<Integer, List<StateView>> cards = Map.of();
    private @Nullable PacketChoice choice;
    private boolean transferSeen;

    /** A carrier's decision on one packet, with the two cards as they were then. */
    record PacketChoice(
            int carrier,
            Packet packet,
            boolean forwards,
            String reason,
            Map<Integer, List<StateView>> cards,
            Optional<Walkthrough> lookup) {}

    MeetingReplay(RunHistory history, int contact, Focus focus) {
        this.history = history;
        this.focus = focus;
        Trace trace = history.world().trace();
        first = trace.first(contact);
        second = trace.second(contact);
        start = trace.start(contact);
        copy = new Run(history).seek(start - 1).simulation();
        grids = history.routing() instanceof ReaperSettings settings
                        && destination().isPresent()
                ? Optional.of(new ReaperGrids(settings, start, history::nameOf))
                : Optional.empty();
        if (grids.isPresent()) {
            for (int sender : ends()) {
                ExchangeRecorder recorder = new ExchangeRecorder(
                        sender, other(sender), destination().orElseThrow());
                recorders.put(sender, recorder);
                ends().forEach(end -> reaper(end).attach(recorder));
            }
        }
        copy.setObserver(this);
        copy.runTo(start);
        cards = cards.isEmpty() ? presentCards() : cards;
        copy.runTo(Math.max(start, Math.min(trace.end(contact), history.world().end())));
    }

    IntList ends() {
        return IntList.of(first, second);
    }

    int other(int end) {
        return first + second - end;
    }

    String name(int node) {
        return history.nameOf(node);
    }

    Optional<Destination> destination() {
        return history.world().traffic().destinations().stream()
                .filter(each -> each.index() == focus.destination())
                .findFirst();
    }

    /** Present under REAPER, if there is a destination. */
    Optional<ReaperGrids> reaperGrids() {
        return grids;
    }

    /** The two nodes' cards, once they have greeted each other. */
    Map<Integer, List<StateView>> cards() {
        return cards;
    }

    /** The decision on the first packet that passed, or else on the first that could have. */
    Optional<PacketChoice> choice() {
        return Optional.ofNullable(choice);
    }

    List<Packet> sentBy(int end) {
        return sent.getOrDefault(end, List.of());
    }

    /** Empty if the pair has no beta-frame, or the receiver is the destination. */
    Optional<Walkthrough> sFrameFrom(int sender) {
        return Optional.ofNullable(recorders.get(sender))
                .flatMap(ExchangeRecorder::exchange)
                .filter(exchange -> !exchange.beta().isEmpty())
                .map(exchange -> MeetingWalkthrough.of(
                        grids.orElseThrow(),
                        sender,
                        other(sender),
                        destination().orElseThrow(),
                        exchange));
    }

    @Override
    public void beforeScheduling() {
        if (choice != null || !copy.inspect().peers(first).contains(second)) {
            return;
        }
        cards = cards.isEmpty() ? presentCards() : cards;
        for (int carrier : ends()) {
            copy.inspect().buffer(carrier, PACKETS_SEARCHED).stream()
                    .map(PacketCopy::packet)
                    .filter(packet -> choice == null && isShown(packet))
                    .findFirst()
                    .ifPresent(packet -> copy.inspect()
                            .decision(carrier, other(carrier), packet)
                            .ifPresent(decision -> record(carrier, packet, decision)));
        }
    }

    @Override
    public void onTransferStart(int node, int peer, Packet packet) {
        if (!transferSeen && isPair(node, peer) && isShown(packet)) {
            transferSeen = true;
            record(
                    node,
                    packet,
                    packet.destination().contains(peer)
                            ? Decision.forward(() -> name(peer) + " is its destination")
                            : copy.inspect().router(node).decide(packet, peer));
        }
    }

    @Override
    public void onSent(EventKind kind, int node, int peer, Packet packet, boolean copyKept) {
        if (isPair(node, peer)) {
            sent.computeIfAbsent(node, any -> new ArrayList<>()).add(packet);
        }
    }

    private boolean isPair(int node, int peer) {
        return ends().contains(node) && peer == other(node);
    }

    /** REAPER's cards show the t-frames of one destination, which say nothing about other packets. */
    private boolean isShown(Packet packet) {
        return grids.isEmpty() || packet.destination().index() == focus.destination();
    }

    private void record(int carrier, Packet packet, Decision decision) {
        Optional<Walkthrough> lookup = grids.filter(any -> !packet.destination().contains(other(carrier)))
                .map(any -> LookupWalkthrough.of(reaper(carrier), packet.destination(), packet.deadline()));
        choice = new PacketChoice(
                carrier, packet, decision.forwards(), decision.reason().get(), presentCards(), lookup);
    }

    private ReaperRouter reaper(int node) {
        return (ReaperRouter) copy.inspect().router(node);
    }

    private Map<Integer, List<StateView>> presentCards() {
        SimulationView view = copy.inspect();
        return Map.of(first, NodeCards.of(view.state(first, focus)), second, NodeCards.of(view.state(second, focus)));
    }
}
