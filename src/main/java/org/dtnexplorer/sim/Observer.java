package org.dtnexplorer.sim;

import org.dtnexplorer.routing.Note;
import org.dtnexplorer.routing.Packet;
import org.jspecify.annotations.Nullable;

/** Hears a simulation's events as they happen. It may look through {@link Simulation#inspect}, and changes nothing. */
public interface Observer {
    /** Stands for the peer of an event that has none. */
    int NO_PEER = -1;

    Observer NONE = new Observer() {};

    default void saw(EventKind kind, int node, int peer, @Nullable Packet packet) {}

    /** In place of an event of the kind {@link EventKind#NOTED}. */
    default void noted(int node, Note note) {}

    /** All else of this instant has happened, and the links are about to pick what to send. */
    default void deciding() {}

    /** A transfer starts. It ends in a hand-over, a delivery or an abort. */
    default void sending(int node, int peer, Packet packet) {}
}
