package org.dtnexplorer.sim;

/** A simulation frozen at one time, from which it can be run again any number of times. */
public final class Checkpoint {
    private final Simulation frozen;
    private final long bytes;

    public Checkpoint(Simulation simulation) {
        DeepCopy copier = new DeepCopy();
        SimulationObserver observer = simulation.observer();
        simulation.setObserver(SimulationObserver.NONE);
        try {
            frozen = copier.copyGraph(simulation);
        } finally {
            simulation.setObserver(observer);
        }
        bytes = copier.bytes();
    }

    public long time() {
        return frozen.now();
    }

    /** An estimate of the memory that this checkpoint does not share with the simulation. */
    public long bytes() {
        return bytes;
    }

    public Simulation restore() {
        return new DeepCopy().copyGraph(frozen);
    }
}
