package org.dtnexplorer.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.BinarySearch;
import org.dtnexplorer.units.Times;

/**
 * The latest time at which each node can still send a packet that reaches one destination by a deadline, if transfers
 * take no time. One backward pass over the contacts covers all nodes and deadlines.
 */
public final class LatestDepartures {
    /** The earliest arrival of a node that is connected to the destination now, directly or over other nodes. */
    private static final long IMMEDIATE = Long.MIN_VALUE;

    private final IntList destination;
    private final long[] earliest;
    private final IntArrayList[] peers;

    /** For each node, latest first: a packet that is there before {@code until} can arrive at {@code arrival}. */
    private final LongArrayList[] until;

    private final LongArrayList[] arrival;

    /** Covers packets that are created at {@code from} or later, with deadlines up to {@code to}. */
    public LatestDepartures(Trace trace, IntList destination, long from, long to) {
        this.destination = destination;
        int nodes = trace.nodeCount();
        earliest = new long[nodes];
        Arrays.setAll(earliest, node -> destination.contains(node) ? IMMEDIATE : Times.NEVER);
        peers = Stream.generate(IntArrayList::new).limit(nodes).toArray(IntArrayList[]::new);
        until = Stream.generate(LongArrayList::new).limit(nodes).toArray(LongArrayList[]::new);
        arrival = Stream.generate(LongArrayList::new).limit(nodes).toArray(LongArrayList[]::new);
        sweep(trace, from, to);
    }

    private void sweep(Trace trace, long from, long to) {
        int started = trace.startedBy(to - 1);
        for (int contact = 0; contact < started; contact++) {
            if (trace.end(contact) >= to) {
                connect(trace.first(contact), trace.second(contact), to);
            }
        }
        int ended = trace.endedBy(to - 1);
        while (started > 0) {
            Cancellation.check();
            long start = trace.start(started - 1);
            long end = ended > 0 ? trace.end(trace.byEndRank(ended - 1)) : Long.MIN_VALUE;
            if (Math.max(start, end) <= from) {
                return;
            }
            if (start >= end) {
                started--;
                disconnect(trace.first(started), trace.second(started), start);
            } else {
                int contact = trace.byEndRank(--ended);
                connect(trace.first(contact), trace.second(contact), end);
            }
        }
    }

    /** Going backward, a link comes up at its contact's end. Connected nodes then share the earlier arrival. */
    private void connect(int a, int b, long time) {
        if (earliest[a] != earliest[b]) {
            long better = Math.min(earliest[a], earliest[b]);
            for (int node : componentOf(earliest[a] == better ? b : a)) {
                earliest[node] = better;
                until[node].add(time);
                arrival[node].add(better);
            }
        }
        peers[a].add(b);
        peers[b].add(a);
    }

    private void disconnect(int a, int b, long time) {
        peers[a].rem(b);
        peers[b].rem(a);
        for (int end : new int[] {a, b}) {
            if (earliest[end] == IMMEDIATE && !destination.contains(end)) {
                IntList group = componentOf(end);
                if (group.intStream().noneMatch(destination::contains)) {
                    for (int node : group) {
                        earliest[node] = time;
                        arrival[node].set(arrival[node].size() - 1, time);
                    }
                }
            }
        }
    }

    private IntList componentOf(int node) {
        IntList group = IntArrayList.of(node);
        BitSet seen = new BitSet();
        seen.set(node);
        for (int at = 0; at < group.size(); at++) {
            IntArrayList next = peers[group.getInt(at)];
            for (int each = 0; each < next.size(); each++) {
                if (!seen.get(next.getInt(each))) {
                    seen.set(next.getInt(each));
                    group.add(next.getInt(each));
                }
            }
        }
        return group;
    }

    /** The first time at which a packet at this node is too late to arrive before the deadline. */
    public long tooLateAt(int node, long deadline) {
        if (destination.contains(node)) {
            return Times.NEVER;
        }
        int latest = BinarySearch.firstWhere(arrival[node].size(), at -> arrival[node].getLong(at) < deadline);
        return latest == until[node].size() ? Long.MIN_VALUE : Math.min(deadline, until[node].getLong(latest));
    }
}
