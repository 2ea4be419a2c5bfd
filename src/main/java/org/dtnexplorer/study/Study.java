package org.dtnexplorer.study;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.reaper.Forecasts;
import org.dtnexplorer.routing.reaper.Grids;
import org.dtnexplorer.routing.reaper.Neighbour;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.ReaperViews;
import org.dtnexplorer.routing.reaper.Wiretap;
import org.dtnexplorer.routing.reaper.study.BetaWalk;
import org.dtnexplorer.routing.reaper.study.Health;
import org.dtnexplorer.routing.reaper.study.Leg;
import org.dtnexplorer.routing.reaper.study.LookupWalk;
import org.dtnexplorer.routing.reaper.study.MeetingWalk;
import org.dtnexplorer.routing.reaper.study.Walk;
import org.dtnexplorer.scenario.Topic;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.trace.Pairs;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Times;

/** Answers study queries about a REAPER run at its current time. */
public final class Study {

    private final List<Run> runs;

    /** Replaying a meeting is slow, so the last result is cached. */
    private List<Object> rehearsed = List.of();

    private Walk rehearsal = Walk.none(MeetingWalk.CODE, "");

    public Study(List<Run> runs) {
        this.runs = runs;
    }

    public Finding answer(Question question, int node, Focus focus) {
        World world = runs.get(question.pane()).lane().world();
        Simulation simulation = runs.get(question.pane()).simulation();
        Inspection view = simulation.inspect();
        List<ReaperRouter> routers = IntStream.range(0, world.trace().nodeCount())
                .mapToObj(each -> (ReaperRouter) view.router(each))
                .toList();
        ReaperRouter router = routers.get(node);
        ReaperViews views = router.views(focus);
        long now = simulation.now();
        Destination destination = views.destination().orElse(null);
        if (question.topic() == Topic.BETA_FRAME) {
            return new Finding.Steps(views.peer()
                    .map(peer ->
                            BetaWalk.of(views.grids(), node, peer, nextMeeting(world.trace(), node, peer.id(), now)))
                    .orElseGet(() -> Walk.none(BetaWalk.CODE, name(node) + " has met no one yet. Step forward.")));
        }
        if (question.topic() == Topic.PREDICTION) {
            return scores(routers, node, views.peer().map(Neighbour::id).orElse(-1), now);
        }
        if (destination == null) {
            return new Finding.Steps(
                    Walk.none(List.of(), "There is no destination, so there are no routes. Name a base station."));
        }
        if (question.topic() == Topic.REPAIR) {
            return new Finding.Repairs(Health.of(routers, destination), views.tFrame(destination), view.journal());
        }
        if (question.topic() == Topic.LOOKUP) {
            long deadline = router.settings().framing().slotEnd(now, question.budget());
            Walk walk = LookupWalk.of(
                    views.grids(),
                    views.tFrame(destination),
                    router.lookup(destination),
                    deadline,
                    router.process(destination).c1()
                            && router.process(destination).c2());
            List<Leg> plan = Leg.plan(routers::get, node, destination, now, deadline);
            return new Finding.Steps(
                    walk,
                    List.of(),
                    -1,
                    plan,
                    !plan.isEmpty()
                            && !destination.contains(plan.get(plan.size() - 1).to()));
        }
        List<Finding.Exchange> exchanges = latestExchanges(world.trace(), node, destination, now);
        if (exchanges.isEmpty()) {
            return new Finding.Steps(
                    Walk.none(MeetingWalk.CODE, name(node) + " has had no meeting yet. Go to its next one."));
        }
        int chosen = question.exchange() < exchanges.size() ? question.exchange() : 0;
        List<Object> subject = List.of(question.pane(), exchanges.get(chosen), destination);
        if (!subject.equals(rehearsed)) {
            rehearsal = rehearse(runs.get(question.pane()), exchanges.get(chosen), destination, router.settings());
            rehearsed = subject;
        }
        return new Finding.Steps(rehearsal, exchanges, chosen, List.of(), false);
    }

