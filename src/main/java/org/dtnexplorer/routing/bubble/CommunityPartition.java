package org.dtnexplorer.routing.bubble;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dtnexplorer.routing.base.NodeIdSet;

/**
 * Turns the nodes' overlapping communities into disjoint groups, for drawing. It is greedy: the node with the most
 * unassigned mutual members starts the next group.
 */
final class CommunityPartition {
    private CommunityPartition() {}

    /** Groups of two or more, in order of their first node. */
    static List<IntList> of(List<NodeIdSet> communities) {
        List<IntList> unplaced = new ArrayList<>();
        for (int node = 0; node < communities.size(); node++) {
            int self = node;
            IntList mutual = new IntArrayList(communities.get(node).list());
            mutual.removeIf(member -> !communities.get(member).contains(self));
            unplaced.add(mutual);
        }
        List<IntList> groups = new ArrayList<>();
        BitSet placed = new BitSet();
        while (true) {
            IntList group = new IntImmutableList(Collections.max(unplaced, Comparator.comparingInt(IntList::size)));
            if (group.size() < 2) {
                groups.sort(Comparator.comparingInt(each -> each.getInt(0)));
                return List.copyOf(groups);
            }
            groups.add(group);
            for (int member : group) {
                placed.set(member);
                unplaced.get(member).clear();
            }
            unplaced.forEach(mutual -> mutual.removeIf(placed::get));
        }
    }
}
