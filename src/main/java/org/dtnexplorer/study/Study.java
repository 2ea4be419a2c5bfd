package org.dtnexplorer.study;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.sim.World;
import org.jspecify.annotations.Nullable;

/** Answers what All grids asks about a run at its current time. */
public final class Study {
    private final List<Run> runs;
    private final ReaperDetails details;

    /** Replaying a meeting is slow, so the last replay is kept. */
    private List<Object> replayKey = List.of();

    private @Nullable MeetingReplay replay;

    public Study(List<Run> runs) {
        this.runs = runs;
        details = new ReaperDetails(runs);
    }

    /** {@code trail} is the simulated time that a message takes to be drawn across its link. */
    public StudyResult.AllGrids answer(StudyQuery query, OptionalInt node, Focus chosen, long trail) {
        Run run = runs.get(query.pane());
        World world = run.history().world();
        SimulationView view = run.simulation().inspect();
        List<Destination> destinations = world.traffic().destinations();
        // All cards are about the same destination.
        int destination = chosen.destination() < destinations.size() ? Math.max(0, chosen.destination()) : 0;
        Focus focus = new Focus(Focus.ANY, destination);
        Map<Integer, List<StateView>> cards = new HashMap<>();
        IntStream.concat(IntStream.range(query.firstNode(), query.firstNode() + query.nodes()), node.stream())
                .filter(each -> each < world.trace().nodeCount())
                .distinct()
                .forEach(each -> cards.put(each, NodeCards.of(view.state(each, focus))));
        IntList stations = IntImmutableList.toList(world.traffic()
                .baseStations()
                .intStream()
                .filter(station ->
                        !destinations.isEmpty() && destinations.get(destination).contains(station)));

        boolean hasDetail = query.topic() != StudyTopic.ALL_GRIDS && query.topic() != StudyTopic.MEETING;
        Optional<StudyResult> detail = hasDetail && node.isPresent()
                ? Optional.of(details.answer(query, node.getAsInt(), new Focus(chosen.peer(), destination)))
                : Optional.empty();
        Optional<StudySteps> steps = Optional.empty();
        if (detail.orElse(null) instanceof StudyResult.Steps walk) {
            steps = Optional.of(onCards(walk, query.topic(), node.getAsInt(), cards));
        } else if (!hasDetail && query.contact() != StudyQuery.NO_CONTACT) {
            steps = Optional.of(
                    MeetingSteps.of(replay(run, query.contact(), focus), query.topic() == StudyTopic.MEETING));
        }

        long now = run.simulation().now();
        int latest = world.trace().startedBy(now) - 1;
        if (steps.isPresent()
                || !(run.history().routing() instanceof ReaperSettings)
                || world.trace().nodeCount() > StudyQuery.FEW_NODES
                || latest < 0
                || now >= Math.max(world.trace().end(latest), world.trace().start(latest) + trail)) {
            return new StudyResult.AllGrids(cards, stations, List.of(), 1, steps, detail);
        }
        MeetingReplay meeting = replay(run, latest, focus);
        ExchangeSteps exchange = new ExchangeSteps(meeting);
        for (int end : meeting.ends()) {
            cards.computeIfPresent(
                    end, (any, card) -> NodeCards.withMainGrid(card, grid -> grid.withSpots(exchange.changesAt(end))));
        }
        double progress = Math.min(1, (now - meeting.start) / (double) Math.max(1, trail));
        return new StudyResult.AllGrids(cards, stations, exchange.messages(), progress, steps, detail);
    }

    private MeetingReplay replay(Run run, int contact, Focus focus) {
        List<Object> key = List.of(run, contact, focus);
        if (replay == null || !key.equals(replayKey)) {
            replay = new MeetingReplay(run.history(), contact, focus);
            replayKey = key;
        }
        return replay;
    }

    /** A lookup lights the node's t-frame, and a beta-frame the pair's rows. The other grids stand aside. */
    private static StudySteps onCards(
            StudyResult.Steps detail, StudyTopic topic, int node, Map<Integer, List<StateView>> cards) {
        List<StateView> card = cards.getOrDefault(node, List.of());
        List<StudyStep> steps = new ArrayList<>();
        for (Walkthrough.Stage stage : detail.walk().stages()) {
            List<StateView.Grid> grids = stage.grids();
            boolean lookup = topic == StudyTopic.LOOKUP && !grids.isEmpty();
            steps.add(new StudyStep(
                    topic == StudyTopic.LOOKUP ? ExchangeSteps.LOOKUP : ExchangeSteps.BETA_FRAME,
                    stage.sentence(),
                    stage.line(),
                    Map.of(
                            node,
                            lookup
                                    ? NodeCards.withMainGrid(card, any -> grids.get(0))
                                    : NodeCards.withPeerLit(card, detail.peer(), column -> true)),
                    List.of(),
                    lookup ? grids.subList(1, grids.size()) : grids));
        }
        return new StudySteps(
                detail.walk().subject(), IntList.of(node), detail.walk().code(), steps);
    }
}
