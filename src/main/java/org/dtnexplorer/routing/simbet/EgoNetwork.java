package org.dtnexplorer.routing.simbet;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Objects;
import java.util.stream.Stream;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.base.NodeIdSet;

/** A node's ego network: its neighbours, and the neighbour list last received from each peer. */
final class EgoNetwork {
    private final Int2ObjectMap<NodeIdSet> theirNeighbours = new Int2ObjectLinkedOpenHashMap<>();

    /** The lists of peers that are not neighbours yet. A peer sends its list again only when it has grown. */
    private final Int2ObjectMap<NodeIdSet> ofOtherPeers = new Int2ObjectOpenHashMap<>();

    private NodeIdSet neighbours = NodeIdSet.NONE;

    NodeIdSet neighbours() {
        return neighbours;
    }

    /** Returns whether the peer is new. */
    boolean addNeighbour(int peer) {
        boolean first = !neighbours.contains(peer);
        if (first) {
            neighbours = neighbours.with(peer);
            theirNeighbours.put(peer, Objects.requireNonNullElse(ofOtherPeers.remove(peer), NodeIdSet.NONE));
        }
        return first;
    }

    void setNeighboursOf(int peer, NodeIdSet theirs) {
        (neighbours.contains(peer) ? theirNeighbours : ofOtherPeers).put(peer, theirs);
    }

    /** The number of neighbours in common with any node of a destination. */
    int similarity(Destination destination) {
        int common = 0;
        for (NodeIdSet theirs : theirNeighbours.values()) {
            common += theirs.containsAny(destination.nodes()) ? 1 : 0;
        }
        return common;
    }

    /** Sums this node's share of the two-hop paths between each pair of neighbours that have not met. */
    double betweenness() {
        int[] ids = theirNeighbours.keySet().toIntArray();
        int words = (ids.length + Long.SIZE - 1) / Long.SIZE;
        long[][] linked = new long[ids.length][words];
        for (int one = 0; one < ids.length; one++) {
            NodeIdSet theirs = theirNeighbours.get(ids[one]);
            for (int other = 0; other < ids.length; other++) {
                if (theirs.contains(ids[other])) {
                    linked[one][other / Long.SIZE] |= 1L << other;
                    linked[other][one / Long.SIZE] |= 1L << one;
                }
            }
        }
        double sum = 0;
        for (int one = 0; one < ids.length; one++) {
            for (int other = 0; other < one; other++) {
                if ((linked[one][other / Long.SIZE] & (1L << other)) == 0) {
                    int paths = 1;
                    for (int word = 0; word < words; word++) {
                        paths += Long.bitCount(linked[one][word] & linked[other][word]);
                    }
                    sum += 1.0 / paths;
                }
            }
        }
        return sum;
    }

    long bytes() {
        return neighbours.bytes()
                + Stream.concat(theirNeighbours.values().stream(), ofOtherPeers.values().stream())
                        .mapToLong(NodeIdSet::bytes)
                        .sum();
    }
}
