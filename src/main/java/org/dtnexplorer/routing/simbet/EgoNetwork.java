package org.dtnexplorer.routing.simbet;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.social.Members;

/** A node's ego network: the peers that it has met, and the neighbour list last received from each. */
final class EgoNetwork {
    private final Int2ObjectMap<Members> theirNeighbours = new Int2ObjectLinkedOpenHashMap<>();
    private Members neighbours = Members.NONE;

    Members neighbours() {
        return neighbours;
    }

    /** Returns whether the peer is new. */
    boolean meet(int peer) {
        boolean first = !neighbours.contains(peer);
        neighbours = first ? neighbours.with(peer) : neighbours;
        theirNeighbours.putIfAbsent(peer, Members.NONE);
        return first;
    }

    void hear(int peer, Members theirs) {
        theirNeighbours.put(peer, theirs);
    }

    /** The number of neighbours in common with any node of a destination. */
    int similarity(Destination destination) {
        int common = 0;
        for (Members theirs : theirNeighbours.values()) {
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
            Members theirs = theirNeighbours.get(ids[one]);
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
                + theirNeighbours.values().stream().mapToLong(Members::bytes).sum();
    }
}
