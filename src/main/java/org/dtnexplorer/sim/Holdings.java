package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which packets one node holds, by their index. */
interface Holdings {
    @Nullable
    Copy copyOf(int packet);

    void add(Copy copy);

    void remove(Copy copy);

    /** Whether the node would refuse the packet. */
    boolean knows(int packet);

    /** For single-copy protocols. It asks the accounting where a packet is: far faster than a map per node. */
    record Single(int node, Ledger ledger) implements Holdings {
        @Override
        public @Nullable Copy copyOf(int packet) {
            Copy copy = ledger.onlyCopy(packet);
            return copy != null && copy.holder() == node ? copy : null;
        }

        @Override
        public void add(Copy copy) {}

        @Override
        public void remove(Copy copy) {}

        @Override
        public boolean knows(int packet) {
            return copyOf(packet) != null;
        }
    }

    /** For multi-copy protocols. It also remembers packets delivered here, like a summary vector. */
    final class Replicated implements Holdings {
        private final Int2ObjectMap<Copy> byPacket = new Int2ObjectOpenHashMap<>(2);

        /** A bit for each packet. {@code BitSet} would scan all its words whenever the highest bit is cleared. */
        private long[] known = new long[1];

        private int knownCount;

        @Override
        public @Nullable Copy copyOf(int packet) {
            return byPacket.get(packet);
        }

        @Override
        public void add(Copy copy) {
            byPacket.put(copy.packet().index(), copy);
            learn(copy.packet().index());
        }

        @Override
        public void remove(Copy copy) {
            byPacket.remove(copy.packet().index());
            forget(copy.packet().index());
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

        void learn(int packet) {
            known = LongArrays.grow(known, packet / Long.SIZE + 1);
            known[packet / Long.SIZE] |= 1L << packet;
            knownCount++;
        }

        void forget(int packet) {
            if (knows(packet)) {
                known[packet / Long.SIZE] &= ~(1L << packet);
                knownCount--;
            }
        }

        /** The copies of packets that the other node would take, in order of creation. */
        void forEachUnknownTo(Replicated other, Consumer<Copy> action) {
            for (int at = 0; at < known.length; at++) {
                for (long missing = known[at] & ~other.word(at); missing != 0; missing &= missing - 1) {
                    Copy copy = byPacket.get(at * Long.SIZE + Long.numberOfTrailingZeros(missing));
                    if (copy != null) {
                        action.accept(copy);
                    }
                }
            }
        }
    }
}
