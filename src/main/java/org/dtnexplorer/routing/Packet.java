package org.dtnexplorer.routing;

import org.jspecify.annotations.Nullable;

/**
 * A packet, the same for all its copies and under every protocol.
 *
 * @param index its position in order of creation
 * @param givenId its name in the scenario, or null for one that is generated
 * @param size in bytes
 * @param deadline the last time at which it can be delivered, or {@link Node#NEVER}
 */
@Shared
public record Packet(
        int index,
        @Nullable String givenId,
        int source,
        Destination destination,
        long size,
        long created,
        long deadline) {

    public String id() {
        return givenId != null ? givenId : "P" + (index + 1);
    }

    /** A copy of this packet with the same id and a new index. */
    public Packet numbered(int newIndex) {
        return newIndex == index ? this : new Packet(newIndex, id(), source, destination, size, created, deadline);
    }
}
