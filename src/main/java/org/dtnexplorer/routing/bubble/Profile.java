package org.dtnexplorer.routing.bubble;

import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Shared;
import org.jspecify.annotations.Nullable;

/** A node's global and local rank, and its community unless the peer already has that. */
@Shared
record Profile(
        double globalRank, double localRank, @Nullable Circle circle) implements Message {
    @Override
    public int bytes() {
        return 2 * Float.BYTES + (circle == null ? 0 : circle.bytes());
    }

    boolean ranksAs(@Nullable Profile other) {
        return other != null && globalRank == other.globalRank && localRank == other.localRank;
    }
}
