package org.dtnexplorer.replay;

import java.util.Optional;
import org.dtnexplorer.sim.Checkpoint;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.task.Cancellation;

/** A simulation that can seek. It goes back by restoring a checkpoint and replaying. Not thread-safe. */
public final class Run {
    private final RunHistory history;
    private Simulation simulation;

    /** A run just before the world's start. */
    public Run(RunHistory history) {
        this.history = history;
        simulation = new Simulation(history.world(), history.routing(), history.clock());
    }

    public RunHistory history() {
        return history;
    }

    /** The simulation at the time of the last seek, or where its router failed. A seek may replace it. */
    public Simulation simulation() {
        return simulation;
    }

    public Run seek(long time) {
        Optional<Checkpoint> nearest = history.checkpoints.latestUpTo(time);
        if (time < simulation.lastEventTime()
                || nearest.filter(saved -> saved.time() > simulation.now()).isPresent()) {
            simulation = nearest.map(Checkpoint::restore)
                    .orElseGet(() -> new Simulation(history.world(), history.routing(), history.clock()));
        }
        return playTo(time);
    }

    /** Goes forward without jumping to a checkpoint, so that an observer sees every event. */
    public Run playTo(long time) {
        for (long due = history.nextSampleTime(); due <= time; due = history.nextSampleTime()) {
            advanceTo(due);
            history.addSample(due, simulation.metrics());
        }
        advanceTo(time);
        return this;
    }

    private void advanceTo(long time) {
        for (long next = simulation.nextEventTime(); next <= time; next = simulation.nextEventTime()) {
            Cancellation.check();
            history.checkpoints.saveIfDue(simulation.advanceTo(next));
        }
        simulation.advanceTo(time);
    }
}
