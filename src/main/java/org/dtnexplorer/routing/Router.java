package org.dtnexplorer.routing;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The protocol at one node. It sees that {@link Node} and what peers send it, and nothing else.
 *
 * <p>Keep all state in instance fields: the engine copies them for checkpoints, and that is all that rewinding needs.
 * After a contact starts or ends, a message comes or an alarm rings, the engine decides afresh about the node's packets.
 */
public interface Router {
    /** Whether to hand a packet to a peer that is not its destination. It must change nothing. */
    Decision decide(Packet packet, int peer);

    /** Which packets {@link #decide} might hand to the peer. Narrowing it only saves the engine from asking. */
    default Deadlines worthOffering(Destination destination, int peer) {
        return Deadlines.ALL;
    }

    /** The order in which to offer packets to a peer; null for the order in which they came. */
    default @Nullable Comparator<Packet> order(int peer) {
        return null;
    }

    /**
     * A packet has come into the buffer, or has reached this node as its destination.
     *
     * @param header what the sender's {@link #packetSent} gave; null for a packet that was made here
     */
    default void packetCame(Packet packet, @Nullable Header header) {}

    /** A transfer to the peer has finished. What this gives goes with the packet. */
    default @Nullable Header packetSent(Packet packet, int peer) {
        return null;
    }

    /** A packet has left the buffer, for whatever reason. */
    default void packetGone(Packet packet) {}

    default void contactStarted(int peer) {}

    /** What to send first in a contact. Both ends build theirs before either takes anything in. */
    default @Nullable Message greeting(int peer) {
        return null;
    }

    /** What a present peer has not yet heard. Asked for after {@link Node#announce}. */
    default @Nullable Message news(int peer) {
        return null;
    }

    default void receive(int peer, Message message) {}

    default void contactEnded(int peer) {}

    /** The time set with {@link Node#wakeAt} has come. */
    default void wake() {}

    default void suffer(Damage damage) {}

    /** The size of what the node must remember to route, in the encoding of its messages. */
    default long storageBytes() {
        return 0;
    }

    /** The state, as values that the window can draw. It must change nothing, and is called only when one looks. */
    default List<StateView> state(Focus focus) {
        return List.of();
    }
}
