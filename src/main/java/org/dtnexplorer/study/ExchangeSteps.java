package org.dtnexplorer.study;

import static org.dtnexplorer.routing.reaper.study.MeetingWalkthrough.BETA;
import static org.dtnexplorer.routing.reaper.study.MeetingWalkthrough.OFFER;
import static org.dtnexplorer.routing.reaper.study.MeetingWalkthrough.OFFER_LINE;
import static org.dtnexplorer.routing.reaper.study.MeetingWalkthrough.RECEIVER;
import static org.dtnexplorer.routing.reaper.study.MeetingWalkthrough.REFUSE_LINE;
import static org.dtnexplorer.routing.reaper.study.MeetingWalkthrough.RESET_LINE;
import static org.dtnexplorer.routing.reaper.study.MeetingWalkthrough.SENDER;
import static org.dtnexplorer.routing.reaper.study.MeetingWalkthrough.TAKE_LINE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.study.MeetingWalkthrough;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** REAPER's part of a meeting: the beta-frame, the s-frames that are built, and the t-frames that take them in. */
final class ExchangeSteps {
    static final String BETA_FRAME = "Beta-frame";
    static final String LOOKUP = "Lookup";

    private static final String S_FRAME = "s-frame";
    private static final String T_FRAME = "t-frame";

    private final MeetingReplay meeting;
    private final List<Offer> offers = new ArrayList<>();

    /** One direction. Its stages before {@code built} build the s-frame, and the others apply it. */
    private record Offer(int sender, int receiver, List<Walkthrough.Stage> stages, int built) {
        StateView.Grid first(int panel) {
            return stages.get(0).grids().get(panel);
        }

        StateView.Grid last(int panel) {
            return stages.get(stages.size() - 1).grids().get(panel);
        }

        boolean isEmpty() {
            return last(OFFER).cells().isEmpty() && changes().isEmpty();
        }

        /** The receiver's cells that were filled or emptied. */
        List<StateView.Spot> changes() {
            List<StateView.GridCell> before = first(RECEIVER).cells();
            List<StateView.GridCell> after = last(RECEIVER).cells();
            return Stream.concat(
                            after.stream()
                                    .filter(cell -> !before.contains(cell))
                                    .map(cell -> spot(cell, StateView.Light.TAKEN)),
                            before.stream()
                                    .filter(cell -> after.stream()
                                            .noneMatch(now -> now.row() == cell.row() && now.column() == cell.column()))
                                    .map(cell -> spot(cell, StateView.Light.REFUSED)))
                    .toList();
        }

        List<Walkthrough.Stage> atLine(int line) {
            return stages.stream().filter(stage -> stage.line() == line).toList();
        }

        /** The cells of a panel that are lit at any stage of a line. */
        List<StateView.Spot> spots(int line, int panel) {
            return atLine(line).stream()
                    .flatMap(stage -> stage.grids().get(panel).spots().stream())
                    .filter(spot -> spot.light() != StateView.Light.WINDOW)
                    .toList();
        }

        /** The s-frame, with the entries that the receiver took and refused. */
        StateView.Grid judged() {
            return last(OFFER)
                    .withSpots(Stream.concat(
                                    spots(TAKE_LINE, OFFER).stream()
                                            .map(spot -> new StateView.Spot(
                                                    spot.row(), spot.column(), StateView.Light.TAKEN)),
                                    spots(REFUSE_LINE, OFFER).stream())
                            .toList());
        }

        StudyStep.LinkMessage message(StateView.Grid grid) {
            return new StudyStep.LinkMessage(sender, receiver, grid.title(), Optional.of(grid));
        }
    }

    ExchangeSteps(MeetingReplay meeting) {
        this.meeting = meeting;
        for (int sender : meeting.ends()) {
            meeting.sFrameFrom(sender)
                    .ifPresent(walk -> offers.add(new Offer(
                            sender, meeting.other(sender), walk.stages(), MeetingWalkthrough.stagesToBuild(walk))));
        }
    }

    private static StateView.Spot spot(StateView.GridCell cell, StateView.Light light) {
        return new StateView.Spot(cell.row(), cell.column(), light);
    }

    /** Whether a grid is labelled with times of day, so that a sentence should not name its slots by number. */
    static boolean showsTimes(StateView.Grid grid) {
        return grid.slotLength() * grid.columns() == Times.DAY;
    }

    /** The s-frames that carry any route. */
    List<StudyStep.LinkMessage> messages() {
        return offers.stream()
                .filter(offer -> !offer.isEmpty())
                .map(offer -> offer.message(offer.judged()))
                .toList();
    }

    /** The cells of a node's t-frame that this meeting changed. */
    List<StateView.Spot> changesAt(int node) {
        return offers.stream()
                .filter(offer -> offer.receiver() == node)
                .flatMap(offer -> offer.changes().stream())
                .toList();
    }

