package org.dtnexplorer.routing.reaper;

import java.util.List;

/** Receives each step of REAPER's algorithms, for walk-throughs. The engine passes {@link #NONE}. */
public interface AlgorithmListener {
    AlgorithmListener NONE = new AlgorithmListener() {};

    /** While a beta-frame is built: a slot with meetings was added to the running count. */
    default void slotCounted(int slot, int running, boolean crosses, boolean closes) {}

    /** Algorithm 1 searches the {@code length} slots after a beta slot. */
    default void windowStarted(int meeting, int length) {}

    /** A route in the window is not offered: it leads back through the receiver, or has K hops already. */
    default void skipped(Route onward) {}

    default void offered(Route onward, Route entry) {}

    /** An entry is not offered, because {@code better} dominates it. */
    default void dominated(Route onward, Route entry, Route better) {}

    /** The receiver has cleared its routes through the sender (the paper's action 5). */
    default void quarantined(TFrame left) {}

    /** Algorithm 2 accepts an entry; {@code cells} is the t-frame after that. */
    default void taken(Route entry, List<Route> cells) {}

    default void refused(Route entry, Route holder) {}

    /** Order enforcement empties a cell of the t-frame. */
    default void removed(Route cell, Route better) {}
}
