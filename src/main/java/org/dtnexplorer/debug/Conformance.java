package org.dtnexplorer.debug;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.sim.Checkpoint;
import org.dtnexplorer.sim.NoExactCopy;
import org.dtnexplorer.sim.PacketCopy;
import org.dtnexplorer.sim.RouterFailure;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.SimulationObserver;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Times;

/** Checks that a protocol follows the engine's rules: several ways of running it must give the same events. */
public final class Conformance {
    private static final int DESTINATIONS_INSPECTED = 5;
    private static final int STOPS = 20;
    private static final int PACKETS_INSPECTED = 20;
    private final RunHistory history;
    private final World world;
    private Optional<String> slowness = Optional.empty();

    /** {@code problem} is empty if it passed. {@code slowness} says why it passed only by a slow way. */
    public record CheckResult(String check, Optional<String> problem, Optional<String> slowness) {
        public CheckResult(String check, Optional<String> problem) {
            this(check, problem, Optional.empty());
        }
    }

    private Conformance(RunHistory history) {
        this.history = history;
        world = history.world();
    }

    public static List<CheckResult> of(RunHistory history) {
        Conformance checks = new Conformance(history);
        LoggedRun baseline = checks.run(simulation -> simulation);
        CheckResult runs = new CheckResult(
                "runs",
                baseline.simulation()
                        .failure()
                        .map(failure -> "it throws at " + Times.format(failure.time()) + ": " + failure.error()));
        if (runs.problem().isPresent()) {
            return List.of(runs);
        }
        CheckResult repeats = checks.compare(
                "is deterministic",
                baseline,
                simulation -> simulation,
                "use no clock, no unseeded random numbers, no static fields that change, and no order of identity hashes");
        if (repeats.problem().isPresent()) {
            return List.of(runs, repeats);
        }
        return List.of(
                runs,
                repeats,
                checks.compare(
                        "rewinds",
                        baseline,
                        checks::rewind,
                        "keep all that changes in the router's own fields: not in the Routing, a static field or a class marked @Shared"),
                checks.compare(
                        "can be looked at",
                        baseline,
                        checks::inspectAll,
                        "decide, order, state, belief, status, plan and storageBytes must change nothing"));
    }

    private record LoggedRun(EventLog log, Simulation simulation) {}

    /** Runs to the end, pausing several times and continuing with the simulation that {@code atStop} returns. */
    private LoggedRun run(UnaryOperator<Simulation> atStop) {
        Simulation[] current = {new Simulation(world, history.routing())};
        EventLog log = new EventLog(history, () -> current[0].now());
        for (int stop = 1; stop <= STOPS && current[0].failure().isEmpty(); stop++) {
            current[0].setObserver(log);
            current[0].advanceTo(stopTime(stop)).setObserver(SimulationObserver.NONE);
            current[0] = stop < STOPS && current[0].failure().isEmpty() ? atStop.apply(current[0]) : current[0];
        }
        return new LoggedRun(log, current[0]);
    }

    /** Most stops fall in the period when packets are created. */
    private long stopTime(int stop) {
        long from =
                Math.max(world.start(), Math.min(world.end(), world.traffic().start()));
        long until = Math.min(world.end(), Math.max(from, world.traffic().end()) + (world.end() - from) / STOPS);
        return stop == STOPS ? world.end() : from + (until - from) / STOPS * stop;
    }

    /** Advances the original first, so that any state it wrongly shares with the checkpoint is changed. */
    private Simulation rewind(Simulation simulation) {
        Checkpoint checkpoint;
        try {
            checkpoint = new Checkpoint(simulation);
        } catch (NoExactCopy refusal) {
            // A seek then runs from the start, which the check of determinism has covered.
            slowness = Optional.of("a seek back runs from the start, because " + refusal.getMessage());
            return simulation;
        }
        simulation.advanceTo(Math.min(world.end(), simulation.now() + (world.end() - world.start()) / STOPS));
        return checkpoint.restore();
    }

    private Simulation inspectAll(Simulation simulation) {
        SimulationView view = simulation.inspect();
        for (int node = 0; node < world.trace().nodeCount(); node++) {
            Objects.requireNonNull(view.router(node).state(Focus.DEFAULT));
            view.router(node).storageBytes();
            view.decisions(node, PACKETS_INSPECTED);
            // The view hides what a router throws, so the router is asked directly as well.
            for (PacketCopy copy : view.buffer(node, PACKETS_INSPECTED)) {
                Objects.requireNonNull(view.router(node).status(copy.packet()));
                if (history.routing().plans()) {
                    Objects.requireNonNull(view.router(node).plan(copy.packet(), simulation.now()));
                }
                view.plan(node, copy.packet());
            }
        }
        world.traffic().destinations().stream().limit(DESTINATIONS_INSPECTED).forEach(view::checkBeliefs);
        return simulation;
    }

    private CheckResult compare(String check, LoggedRun baseline, UnaryOperator<Simulation> atStop, String advice) {
        slowness = Optional.empty();
        Optional<String> problem = RouterFailure.callOrElse(() -> difference(baseline, run(atStop)), Optional::of);
        return new CheckResult(check, problem.map(what -> what + "; " + advice), slowness);
    }

    private static Optional<String> difference(LoggedRun one, LoggedRun other) {
        EventLog a = one.log();
        EventLog b = other.log();
        for (int event = 0; event < Math.min(a.size(), b.size()); event++) {
            if (a.time(event) != b.time(event)
                    || a.kind(event) != b.kind(event)
                    || a.node(event) != b.node(event)
                    || a.peer(event) != b.peer(event)
                    || a.packet(event) != b.packet(event)) {
                return Optional.of("at " + Times.format(Math.min(a.time(event), b.time(event))) + " one run has \""
                        + a.hit(event).sentence() + "\" and the other \""
                        + b.hit(event).sentence() + "\"");
            }
        }
        return a.size() == b.size()
                        && one.simulation().metrics().equals(other.simulation().metrics())
                ? Optional.empty()
                : Optional.of("the runs end with different figures");
    }
}
