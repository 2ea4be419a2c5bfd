package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which packets one node holds, by their index. */
interface PacketIndex {
    @Nullable
    PacketCopy copyOf(int packet);

    void add(PacketCopy copy);

    void remove(PacketCopy copy);

    /** Whether the node would refuse the packet. */
    boolean knows(int packet);

    /** For single-copy protocols. It asks the accounting where a packet is: far faster than a map per node. */
    record SingleCopy(int node, PacketAccounting accounting) implements PacketIndex {
        @Override
        public @Nullable PacketCopy copyOf(int packet) {
            PacketCopy copy = accounting.onlyCopy(packet);
            return copy != null && copy.holder() == node ? copy : null;
        }

        @Override
        public void add(PacketCopy copy) {}

        @Override
        public void remove(PacketCopy copy) {}

        @Override
        public boolean knows(int packet) {
            return copyOf(packet) != null;
        }
    }

    /** For multi-copy protocols. It also remembers packets delivered here, like a summary vector. */
    final class MultiCopy implements PacketIndex {
        private final Int2ObjectMap<PacketCopy> byPacket = new Int2ObjectOpenHashMap<>(2);

        /** A bit for each packet. {@code BitSet} would scan all its words whenever the highest bit is cleared. */
        private long[] known = new long[1];

        private int knownCount;

        @Override
        public @Nullable PacketCopy copyOf(int packet) {
            return byPacket.get(packet);
        }

        @Override
        public void add(PacketCopy copy) {
            byPacket.put(copy.packet().index(), copy);
            markKnown(copy.packet().index());
        }

        @Override
        public void remove(PacketCopy copy) {
            byPacket.remove(copy.packet().index());
            clearKnown(copy.packet().index());
        }

        @Override
        public boolean knows(int packet) {
            return (word(packet / Long.SIZE) & (1L << packet)) != 0;
        }

        private long word(int at) {
            return at < known.length ? known[at] : 0;
        }

        int knownCount() {
            return knownCount;
        }

        void markKnown(int packet) {
            known = LongArrays.grow(known, packet / Long.SIZE + 1);
            known[packet / Long.SIZE] |= 1L << packet;
            knownCount++;
        }

        void clearKnown(int packet) {
            if (knows(packet)) {
                known[packet / Long.SIZE] &= ~(1L << packet);
                knownCount--;
            }
        }

        /** The copies of packets that the other node would take, in order of creation. */
        void forEachUnknownTo(MultiCopy other, Consumer<PacketCopy> action) {
            for (int at = 0; at < known.length; at++) {
                for (long missing = known[at] & ~other.word(at); missing != 0; missing &= missing - 1) {
                    PacketCopy copy = byPacket.get(at * Long.SIZE + Long.numberOfTrailingZeros(missing));
                    if (copy != null) {
                        action.accept(copy);
                    }
                }
            }
        }
    }
}