    private static OptionalLong nextMeeting(Trace trace, int node, int peer, long now) {
        return IntStream.range(trace.startedBy(now), trace.contactCount())
                .filter(contact -> trace.pair(contact) == Pairs.of(node, peer))
                .mapToLong(trace::start)
                .findFirst();
    }

    /** Both directions of the node's latest contacts, incoming first, except those into the destination. */
    private static List<Finding.Exchange> latestExchanges(Trace trace, int node, Destination destination, long now) {
        long time = trace.adjacentStart(node, now + 1, false).orElse(Times.NEVER);
        int[] peers = time == Times.NEVER
                ? new int[0]
                : IntStream.range(trace.startedBy(time - 1), trace.startedBy(time))
                        .filter(contact -> trace.involves(contact, node))
                        .map(contact -> trace.first(contact) + trace.second(contact) - node)
                        .toArray();
        return Stream.concat(
                        IntStream.of(peers).mapToObj(peer -> new Finding.Exchange(peer, node, time)),
                        IntStream.of(peers).mapToObj(peer -> new Finding.Exchange(node, peer, time)))
                .filter(exchange -> !destination.contains(exchange.receiver()))
                .toList();
    }

    /** Runs the meeting again in a copy of the simulation, recording what the two routers exchange. */
    private Walk rehearse(Run run, Finding.Exchange meeting, Destination destination, ReaperSettings settings) {
        Simulation copy = new Run(run.lane()).seek(meeting.time() - 1).simulation();
        Wiretap tap = new Wiretap(meeting.sender(), meeting.receiver(), destination);
        for (int end : new int[] {meeting.sender(), meeting.receiver()}) {
            ((ReaperRouter) copy.inspect().router(end)).attach(tap);
        }
        copy.runTo(meeting.time());
        // If control messages use link time, the s-frame arrives later.
        while (run.lane().world().controlCharged()
                && tap.exchange().isEmpty()
                && copy.inspect().peers(meeting.sender()).contains(meeting.receiver())) {
            copy.runTo(copy.nextEventTime());
        }
        Grids grids = new Grids(settings, meeting.time(), this::name);
        return tap.exchange()
                .filter(exchange -> !exchange.beta().isEmpty())
                .map(exchange -> MeetingWalk.of(grids, meeting.sender(), meeting.receiver(), destination, exchange))
                .orElseGet(
                        () -> Walk.none(
                                MeetingWalk.CODE,
                                "No s-frame passed when " + name(meeting.sender()) + " met " + name(meeting.receiver())
                                        + ". That takes a beta-frame, from a past frame in which they met. Go to a later meeting."));
    }

    private Finding scores(List<ReaperRouter> routers, int node, int peer, long now) {
        Forecasts own = routers.get(node).forecasts();
        // Both ends of a pair keep the same score, so only one is counted.
        Forecasts.Score network = IntStream.range(0, routers.size())
                .mapToObj(each -> routers.get(each).forecasts().withPeers(other -> other > each, now))
                .reduce(Forecasts.Score.NONE, Forecasts.Score::plus);
        List<Finding.Overhead> overheads =
                runs.stream().map(run -> overhead(run, node, peer)).toList();
        return new Finding.Scores(peer, own.with(peer, now), own.withPeers(other -> true, now), network, overheads);
    }

    private static Finding.Overhead overhead(Run run, int node, int peer) {
        Simulation simulation = run.simulation();
        World world = run.lane().world();
        Inspection view = simulation.inspect();
        LongSummaryStatistics stored = IntStream.range(0, world.trace().nodeCount())
                .mapToLong(each -> view.router(each).storageBytes())
                .summaryStatistics();
        return new Finding.Overhead(
                view.router(node).storageBytes(),
                stored.getAverage(),
                stored.getMax(),
                peer < 0 ? 0 : view.controlBytesInLatestContact(node, peer),
                (double) simulation.metrics().controlBytes()
                        / Math.max(1, world.trace().startedBy(simulation.now())));
    }

    private String name(int node) {
        return runs.get(0).lane().nameOf(node);
    }
}
