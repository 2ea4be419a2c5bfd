package org.dtnexplorer.study;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.PlannedHop;
import org.dtnexplorer.routing.reaper.BoundTracker;
import org.dtnexplorer.routing.reaper.Neighbour;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.ReaperViews;
import org.dtnexplorer.routing.reaper.study.BetaWalkthrough;
import org.dtnexplorer.routing.reaper.study.InvariantStatus;
import org.dtnexplorer.routing.reaper.study.LookupWalkthrough;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.trace.Pairs;
import org.dtnexplorer.trace.Trace;

/** REAPER's details about one node at the run's current time: a beta-frame, a lookup, repair and prediction. */
final class ReaperDetails {
    private final List<Run> runs;

    ReaperDetails(List<Run> runs) {
        this.runs = runs;
    }

    StudyResult answer(StudyQuery query, int node, Focus focus) {
        World world = runs.get(query.pane()).history().world();
        Simulation simulation = runs.get(query.pane()).simulation();
        SimulationView view = simulation.inspect();
        List<ReaperRouter> routers = IntStream.range(0, world.trace().nodeCount())
                .mapToObj(each -> (ReaperRouter) view.router(each))
                .toList();
        ReaperRouter router = routers.get(node);
        ReaperViews views = router.views(focus);
        long now = simulation.now();
        Destination destination = views.destination().orElse(null);
        if (query.topic() == StudyTopic.BETA_FRAME) {
            return views.peer()
                    .map(peer -> new StudyResult.Steps(
                            BetaWalkthrough.of(
                                    views.grids(), node, peer, nextMeeting(world.trace(), node, peer.id(), now)),
                            peer.id(),
                            List.of(),
                            false))
                    .orElseGet(() -> new StudyResult.Steps(Walkthrough.empty(
                            BetaWalkthrough.CODE, name(node) + " has met no one yet. Step forward.")));
        }
        if (query.topic() == StudyTopic.PREDICTION) {
            return scores(routers, node, views.peer().map(Neighbour::id).orElse(-1), now);
        }
        if (destination == null) {
            return new StudyResult.Steps(Walkthrough.empty(
                    List.of(), "There is no destination, so there are no routes. Name a base station."));
        }
        if (query.topic() == StudyTopic.REPAIR) {
            return new StudyResult.Repairs(
                    InvariantStatus.of(routers, destination), views.tFrame(destination), view.noteLog());
        }
        long deadline = router.settings().framing().slotEnd(now, query.budget());
        List<PlannedHop> plan = view.plan(node, new Packet(0, null, node, destination, 1, now, deadline));
        boolean incomplete = !plan.isEmpty()
                && !destination.contains(plan.get(plan.size() - 1).to());
        return new StudyResult.Steps(LookupWalkthrough.of(router, destination, deadline), Focus.ANY, plan, incomplete);
    }

    private static OptionalLong nextMeeting(Trace trace, int node, int peer, long now) {
        return IntStream.range(trace.startedBy(now), trace.contactCount())
                .filter(contact -> trace.pair(contact) == Pairs.of(node, peer))
                .mapToLong(trace::start)
                .findFirst();
    }

    private StudyResult scores(List<ReaperRouter> routers, int node, int peer, long now) {
        BoundTracker own = routers.get(node).boundTracker();
        // Both ends of a pair keep the same score, so only one is counted.
        BoundTracker.BoundStats network = IntStream.range(0, routers.size())
                .mapToObj(each -> routers.get(each).boundTracker().statsForPeers(other -> other > each, now))
                .reduce(BoundTracker.BoundStats.NONE, BoundTracker.BoundStats::plus);
        List<StudyResult.Overhead> overheads =
                runs.stream().map(run -> overhead(run, node, peer)).toList();
        return new StudyResult.PredictionScores(
                peer, own.statsFor(peer, now), own.statsForPeers(other -> true, now), network, overheads);
    }

    private static StudyResult.Overhead overhead(Run run, int node, int peer) {
        Simulation simulation = run.simulation();
        World world = run.history().world();
        SimulationView view = simulation.inspect();
        LongSummaryStatistics stored = IntStream.range(0, world.trace().nodeCount())
                .mapToLong(each -> view.router(each).storageBytes())
                .summaryStatistics();
        return new StudyResult.Overhead(
                view.router(node).storageBytes(),
                stored.getAverage(),
                stored.getMax(),
                peer < 0 ? 0 : view.controlBytesInLatestContact(node, peer),
                (double) simulation.metrics().controlBytes()
                        / Math.max(1, world.trace().startedBy(simulation.now())));
    }

    private String name(int node) {
        return runs.get(0).history().nameOf(node);
    }
}
