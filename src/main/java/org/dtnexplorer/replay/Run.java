package org.dtnexplorer.replay;

import java.util.Optional;
import org.dtnexplorer.sim.Checkpoint;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.task.Cancellation;

/** A simulation that can seek. It goes back by restoring a checkpoint and replaying. Not thread-safe. */
public final class Run {
    private final Lane lane;
    private Simulation simulation;

    /** A run just before the world's start. */
    public Run(Lane lane) {
        this.lane = lane;
        simulation = new Simulation(lane.world(), lane.routing());
    }

    public Lane lane() {
        return lane;
    }

    /** The simulation at the time of the last seek, or where its router failed. A seek may replace it. */
    public Simulation simulation() {
        return simulation;
    }

    public Run seek(long time) {
        Optional<Checkpoint> nearest = lane.checkpoints.lastUpTo(time);
        if (time < simulation.lastEventTime()
                || nearest.filter(saved -> saved.time() > simulation.now()).isPresent()) {
            simulation = nearest.map(Checkpoint::restore).orElseGet(() -> new Simulation(lane.world(), lane.routing()));
        }
        return playTo(time);
    }

    /** Goes forward without jumping to a checkpoint, so that an observer sees every event. */
    public Run playTo(long time) {
        for (long due = lane.frontier(); due <= time; due = lane.frontier()) {
            advanceTo(due);
            lane.sample(due, simulation.metrics());
        }
        advanceTo(time);
        return this;
    }

    private void advanceTo(long time) {
        for (long next = simulation.nextEventTime(); next <= time; next = simulation.nextEventTime()) {
            Cancellation.check();
            lane.checkpoints.takeIfDue(simulation.advanceTo(next));
        }
        simulation.advanceTo(time);
    }
}
