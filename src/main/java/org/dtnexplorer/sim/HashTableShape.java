package org.dtnexplorer.sim;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.function.Failable;
import org.jspecify.annotations.Nullable;

/**
 * What decides the order of a {@code HashMap} or {@code HashSet}, now and after later changes. It has no getters, so
 * it is read from the documented serial form.
 *
 * @param threshold the size at which a map grows; before its table is made, the capacity asked for, or 0
 */
record HashTableShape(int capacity, float loadFactor, int threshold) {
    private static final int DEFAULT_CAPACITY = 16;

    /** A bucket with this many keys may have become a tree, whose order depends on its history. */
    private static final int TREE_SIZE = 8;

    static HashTableShape of(Object table) {
        HashTableShape shape = Failable.get(() -> new Reader(new ByteArrayOutputStream()).read(table));
        // The threshold doubles with the table, so with other factors its rounding depends on the first capacity.
        if (shape.loadFactor * DEFAULT_CAPACITY % 1 != 0) {
            throw new NoExactCopy(table.getClass(), "with an unusual load factor; " + NoExactCopy.USE_LINKED);
        }
        return shape;
    }

    Collection<@Nullable Object> emptySet() {
        return new HashSet<>(capacity, loadFactor);
    }

    /** {@code putAll} sizes a map whose table is not yet made in a way of its own, so that state is kept too. */
    Map<@Nullable Object, @Nullable Object> emptyMap() {
        if (threshold == 0 && capacity == DEFAULT_CAPACITY) {
            return new HashMap<>();
        }
        Map<@Nullable Object, @Nullable Object> map = new HashMap<>(capacity, loadFactor);
        if (threshold != capacity) {
            map.computeIfAbsent(this, key -> null);
        }
        return map;
    }

    /** Takes the keys in the table's order, in which those of one bucket are neighbours. */
    void requireNoTrees(Collection<?> keys, Class<?> type) {
        int previous = -1;
        int inBucket = 0;
        for (Object key : keys) {
            int hash = Objects.hashCode(key);
            int bucket = (hash ^ (hash >>> 16)) & (capacity - 1);
            inBucket = bucket == previous ? inBucket + 1 : 1;
            previous = bucket;
            if (inBucket == TREE_SIZE) {
                throw new NoExactCopy(type, "in which many keys have like hash codes; " + NoExactCopy.USE_LINKED);
            }
        }
    }

    /** Both classes write their capacity as their first int: a map after its two fields, a set before its factor. */
    private static final class Reader extends ObjectOutputStream {
        private final ByteArrayOutputStream written;
        private int capacity;
        private float loadFactor;
        private int threshold;

        Reader(ByteArrayOutputStream written) throws IOException {
            super(written);
            this.written = written;
            enableReplaceObject(true);
        }

        HashTableShape read(Object table) throws IOException {
            writeObject(table);
            return new HashTableShape(capacity, loadFactor, threshold);
        }

        @Override
        public void writeInt(int value) throws IOException {
            if (capacity == 0) {
                capacity = value;
                flush();
                ByteBuffer fields = ByteBuffer.wrap(written.toByteArray(), written.size() - 8, 8);
                loadFactor = fields.getFloat();
                threshold = fields.getInt();
            }
        }

        @Override
        public void writeFloat(float value) {
            loadFactor = value;
        }

        @Override
        protected void writeClassDescriptor(ObjectStreamClass unused) {}

        /** Leaves out the entries, which come after the capacity. */
        @Override
        protected @Nullable Object replaceObject(Object object) {
            return capacity == 0 ? object : null;
        }
    }
}
