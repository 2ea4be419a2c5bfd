package org.dtnexplorer.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.study.MeetingWalkthrough;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.units.Numbers;

/** Explains a meeting under any protocol: what the two nodes know, the decision on a packet, and the hand-over. */
final class MeetingSteps {
    private static final int NAMES_LISTED = 6;

    private final MeetingReplay meeting;

    private MeetingSteps(MeetingReplay meeting) {
        this.meeting = meeting;
    }

    /** With {@code cellByCell}, REAPER's s-frames and t-frames take a step for each cell. */
    static StudySteps of(MeetingReplay meeting, boolean cellByCell) {
        MeetingSteps builder = new MeetingSteps(meeting);
        boolean reaper = meeting.reaperGrids().isPresent();
        List<StudyStep> steps =
                new ArrayList<>(reaper ? new ExchangeSteps(meeting).steps(cellByCell) : builder.knowledge());
        steps.add(builder.decision(reaper ? ExchangeSteps.LOOKUP : "Decision"));
        steps.add(builder.handOver());
        return new StudySteps(
                meeting.ends() + " " + meeting.start + " " + cellByCell,
                meeting.ends(),
                cellByCell ? MeetingWalkthrough.CODE : List.of(),
                steps);
    }

    /** Lists the first few, and counts the rest. */
    static String list(List<String> names) {
        if (names.size() > NAMES_LISTED) {
            return String.join(", ", names.subList(0, NAMES_LISTED - 1)) + " and " + (names.size() - NAMES_LISTED + 1)
                    + " more";
        }
        int last = names.size() - 1;
        return last < 0
                ? "no one"
                : last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    private Map<Integer, List<StateView>> cards() {
        return meeting.choice().map(MeetingReplay.PacketChoice::cards).orElse(meeting.cards());
    }

    /** A step for each view. */
    private List<StudyStep> knowledge() {
        Map<Integer, List<StateView>> cards = cards();
        return cards.getOrDefault(meeting.first, List.of()).stream()
                .filter(view -> !(view instanceof StateView.Chooser))
                .map(view -> new StudyStep(view.title(), compare(view, cards), cards, List.of()))
                .toList();
    }

    private String compare(StateView view, Map<Integer, List<StateView>> cards) {
        StateView theirs = cards.getOrDefault(meeting.second, List.of()).stream()
                .filter(each -> each.title().equals(view.title()))
                .findFirst()
                .orElse(null);
        String first = meeting.name(meeting.first);
        String second = meeting.name(meeting.second);
        if (view instanceof StateView.NodeSet own && theirs instanceof StateView.NodeSet other) {
            return view.title() + ": " + StringUtils.uncapitalize(own.meaning()) + " That of " + first + " holds "
                    + members(own) + ". That of " + second + " holds " + members(other) + ".";
        }
        if (view instanceof StateView.Facts own && theirs instanceof StateView.Facts other) {
            return own.facts().stream()
                    .flatMap(fact -> other.facts().stream()
                            .filter(each -> each.name().equals(fact.name()))
                            .map(each -> fact.name() + ": " + StringUtils.uncapitalize(fact.meaning()) + " " + first
                                    + " has " + fact.value() + ", and " + second + " has " + each.value() + "."))
                    .collect(Collectors.joining(" "));
        }
        return view.title() + ": "
                + StringUtils.uncapitalize(
                        view instanceof StateView.Ranking ranking
                                ? ranking.meaning()
                                : view instanceof StateView.Grid grid ? grid.meaning() : "see the two cards.");
    }

    private String members(StateView.NodeSet set) {
        return list(set.nodes().intStream().mapToObj(meeting::name).toList());
    }

    private StudyStep decision(String phase) {
        MeetingReplay.PacketChoice choice = meeting.choice().orElse(null);
        if (choice == null) {
            String bound = meeting.reaperGrids()
                    .flatMap(any -> meeting.destination())
                    .map(to -> " for " + to.name())
                    .orElse("");
            return new StudyStep(
                    phase,
                    "Neither " + meeting.name(meeting.first) + " nor " + meeting.name(meeting.second)
                            + " holds a packet" + bound + ", so there is nothing to decide.",
                    meeting.cards(),
                    List.of());
        }
        Map<Integer, List<StateView>> cards = new HashMap<>(choice.cards());
        Optional<Walkthrough.Stage> result = choice.lookup()
                .map(walk -> walk.stages().get(walk.stages().size() - 1))
                .filter(stage -> !stage.grids().isEmpty());
        result.ifPresent(stage -> cards.computeIfPresent(
                choice.carrier(),
                (node, card) ->
                        NodeCards.withMainGrid(card, any -> stage.grids().get(0))));
        String carrier = meeting.name(choice.carrier());
        String packet = "packet \"" + choice.packet().id() + "\"";
        String peer = meeting.name(meeting.other(choice.carrier()));
        String verdict = carrier + (choice.forwards() ? " will hand it to " + peer : " keeps it");
        String sentence = result.filter(
                        stage -> !ExchangeSteps.showsTimes(stage.grids().get(0)))
                .map(stage ->
                        carrier + " looks up " + packet + " in its t-frame. " + stage.sentence() + " " + verdict + ".")
                .orElse(carrier + " holds " + packet + ". " + verdict + ": " + choice.reason() + ".");
        return new StudyStep(phase, sentence, cards, List.of());
    }

    private StudyStep handOver() {
        List<StudyStep.LinkMessage> messages = new ArrayList<>();
        List<String> sentences = new ArrayList<>();
        for (int from : meeting.ends()) {
            List<Packet> packets = meeting.sentBy(from);
            if (!packets.isEmpty()) {
                int to = meeting.other(from);
                String count = Numbers.count(packets.size(), "packet");
                boolean delivers =
                        packets.stream().allMatch(packet -> packet.destination().contains(to));
                messages.add(new StudyStep.LinkMessage(from, to, count + " to " + meeting.name(to), Optional.empty()));
                sentences.add(meeting.name(from) + (delivers ? " delivers " : " hands ") + count + " to "
                        + meeting.name(to) + ": "
                        + list(packets.stream()
                                .map(packet -> "\"" + packet.id() + "\"")
                                .toList()) + ".");
            }
        }
        return new StudyStep(
                "Hand-over",
                sentences.isEmpty() ? "No packet passes in this meeting." : String.join(" ", sentences),
                cards(),
                messages);
    }
}
