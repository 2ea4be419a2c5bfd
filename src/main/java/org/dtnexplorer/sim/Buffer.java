package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Packet;
import org.jspecify.annotations.Nullable;

/** The copies that a node holds, indexed by packet and by destination. */
final class Buffer {
    static final Comparator<Copy> OLDEST_FIRST = Comparator.comparingLong(copy -> copy.serial);
    private final Holdings holdings;
    private final Int2ObjectMap<Shelf> byDestination = new Int2ObjectOpenHashMap<>(2);
    private final List<Shelf> shelves = new ArrayList<>(1);
    private int size;
    private long bytes;

    Buffer(Holdings holdings) {
        this.holdings = holdings;
    }

    int size() {
        return size;
    }

    long bytes() {
        return bytes;
    }

    /** The index of a multi-copy protocol. Do not call this under a single-copy protocol. */
    Holdings.Replicated replicas() {
        return (Holdings.Replicated) holdings;
    }

    boolean knows(Packet packet) {
        return holdings.knows(packet.index());
    }

    @Nullable
    Copy copyOf(Packet packet) {
        return holdings.copyOf(packet.index());
    }

    @SuppressWarnings("ReferenceEquality") // Checkpoints share copies, so each is one object.
    boolean holds(Copy copy) {
        return copyOf(copy.packet()) == copy;
    }

    /** The queues that are not empty. */
    List<Shelf> shelves() {
        return shelves;
    }

    /** Has a fast path for one destination, which is what most scenarios have. */
    private @Nullable Shelf shelfOf(Destination destination) {
        return shelves.size() == 1 && shelves.get(0).destination.index() == destination.index()
                ? shelves.get(0)
                : byDestination.get(destination.index());
    }

    void add(Copy copy) {
        Destination destination = copy.packet().destination();
        Shelf shelf = shelfOf(destination);
        if (shelf == null) {
            shelf = new Shelf(destination);
            byDestination.put(destination.index(), shelf);
            shelves.add(shelf);
        }
        shelf.add(copy);
        holdings.add(copy);
        size++;
        bytes += copy.packet().size();
    }

    void remove(Copy copy) {
        Shelf shelf = Objects.requireNonNull(shelfOf(copy.packet().destination()));
        shelf.remove(copy);
        if (shelf.size() == 0) {
            byDestination.remove(shelf.destination.index());
            shelves.remove(shelf);
        }
        holdings.remove(copy);
        size--;
        bytes -= copy.packet().size();
    }

    /** Picks a copy other than {@code excluded}; there must be one. {@code draw} is a random number. */
    Copy toDrop(DropPolicy policy, @Nullable Copy spared, long draw) {
        if (policy == DropPolicy.RANDOM) {
            Copy drawn = drawn(draw);
            return drawn.equals(spared) ? toDrop(policy, spared, HashCommon.murmurHash3(draw + 1)) : drawn;
        }
        Comparator<Copy> order = policy == DropPolicy.YOUNGEST
                ? OLDEST_FIRST.reversed()
                : policy == DropPolicy.OLDEST
                        ? OLDEST_FIRST
                        : Comparator.<Copy>comparingLong(copy -> copy.packet().deadline())
                                .thenComparing(OLDEST_FIRST);
        Copy first = null;
        for (Shelf shelf : shelves) {
            Copy copy = shelf.first(policy, spared);
            first = copy != null && (first == null || order.compare(copy, first) < 0) ? copy : first;
        }
        return Objects.requireNonNull(first);
    }

    private Copy drawn(long draw) {
        int place = Math.floorMod(draw, size);
        int shelf = 0;
        for (; place >= shelves.get(shelf).size(); shelf++) {
            place -= shelves.get(shelf).size();
        }
        return shelves.get(shelf).drawn(HashCommon.murmurHash3(~draw));
    }

    /** At most {@code limit} copies, oldest first. */
    List<Copy> first(int limit) {
        List<Copy> all = new ArrayList<>();
        shelves.forEach(shelf -> shelf.collectOldest(limit, all));
        all.sort(OLDEST_FIRST);
        return List.copyOf(all.subList(0, Math.min(limit, all.size())));
    }
}
