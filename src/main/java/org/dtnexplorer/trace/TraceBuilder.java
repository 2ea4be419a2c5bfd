package org.dtnexplorer.trace;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Collects records in any order, and joins those of one pair that overlap or touch into one contact. */
public final class TraceBuilder {
    private final Object2IntMap<String> ids = new Object2IntOpenHashMap<>();
    private final List<String> names = new ArrayList<>();
    private final LongArrayList pairs = new LongArrayList();
    private final LongArrayList starts = new LongArrayList();
    private final LongArrayList ends = new LongArrayList();

    /** Declares a node, and gives the number by which this builder knows it. */
    public int node(String name) {
        int id = ids.getOrDefault(name, names.size());
        if (id == names.size()) {
            ids.put(name, id);
            names.add(name);
        }
        return id;
    }

    public TraceBuilder add(String a, String b, long start, long end) {
        return add(node(a), node(b), start, end);
    }

    public TraceBuilder add(int a, int b, long start, long end) {
        if (a == b || end <= start) {
            throw new IllegalArgumentException("a contact needs two nodes and some length");
        }
        pairs.add(Pairs.of(a, b));
        starts.add(start);
        ends.add(end);
        return this;
    }

    public Trace build() {
        return build(record -> {});
    }

    /** Builds the trace, and reports each record (numbered from 0 as added) that was joined to an earlier one. */
    public Trace build(IntConsumer joined) {
        List<String> sorted = names.stream().sorted(NaturalOrder::compare).toList();
        int[] renumbered = new int[sorted.size()];
        for (int node = 0; node < sorted.size(); node++) {
            renumbered[ids.getInt(sorted.get(node))] = node;
        }
        long[] pair = pairs.longStream()
                .map(old -> Pairs.of(renumbered[Pairs.first(old)], renumbered[Pairs.second(old)]))
                .toArray();
        long[] start = starts.toLongArray();
        long[] end = ends.toLongArray();
        int[] kept = join(pair, start, end, joined);
        LongArrays.radixSortIndirect(kept, start, true);
        return new Trace(
                sorted,
                IntStream.of(kept).map(record -> Pairs.first(pair[record])).toArray(),
                IntStream.of(kept).map(record -> Pairs.second(pair[record])).toArray(),
                IntStream.of(kept).mapToLong(record -> start[record]).toArray(),
                IntStream.of(kept).mapToLong(record -> end[record]).toArray());
    }

    /** Stretches the first record of each contact over the rest, and returns those first records. */
    private static int[] join(long[] pair, long[] start, long[] end, IntConsumer joined) {
        int[] order = IntStream.range(0, pair.length).toArray();
        LongArrays.radixSortIndirect(order, pair, start, true);
        IntArrayList kept = new IntArrayList();
        int open = -1;
        for (int record : order) {
            if (open >= 0 && pair[record] == pair[open] && start[record] <= end[open]) {
                end[open] = Math.max(end[open], end[record]);
                joined.accept(record);
            } else {
                open = record;
                kept.add(record);
            }
        }
        return kept.toIntArray();
    }
}