    List<StudyStep> steps(boolean cellByCell) {
        String pair = meeting.name(meeting.first) + " and " + meeting.name(meeting.second);
        if (offers.isEmpty()) {
            return List.of(new StudyStep(
                    BETA_FRAME,
                    pair + " meet, but no s-frame passes. That takes a beta-frame, from past frames in which they met.",
                    meeting.cards(),
                    List.of()));
        }
        Map<Integer, List<StateView>> cards = new HashMap<>(meeting.cards());
        offers.forEach(offer -> cards.putAll(with(cards, offer.receiver(), offer.first(RECEIVER))));
        List<StudyStep> steps = new ArrayList<>(List.of(betaFrame(pair, cards)));
        List<Offer> shown =
                offers.stream().filter(offer -> cellByCell || !offer.isEmpty()).toList();
        if (shown.isEmpty()) {
            steps.add(new StudyStep(
                    S_FRAME,
                    "Neither has a route to offer the other, so both t-frames stay as they are.",
                    cards,
                    List.of()));
        }
        // Both ends build their s-frame before either receives one.
        for (Offer offer : shown) {
            steps.addAll(cellByCell ? stages(offer, true, cards) : List.of(built(offer, cards)));
        }
        for (Offer offer : shown) {
            steps.addAll(cellByCell ? stages(offer, false, cards) : List.of(applied(offer, cards)));
            cards.putAll(with(cards, offer.receiver(), offer.last(RECEIVER)));
        }
        return steps;
    }

    private static Map<Integer, List<StateView>> with(
            Map<Integer, List<StateView>> cards, int node, StateView.Grid tFrame) {
        Map<Integer, List<StateView>> changed = new HashMap<>(cards);
        changed.computeIfPresent(node, (any, card) -> NodeCards.withMainGrid(card, old -> tFrame));
        return changed;
    }

    private StudyStep betaFrame(String pair, Map<Integer, List<StateView>> cards) {
        Map<Integer, List<StateView>> lit = new HashMap<>(cards);
        lit.replaceAll((node, card) -> NodeCards.withPeerLit(card, meeting.other(node), column -> true));
        StateView.Grid beta = offers.get(0).first(BETA);
        List<String> slots = beta.cells().stream()
                .map(cell -> String.valueOf(cell.column() + 1))
                .toList();
        String expected = showsTimes(beta)
                ? "the " + Numbers.count(slots.size(), "outlined slot")
                : (slots.size() == 1 ? "slot " : "slots ") + MeetingSteps.list(slots);
        return new StudyStep(
                BETA_FRAME,
                pair + " meet. From past frames, they expect to meet by " + expected
                        + ". That is their beta-frame, and they offer each other routes only there.",
                lit,
                List.of());
    }

    private StudyStep built(Offer offer, Map<Integer, List<StateView>> cards) {
        String sender = meeting.name(offer.sender());
        Destination destination = meeting.destination().orElseThrow();
        String sentence = destination.contains(offer.sender())
                ? sender + " is the destination, so each beta slot is a route of 1 hop and no delay."
                : "The s-frame from " + sender + " offers "
                        + Numbers.count(offer.last(OFFER).cells().size(), "route") + " to " + destination.name()
                        + ". For each beta slot, " + sender
                        + " takes its own best route from there on, and adds the wait and one hop.";
        return new StudyStep(
                S_FRAME,
                sentence,
                with(cards, offer.sender(), offer.first(SENDER).withSpots(offer.spots(OFFER_LINE, SENDER))),
                List.of(offer.message(offer.last(OFFER))));
    }

    private StudyStep applied(Offer offer, Map<Integer, List<StateView>> cards) {
        String receiver = meeting.name(offer.receiver());
        int taken = offer.atLine(TAKE_LINE).size();
        int offered = offer.last(OFFER).cells().size();
        String count = offer.changes().isEmpty()
                ? "The t-frame of " + receiver + " stays as it is: nothing in the offer is new and better. "
                : "The t-frame of " + receiver + " gains "
                        + (taken == 1 && offered == 1
                                ? "the route"
                                : (taken == offered ? "the " : taken + " of the ") + Numbers.count(offered, "route"))
                        + " on offer. ";
        List<StateView.GridCell> before = offer.first(RECEIVER).cells();
        String example = offer.last(RECEIVER).cells().stream()
                .filter(cell -> !before.contains(cell))
                .map(StateView.GridCell::meaning)
                .findFirst()
                .orElse("");
        String reset =
                offer.atLine(RESET_LINE).isEmpty() ? "" : "An earlier offer has got worse, so its cells are reset. ";
        return new StudyStep(
                T_FRAME,
                (reset + count + example).strip(),
                with(cards, offer.receiver(), offer.last(RECEIVER).withSpots(offer.changes())),
                List.of(offer.message(offer.judged())));
    }

    private static List<StudyStep> stages(Offer offer, boolean building, Map<Integer, List<StateView>> cards) {
        List<StudyStep> steps = new ArrayList<>();
        for (Walkthrough.Stage stage : offer.stages()
                .subList(
                        building ? 0 : offer.built(),
                        building ? offer.built() : offer.stages().size())) {
            List<StateView.Grid> grids = stage.grids();
            Map<Integer, List<StateView>> shown = building
                    ? with(cards, offer.sender(), grids.get(SENDER))
                    : with(cards, offer.receiver(), grids.get(RECEIVER));
            IntPredicate searched =
                    column -> grids.get(BETA).spots().stream().anyMatch(spot -> spot.column() == column);
            shown.computeIfPresent(
                    offer.sender(), (node, card) -> NodeCards.withPeerLit(card, offer.receiver(), searched));
            steps.add(new StudyStep(
                    building ? S_FRAME : T_FRAME,
                    stage.sentence(),
                    stage.line(),
                    shown,
                    List.of(offer.message(grids.get(OFFER))),
                    List.of()));
        }
        return steps;
    }
}
