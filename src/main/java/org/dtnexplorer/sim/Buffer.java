package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.dtnexplorer.routing.Deadlines;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Packet;
import org.jspecify.annotations.Nullable;

/** The copies that a node holds, indexed by packet and by destination. */
final class Buffer {
    static final Comparator<PacketCopy> OLDEST_FIRST = Comparator.comparingLong(copy -> copy.serial);
    private final PacketIndex index;
    private final Int2ObjectMap<DestinationQueue> byDestination = new Int2ObjectOpenHashMap<>(2);
    private final List<DestinationQueue> queues = new ArrayList<>(1);
    private int size;
    private long bytes;

    Buffer(PacketIndex index) {
        this.index = index;
    }

    int size() {
        return size;
    }

    long bytes() {
        return bytes;
    }

    /** The index of a multi-copy protocol. Do not call this under a single-copy protocol. */
    PacketIndex.MultiCopy replicas() {
        return (PacketIndex.MultiCopy) index;
    }

    boolean wouldRefuse(Packet packet) {
        return index.knows(packet.index());
    }

    @Nullable
    PacketCopy copyOf(Packet packet) {
        return index.copyOf(packet.index());
    }

    @SuppressWarnings("ReferenceEquality") // Checkpoints share copies, so each is one object.
    boolean holds(PacketCopy copy) {
        return copyOf(copy.packet()) == copy;
    }

    /** The queues that are not empty. */
    List<DestinationQueue> queues() {
        return queues;
    }

    /** Has a fast path for one destination, which is what most scenarios have. */
    private @Nullable DestinationQueue queueFor(Destination destination) {
        return queues.size() == 1 && queues.get(0).destination.index() == destination.index()
                ? queues.get(0)
                : byDestination.get(destination.index());
    }

    void add(PacketCopy copy) {
        Destination destination = copy.packet().destination();
        DestinationQueue queue = queueFor(destination);
        if (queue == null) {
            queue = new DestinationQueue(destination);
            byDestination.put(destination.index(), queue);
            queues.add(queue);
        }
        queue.add(copy);
        index.add(copy);
        size++;
        bytes += copy.packet().size();
    }

    void remove(PacketCopy copy) {
        DestinationQueue queue = Objects.requireNonNull(queueFor(copy.packet().destination()));
        queue.remove(copy);
        if (queue.size() == 0) {
            byDestination.remove(queue.destination.index());
            queues.remove(queue);
        }
        index.remove(copy);
        size--;
        bytes -= copy.packet().size();
    }

    /** Picks a copy other than {@code excluded}; there must be one. {@code draw} is a random number. */
    PacketCopy selectForDrop(DropPolicy policy, @Nullable PacketCopy excluded, long draw) {
        if (policy == DropPolicy.RANDOM) {
            PacketCopy drawn = randomCopy(draw);
            return drawn.equals(excluded) ? selectForDrop(policy, excluded, HashCommon.murmurHash3(draw + 1)) : drawn;
        }
        Comparator<PacketCopy> order = policy == DropPolicy.YOUNGEST
                ? OLDEST_FIRST.reversed()
                : policy == DropPolicy.OLDEST
                        ? OLDEST_FIRST
                        : Comparator.<PacketCopy>comparingLong(
                                        copy -> copy.packet().deadline())
                                .thenComparing(OLDEST_FIRST);
        PacketCopy first = null;
        for (DestinationQueue queue : queues) {
            PacketCopy copy = queue.firstToDrop(policy, excluded);
            first = copy != null && (first == null || order.compare(copy, first) < 0) ? copy : first;
        }
        return Objects.requireNonNull(first);
    }

    /** The first copy in a router's order, other than {@code excluded}; there must be one. */
    PacketCopy selectForDrop(Comparator<Packet> order, @Nullable PacketCopy excluded) {
        List<PacketCopy> all = new ArrayList<>(size);
        queues.forEach(queue -> queue.collect(Deadlines.ALL, all));
        all.remove(excluded);
        return Collections.min(
                all, Comparator.comparing(PacketCopy::packet, order).thenComparing(OLDEST_FIRST));
    }

    private PacketCopy randomCopy(long draw) {
        int place = Math.floorMod(draw, size);
        int queue = 0;
        for (; place >= queues.get(queue).size(); queue++) {
            place -= queues.get(queue).size();
        }
        return queues.get(queue).randomCopy(HashCommon.murmurHash3(~draw));
    }

    /** At most {@code limit} copies, oldest first. */
    List<PacketCopy> oldest(int limit) {
        List<PacketCopy> all = new ArrayList<>();
        queues.forEach(queue -> queue.collectOldest(limit, all));
        all.sort(OLDEST_FIRST);
        return List.copyOf(all.subList(0, Math.min(limit, all.size())));
    }
}
