package org.dtnexplorer.sim;

import org.dtnexplorer.routing.Note;
import org.dtnexplorer.routing.Packet;
import org.jspecify.annotations.Nullable;

/** Receives a simulation's events. It may read {@link Simulation#inspect}, but must change nothing. */
public interface SimulationObserver {
    /** The peer of an event that has none. */
    int NO_PEER = -1;

    SimulationObserver NONE = new SimulationObserver() {};

    default void onEvent(EventKind kind, int node, int peer, @Nullable Packet packet) {}

    /** Called instead of {@link #onEvent} for an {@link EventKind#NOTED} event. */
    default void onNote(int node, Note note) {}

    /** Called instead of {@link #onEvent} for a hand-over or a delivery. */
    default void onSent(EventKind kind, int node, int peer, Packet packet, boolean copyKept) {
        onEvent(kind, node, peer, packet);
    }

    /** Called after all other events of an instant, just before the links choose what to send. */
    default void beforeScheduling() {}

    /** The transfer will end in a hand-over, a delivery or an abort. */
    default void onTransferStart(int node, int peer, Packet packet) {}
}
