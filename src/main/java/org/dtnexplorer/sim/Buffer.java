package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.dtnexplorer.routing.Deadlines;
import org.dtnexplorer.routing.Packet;
import org.jspecify.annotations.Nullable;

/** The copies that a node holds, indexed by packet and by destination. */
final class Buffer {
    static final Comparator<Copy> OLDEST_FIRST = Comparator.comparingLong(copy -> copy.serial);

    private final Int2ObjectMap<Copy> byPacket = new Int2ObjectOpenHashMap<>(2);
    private final Int2ObjectMap<Shelf> shelves = new Int2ObjectLinkedOpenHashMap<>(2);

    /** The packets that the node would refuse: those it holds, and those it has taken as their destination. */
    private final BitSet known = new BitSet();

    private int knownCount;
    private long bytes;

    int size() {
        return byPacket.size();
    }

    long bytes() {
        return bytes;
    }

    int knownCount() {
        return knownCount;
    }

    boolean knows(Packet packet) {
        return known.get(packet.index());
    }

    @Nullable
    Copy copyOf(Packet packet) {
        return byPacket.get(packet.index());
    }

    boolean holds(Copy copy) {
        Copy held = copyOf(copy.packet());
        return held != null && held.serial == copy.serial;
    }

    Collection<Shelf> shelves() {
        return shelves.values();
    }

    void add(Copy copy) {
        Packet packet = copy.packet();
        byPacket.put(packet.index(), copy);
        shelves.computeIfAbsent(packet.destination().index(), index -> new Shelf(packet.destination()))
                .add(copy);
        bytes += packet.size();
        learn(packet);
    }

    void remove(Copy copy) {
        Packet packet = copy.packet();
        byPacket.remove(packet.index());
        Shelf shelf = shelves.get(packet.destination().index());
        shelf.remove(copy);
        if (shelf.isEmpty()) {
            shelves.remove(packet.destination().index());
        }
        bytes -= packet.size();
        forget(packet);
    }

    void learn(Packet packet) {
        known.set(packet.index());
        knownCount++;
    }

    void forget(Packet packet) {
        knownCount -= knows(packet) ? 1 : 0;
        known.clear(packet.index());
    }

    /** The copy received longest ago, other than that of the packet numbered {@code spared}. */
    @Nullable
    Copy oldest(int spared) {
        Copy oldest = null;
        for (Shelf shelf : shelves.values()) {
            Copy copy = shelf.oldest(spared);
            oldest = copy != null && (oldest == null || copy.serial < oldest.serial) ? copy : oldest;
        }
        return oldest;
    }

    /** The copies of packets that the other buffer's node would take, in order of creation. */
    void forEachUnknownTo(Buffer other, Consumer<Copy> action) {
        BitSet missing = (BitSet) known.clone();
        missing.andNot(other.known);
        for (int packet = missing.nextSetBit(0); packet >= 0; packet = missing.nextSetBit(packet + 1)) {
            Copy copy = byPacket.get(packet);
            if (copy != null) {
                action.accept(copy);
            }
        }
    }

    /** The first {@code limit} copies, oldest first. */
    List<Copy> first(int limit) {
        List<Copy> all = new ArrayList<>();
        shelves.values().forEach(shelf -> shelf.collect(Deadlines.ALL, all));
        all.sort(OLDEST_FIRST);
        return List.copyOf(all.subList(0, Math.min(limit, all.size())));
    }
}
