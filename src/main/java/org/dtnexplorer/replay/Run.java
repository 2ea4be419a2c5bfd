package org.dtnexplorer.replay;

import java.util.ArrayList;
import java.util.List;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.sim.Checkpoint;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.trace.Cancellation;

/** One protocol's simulation that can go to any time: backward by restoring a checkpoint and replaying from it. */
public final class Run {
    /** The metrics are recorded at this many equal steps, for charts. */
    public static final int SAMPLES = 336;

    private final World world;
    private final Checkpoints checkpoints;
    private final List<Metrics> samples = new ArrayList<>();
    private Simulation simulation;

    Run(World world, Routing routing, Checkpoints.Budget budget) {
        this.world = world;
        simulation = new Simulation(world, routing);
        checkpoints = new Checkpoints(simulation, budget);
    }

    public static long sampleTime(World world, int sample) {
        return world.start() + Math.round((double) (world.end() - world.start()) * sample / SAMPLES);
    }

    /** The simulation at the time last sought. A seek may replace it. */
    public Simulation simulation() {
        return simulation;
    }

    long checkpointBytes() {
        return checkpoints.bytes();
    }

    /** The time of the first sample not yet taken: seeking up to there is quick. */
    long frontier() {
        return sampleTime(world, samples.size());
    }

    /** The samples up to the present. */
    List<Metrics> samples() {
        int count = samples.size();
        while (count > 0 && sampleTime(world, count - 1) > simulation.now()) {
            count--;
        }
        return List.copyOf(samples.subList(0, count));
    }

    public void seek(long time) {
        Checkpoint nearest = checkpoints.lastUpTo(time);
        if (time < simulation.now() || nearest.time() > simulation.now()) {
            simulation = nearest.restore();
        }
        while (frontier() <= time && samples.size() <= SAMPLES) {
            runTo(frontier());
            samples.add(simulation.metrics());
        }
        runTo(time);
    }

    /** A simulation of its own at a time that the run has reached, to be looked into or changed freely. */
    Simulation copyAt(long time) {
        return checkpoints.lastUpTo(time).restore().runTo(time);
    }

    private void runTo(long time) {
        for (long next = simulation.nextEventTime(); next <= time; next = simulation.nextEventTime()) {
            Cancellation.check();
            checkpoints.takeIfDue(simulation.runTo(next));
        }
        simulation.runTo(time);
    }
}
