package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.units.Times;

/** The packets of a run, in order of creation, and the places that they go to. */
@Shared
public final class Traffic {
    private final List<Packet> packets;
    private final List<Destination> destinations;
    private final IntList baseStations;
    private final long start;
    private final int[] byDeadline;

    /** {@code start} is when traffic begins, also if there turns out to be none. */
    public Traffic(List<Packet> packets, List<Destination> destinations, IntList baseStations, long start) {
        this.packets = List.copyOf(packets);
        this.destinations = List.copyOf(destinations);
        this.baseStations = new IntImmutableList(baseStations);
        this.start = start;
        byDeadline = IntStream.range(0, packets.size()).toArray();
        LongArrays.radixSortIndirect(
                byDeadline, packets.stream().mapToLong(Packet::deadline).toArray(), true);
    }

    public List<Packet> packets() {
        return packets;
    }

    public List<Destination> destinations() {
        return destinations;
    }

    public IntList baseStations() {
        return baseStations;
    }

    public long start() {
        return start;
    }

    /** When the last packet is made. */
    public long end() {
        return packets.isEmpty() ? start : packets.get(packets.size() - 1).created();
    }

    long creationTime(int index) {
        return index < packets.size() ? packets.get(index).created() : Times.NEVER;
    }

    /** The packet with the {@code rank}-th earliest deadline. */
    Packet expiring(int rank) {
        return packets.get(byDeadline[rank]);
    }

    long expiryTime(int rank) {
        return rank < byDeadline.length ? expiring(rank).deadline() : Times.NEVER;
    }
}
