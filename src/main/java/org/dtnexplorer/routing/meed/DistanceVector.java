package org.dtnexplorer.routing.meed;

import java.util.Arrays;
import org.dtnexplorer.routing.Shared;

/** A node's expected delay, hops and next hop to each destination. It is not changed once it has been filled in. */
@Shared
final class DistanceVector {
    static final int NO_HOP = -1;
    final double[] delays;
    final int[] hops;
    final int[] nextHops;

    /** Creates a vector with no routes. */
    DistanceVector(int destinations) {
        delays = new double[destinations];
        hops = new int[destinations];
        nextHops = new int[destinations];
        Arrays.fill(delays, Double.POSITIVE_INFINITY);
        Arrays.fill(nextHops, NO_HOP);
    }

    /** Split horizon: a route is not offered to the node that it leads through. */
    double offeredTo(int peer, int destination) {
        return nextHops[destination] == peer ? Double.POSITIVE_INFINITY : delays[destination];
    }

    /** Whether the route has a different next hop or hop count, or its delay differs by more than 1%. */
    boolean differsAt(int destination, DistanceVector other) {
        return nextHops[destination] != other.nextHops[destination]
                || hops[destination] != other.hops[destination]
                || Math.abs(delays[destination] - other.delays[destination]) > 0.01 * other.delays[destination];
    }
}
