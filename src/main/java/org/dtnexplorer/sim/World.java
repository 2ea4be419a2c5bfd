package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Comparator;
import java.util.List;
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
        long seed,
        List<Fault> faults) {

    /** The same world with faults, in order of time. Outages are cut out of its trace. */
    public World withFaults(List<Fault> all) {
        Trace cut = trace;
        for (Fault fault : all) {
            cut = fault instanceof Fault.Outage outage ? outage.cut(cut) : cut;
        }
        return with(
                cut, all.stream().sorted(Comparator.comparingLong(Fault::at)).toList());
    }

    public World withoutFaults(Trace uncut) {
        return with(uncut, List.of());
    }

    private World with(Trace contacts, List<Fault> all) {
        return new World(contacts, traffic, linkRate, controlCharged, bufferSize, start, end, seed, all);
    }

    /** What a protocol may know of this world when it is set up. */
    public Network network() {
        return new Network(trace.names(), traffic.destinations(), () -> new AggregateGraph(trace, traffic.start()));
    }

    /** A seeded draw that breaks ties, so that node names never do. */
    long tieBreak(long subject) {
        return HashCommon.murmurHash3(HashCommon.murmurHash3(seed + 0x9E3779B97F4A7C15L) + subject);
    }
}
