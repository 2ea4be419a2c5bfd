package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.HashCommon;
import org.dtnexplorer.analysis.AggregateGraph;
import org.dtnexplorer.routing.Network;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.trace.Trace;

/**
 * All that every protocol in a comparison has in common.
 *
 * @param linkRate bits a second
 * @param controlCharged whether control messages take link time
 * @param bufferSize bytes at each node
 */
@Shared
public record World(
        Trace trace,
        Traffic traffic,
        double linkRate,
        boolean controlCharged,
        long bufferSize,
        long start,
        long end,
        long seed) {

    /** What a protocol may know of this world when it is set up. */
    public Network network() {
        return new Network(trace.names(), traffic.destinations(), () -> new AggregateGraph(trace, traffic.start()));
    }

    /** A seeded draw that breaks ties, so that node names never do. */
    long tieBreak(long subject) {
        return HashCommon.murmurHash3(HashCommon.murmurHash3(seed + 0x9E3779B97F4A7C15L) + subject);
    }
}
