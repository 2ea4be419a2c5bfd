package org.dtnexplorer.routing.gleaner;

/**
 * A peer to which a packet could be handed later.
 *
 * @param meeting by slot of the frame, the chance of meeting it
 * @param table what it told of its own chances
 */
@SuppressWarnings("ArrayRecordComponent") // Relays are never compared, and the array is never changed.
record Relay(int peer, float[] meeting, PeerTable table) {}
