package org.dtnexplorer.debug;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.sim.Breakdown;
import org.dtnexplorer.sim.Checkpoint;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.sim.Observer;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Times;

/** Checks that a protocol follows the engine's rules: several ways of running it must give the same events. */
public final class Conformance {
    private static final int STOPS = 20;
    private static final int PACKETS_ASKED = 20;
    private final Lane lane;
    private final World world;

    /** {@code problem} is empty if it passed. */
    public record Finding(String check, Optional<String> problem) {}

    private Conformance(Lane lane) {
        this.lane = lane;
        world = lane.world();
    }

    public static List<Finding> of(Lane lane) {
        Conformance checks = new Conformance(lane);
        Outcome straight = checks.run(simulation -> simulation);
        if (straight.simulation().breakdown().isPresent()) {
            return List.of(new Finding(
                    "runs",
                    straight.simulation()
                            .breakdown()
                            .map(broken -> "it throws at " + Times.format(broken.time()) + ": " + broken.error())));
        }
        Finding repeats = checks.compare(
                "is deterministic",
                straight,
                simulation -> simulation,
                "use no clock, no unseeded random numbers, no static fields that change, and no order of identity hashes");
        if (repeats.problem().isPresent()) {
            return List.of(new Finding("runs", Optional.empty()), repeats);
        }
        return List.of(
                new Finding("runs", Optional.empty()),
                repeats,
                checks.compare(
                        "rewinds",
                        straight,
                        checks::rewound,
                        "keep all that changes in the router's own fields: not in the Routing, a static field or a class marked @Shared"),
                checks.compare(
                        "can be looked at",
                        straight,
                        checks::lookedAt,
                        "decide, order, state and storageBytes must change nothing"));
    }

    private record Outcome(EventLog log, Simulation simulation) {}

    /** Runs to the end, pausing several times and continuing with the simulation that {@code atStop} returns. */
    private Outcome run(UnaryOperator<Simulation> atStop) {
        Simulation[] current = {new Simulation(world, lane.routing())};
        EventLog log = new EventLog(lane, () -> current[0].now());
        for (int stop = 1; stop <= STOPS && current[0].breakdown().isEmpty(); stop++) {
            current[0].observe(log);
            current[0].advanceTo(stopTime(stop)).observe(Observer.NONE);
            current[0] = stop < STOPS && current[0].breakdown().isEmpty() ? atStop.apply(current[0]) : current[0];
        }
        return new Outcome(log, current[0]);
    }

    /** Most stops fall in the period when packets are created. */
    private long stopTime(int stop) {
        long from =
                Math.max(world.start(), Math.min(world.end(), world.traffic().start()));
        long until = Math.min(world.end(), Math.max(from, world.traffic().end()) + (world.end() - from) / STOPS);
        return stop == STOPS ? world.end() : from + (until - from) / STOPS * stop;
    }

    /** Advances the original first, so that any state it wrongly shares with the checkpoint is changed. */
    private Simulation rewound(Simulation simulation) {
        Checkpoint checkpoint = new Checkpoint(simulation);
        simulation.advanceTo(Math.min(world.end(), simulation.now() + (world.end() - world.start()) / STOPS));
        return checkpoint.restore();
    }

    private Simulation lookedAt(Simulation simulation) {
        Inspection view = simulation.inspect();
        for (int node = 0; node < world.trace().nodeCount(); node++) {
            Objects.requireNonNull(view.router(node).state(Focus.DEFAULT));
            view.router(node).storageBytes();
            view.verdicts(node, PACKETS_ASKED);
        }
        return simulation;
    }

    private Finding compare(String check, Outcome straight, UnaryOperator<Simulation> atStop, String advice) {
        return new Finding(
                check,
                Breakdown.guarded(() -> difference(straight, run(atStop)), Optional::of)
                        .map(what -> what + "; " + advice));
    }

    private static Optional<String> difference(Outcome one, Outcome other) {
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
