package org.dtnexplorer.routing.bubble;

import java.util.Map;
import java.util.SortedMap;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.base.NodeIdSet;

/**
 * A node's familiar set and community, as sent to its peers.
 *
 * @param familiarOfMembers under k-CLIQUE, the familiar sets of the community's other members as far as known
 */
@Shared
record CommunityInfo(NodeIdSet familiar, NodeIdSet community, SortedMap<Integer, NodeIdSet> familiarOfMembers) {
    int bytes() {
        int bytes = familiar.bytes() + community.bytes();
        for (Map.Entry<Integer, NodeIdSet> member : familiarOfMembers.entrySet()) {
            bytes += Message.bytesOf(member.getKey()) + member.getValue().bytes();
        }
        return bytes;
    }
}
