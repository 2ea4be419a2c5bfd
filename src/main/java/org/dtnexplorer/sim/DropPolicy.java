package org.dtnexplorer.sim;

/** Which copy a full buffer drops to make room. */
public enum DropPolicy {
    /** The one received longest ago. */
    OLDEST,
    YOUNGEST,
    NEAREST_DEADLINE,
    /** Chosen at random, using the run's seed. */
    RANDOM
}
