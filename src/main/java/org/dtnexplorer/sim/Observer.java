package org.dtnexplorer.sim;

import org.dtnexplorer.routing.Note;
import org.dtnexplorer.routing.Packet;
import org.jspecify.annotations.Nullable;

/** Receives a simulation's events. It may read {@link Simulation#inspect}, but must change nothing. */
public interface Observer {
    /** The peer of an event that has none. */
    int NO_PEER = -1;

    Observer NONE = new Observer() {};

    default void saw(EventKind kind, int node, int peer, @Nullable Packet packet) {}

    /** Called instead of {@link #saw} for an {@link EventKind#NOTED} event. */
    default void noted(int node, Note note) {}

    /** Called after all other events of an instant, just before the links choose what to send. */
    default void deciding() {}

    /** The transfer will end in a hand-over, a delivery or an abort. */
    default void sending(int node, int peer, Packet packet) {}
}
