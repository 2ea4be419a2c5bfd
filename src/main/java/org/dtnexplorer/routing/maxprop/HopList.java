package org.dtnexplorer.routing.maxprop;

import org.dtnexplorer.routing.Header;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Shared;
import org.jspecify.annotations.Nullable;

/** Nodes that have had a copy. Lists with the same beginning share it. */
@Shared
final class HopList implements Header {
    static final HopList EMPTY = new HopList(null, -1, 0, 0);

    final int hops;
    private final @Nullable HopList earlier;
    private final int last;
    private final int idBytes;

    private HopList(@Nullable HopList earlier, int last, int hops, int idBytes) {
        this.earlier = earlier;
        this.last = last;
        this.hops = hops;
        this.idBytes = idBytes;
    }

    HopList with(int node) {
        return new HopList(this, node, hops + 1, idBytes + Message.bytesOf(node));
    }

    boolean contains(int node) {
        HopList list = this;
        while (list != null && list.last != node) {
            list = list.earlier;
        }
        return list != null;
    }

    /** A count, then each id. */
    @Override
    public int bytes() {
        return Message.bytesOf(hops) + idBytes;
    }
}
