package org.dtnexplorer.sim;

/** Which copy a full buffer drops to make room. */
public enum DropPolicy {
    /** The one received longest ago. */
    OLDEST,
    YOUNGEST,
    NEAREST_DEADLINE,
    /** Drawn by the seed. */
    RANDOM
}
