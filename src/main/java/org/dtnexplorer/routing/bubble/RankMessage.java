package org.dtnexplorer.routing.bubble;

import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Shared;
import org.jspecify.annotations.Nullable;

/** A node's global and local rank, and its community unless the peer already has that. */
@Shared
record RankMessage(
        double globalRank, double localRank, @Nullable CommunityInfo info) implements Message {
    @Override
    public int bytes() {
        return 2 * Float.BYTES + (info == null ? 0 : info.bytes());
    }

    boolean hasSameRanks(@Nullable RankMessage other) {
        return other != null && globalRank == other.globalRank && localRank == other.localRank;
    }
}
