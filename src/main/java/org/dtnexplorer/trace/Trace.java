package org.dtnexplorer.trace;

import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Who met whom, and when. Nodes are numbered in the natural order of their names, and contacts in order of their
 * start. A contact is two-way and lasts {@code [start, end)}; those of one pair neither overlap nor touch.
 */
public final class Trace {
    private final List<String> names;
    private final Object2IntMap<String> nodes = new Object2IntOpenHashMap<>();
    private final int[] first;
    private final int[] second;
    private final long[] starts;
    private final long[] ends;
    private final int[] byEnd;

    Trace(List<String> names, int[] first, int[] second, long[] starts, long[] ends) {
        this.names = List.copyOf(names);
        this.first = first;
        this.second = second;
        this.starts = starts;
        this.ends = ends;
        byEnd = IntStream.range(0, ends.length).toArray();
        LongArrays.radixSortIndirect(byEnd, ends, true);
        for (int node = 0; node < names.size(); node++) {
            nodes.put(names.get(node), node);
        }
    }

    public int nodeCount() {
        return names.size();
    }

    public List<String> names() {
        return names;
    }

    public OptionalInt node(String name) {
        return nodes.containsKey(name) ? OptionalInt.of(nodes.getInt(name)) : OptionalInt.empty();
    }

    public int contactCount() {
        return starts.length;
    }

    /** The lower-numbered end of a contact. */
    public int first(int contact) {
        return first[contact];
    }

    public int second(int contact) {
        return second[contact];
    }

    /** One number for the two ends of a contact. */
    public long pair(int contact) {
        return Pairs.of(first[contact], second[contact]);
    }

    public boolean involves(int contact, int node) {
        return first[contact] == node || second[contact] == node;
    }

    /** The start of a node's nearest contact after {@code time}, or before it. */
    public OptionalLong adjacentStart(int node, long time, boolean after) {
        return IntStream.iterate(
                        after ? startedBy(time) : startedBy(time - 1) - 1,
                        at -> at >= 0 && at < starts.length,
                        at -> at + (after ? 1 : -1))
                .filter(contact -> involves(contact, node))
                .mapToLong(this::start)
                .findFirst();
    }

    public long start(int contact) {
        return starts[contact];
    }

    /** When the first contact starts; 0 if there is none. */
    public long start() {
        return starts.length == 0 ? 0 : starts[0];
    }

    public long end(int contact) {
        return ends[contact];
    }

    /** When the last contact ends; 0 if there is none. */
    public long end() {
        return ends.length == 0 ? 0 : ends[byEnd[ends.length - 1]];
    }

    /** The contact that is the {@code rank}-th to end, from 0. */
    public int ending(int rank) {
        return byEnd[rank];
    }

    /** How many contacts start at or before {@code time}. */
    public int startedBy(long time) {
        return countUpTo(time, this::start);
    }

    /** How many contacts end at or before {@code time}. */
    public int endedBy(long time) {
        return countUpTo(time, rank -> ends[byEnd[rank]]);
    }

    private int countUpTo(long time, IntToLongFunction sorted) {
        int low = 0;
        int high = starts.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted.applyAsLong(middle) <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The same contacts on an axis whose 0 is this one's {@code offset}. */
    public Trace earlierBy(long offset) {
        return offset == 0 ? this : new Trace(names, first, second, minus(starts, offset), minus(ends, offset));
    }

    private static long[] minus(long[] times, long offset) {
        return LongStream.of(times).map(time -> time - offset).toArray();
    }

    /** The lengths of all contacts, added up. */
    public long contactTime() {
        long total = 0;
        for (int contact = 0; contact < starts.length; contact++) {
            total += ends[contact] - starts[contact];
        }
        return total;
    }
}
