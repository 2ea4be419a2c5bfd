package org.dtnexplorer.study;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.PlannedHop;
import org.dtnexplorer.routing.reaper.BoundTracker;
import org.dtnexplorer.routing.reaper.ExchangeRecorder;
import org.dtnexplorer.routing.reaper.Neighbour;
import org.dtnexplorer.routing.reaper.ReaperGrids;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.ReaperViews;
import org.dtnexplorer.routing.reaper.study.BetaWalkthrough;
import org.dtnexplorer.routing.reaper.study.InvariantStatus;
import org.dtnexplorer.routing.reaper.study.LookupWalkthrough;
import org.dtnexplorer.routing.reaper.study.MeetingWalkthrough;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.trace.Pairs;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Times;

/** Answers study queries about a REAPER run at its current time. */
public final class Study {

    private final List<Run> runs;

    /** Replaying a meeting is slow, so the last result is cached. */
    private List<Object> cachedKey = List.of();

    private Walkthrough cachedWalk = Walkthrough.empty(MeetingWalkthrough.CODE, "");

    public Study(List<Run> runs) {
        this.runs = runs;
    }

    public StudyResult answer(StudyQuery query, int node, Focus focus) {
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
            return new StudyResult.Steps(views.peer()
                    .map(peer -> BetaWalkthrough.of(
                            views.grids(), node, peer, nextMeeting(world.trace(), node, peer.id(), now)))
                    .orElseGet(() -> Walkthrough.empty(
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
        if (query.topic() == StudyTopic.LOOKUP) {
            long deadline = router.settings().framing().slotEnd(now, query.budget());
            Walkthrough walk = LookupWalkthrough.of(
                    views.grids(),
                    views.tFrame(destination),
                    router.lookup(destination),
                    deadline,
                    router.process(destination).c1()
                            && router.process(destination).c2());
            List<PlannedHop> plan =
                    simulation.inspect().plan(node, new Packet(0, null, node, destination, 1, now, deadline));
            boolean incomplete = !plan.isEmpty()
                    && !destination.contains(plan.get(plan.size() - 1).to());
            return new StudyResult.Steps(walk, List.of(), -1, plan, incomplete);
        }
        List<StudyResult.SFrameExchange> exchanges = latestExchanges(world.trace(), node, destination, now);
        if (exchanges.isEmpty()) {
            return new StudyResult.Steps(Walkthrough.empty(
                    MeetingWalkthrough.CODE, name(node) + " has had no meeting yet. Go to its next one."));
        }
        int chosen = query.exchange() < exchanges.size() ? query.exchange() : 0;
        List<Object> key = List.of(query.pane(), exchanges.get(chosen), destination);
        if (!key.equals(cachedKey)) {
            cachedWalk = replayMeeting(runs.get(query.pane()), exchanges.get(chosen), destination, router.settings());
            cachedKey = key;
        }
        return new StudyResult.Steps(cachedWalk, exchanges, chosen, List.of(), false);
    }

    private static OptionalLong nextMeeting(Trace trace, int node, int peer, long now) {
        return IntStream.range(trace.startedBy(now), trace.contactCount())
                .filter(contact -> trace.pair(contact) == Pairs.of(node, peer))
                .mapToLong(trace::start)
                .findFirst();
    }

    /** Both directions of the node's latest contacts, incoming first, except those into the destination. */
    private static List<StudyResult.SFrameExchange> latestExchanges(
            Trace trace, int node, Destination destination, long now) {
        long time = trace.adjacentStart(node, now + 1, false).orElse(Times.NEVER);
        int[] peers = time == Times.NEVER
                ? new int[0]
                : IntStream.range(trace.startedBy(time - 1), trace.startedBy(time))
                        .filter(contact -> trace.involves(contact, node))
                        .map(contact -> trace.first(contact) + trace.second(contact) - node)
                        .toArray();
        return Stream.concat(
                        IntStream.of(peers).mapToObj(peer -> new StudyResult.SFrameExchange(peer, node, time)),
                        IntStream.of(peers).mapToObj(peer -> new StudyResult.SFrameExchange(node, peer, time)))
                .filter(exchange -> !destination.contains(exchange.receiver()))
                .toList();
    }

    /** Runs the meeting again in a copy of the simulation, recording what the two routers exchange. */
    private Walkthrough replayMeeting(
            Run run, StudyResult.SFrameExchange meeting, Destination destination, ReaperSettings settings) {
        Simulation copy = new Run(run.history()).seek(meeting.time() - 1).simulation();
        ExchangeRecorder recorder = new ExchangeRecorder(meeting.sender(), meeting.receiver(), destination);
        for (int end : new int[] {meeting.sender(), meeting.receiver()}) {
            ((ReaperRouter) copy.inspect().router(end)).attach(recorder);
        }
        copy.runTo(meeting.time());
        // If control messages use link time, the s-frame arrives later.
        while (run.history().world().controlCharged()
                && recorder.exchange().isEmpty()
                && copy.inspect().peers(meeting.sender()).contains(meeting.receiver())) {
            copy.runTo(copy.nextEventTime());
        }
        ReaperGrids grids = new ReaperGrids(settings, meeting.time(), this::name);
        return recorder.exchange()
                .filter(exchange -> !exchange.beta().isEmpty())
                .map(exchange ->
                        MeetingWalkthrough.of(grids, meeting.sender(), meeting.receiver(), destination, exchange))
                .orElseGet(
                        () -> Walkthrough.empty(
                                MeetingWalkthrough.CODE,
                                "No s-frame passed when " + name(meeting.sender()) + " met " + name(meeting.receiver())
                                        + ". That takes a beta-frame, from a past frame in which they met. Go to a later meeting."));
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
