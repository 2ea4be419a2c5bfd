package org.dtnexplorer.analysis;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.trace.Trace;

/** Computes {@link FrameMetrics} for one trace and one window length. Windows are aligned to t = 0. */
public final class FrameAnalysis {
    /** With more nodes than this, paths are computed from an evenly spaced sample of sources. */
    public static final int MAX_SOURCES = 500;

    private static final int BATCH_SIZE = 64;
    private static final int UNREACHED = Integer.MAX_VALUE - 1;
    private final Trace trace;
    private final long window;
    private final long windows;
    private final int[] sources;

    /** The number of windows in which each pair meets. */
    private final Long2LongMap meetings = new Long2LongLinkedOpenHashMap();

    public FrameAnalysis(Trace trace, long window) {
        this.trace = trace;
        this.window = window;
        windows = windowOf(trace.end() - 1) - windowOf(trace.start()) + 1;
        int count = Math.min(MAX_SOURCES, trace.nodeCount());
        sources = IntStream.range(0, count)
                .map(at -> (int) ((long) at * trace.nodeCount() / count))
                .toArray();
        Long2LongMap uncounted = new Long2LongOpenHashMap();
        uncounted.defaultReturnValue(Long.MIN_VALUE);
        for (int contact = 0; contact < trace.contactCount(); contact++) {
            long after = windowOf(trace.end(contact) - 1) + 1;
            long first = Math.max(windowOf(trace.start(contact)), uncounted.put(trace.pair(contact), after));
            meetings.mergeLong(trace.pair(contact), after - first, Long::sum);
        }
    }

    private long windowOf(long time) {
        return Math.floorDiv(time, window);
    }

    public FrameMetrics metrics(double threshold) {
        Long2DoubleMap links = new Long2DoubleLinkedOpenHashMap();
        meetings.long2LongEntrySet().stream()
                .filter(pair -> (double) pair.getLongValue() / windows >= threshold - 1e-12)
                .forEach(pair -> links.put(pair.getLongKey(), (double) pair.getLongValue() / windows));
        int nodes = trace.nodeCount();
        long pairs = (long) sources.length * (nodes - 1);
        double[] qualities = MostProbablePaths.from(sources, nodes, links);
        int[] usable = IntStream.range(0, trace.contactCount())
                .filter(contact -> threshold == 0 || links.containsKey(trace.pair(contact)))
                .toArray();
        IntSummaryStatistics hops = new IntSummaryStatistics();
        for (int first = 0; first < sources.length; first += BATCH_SIZE) {
            IntStream.of(fewestHops(
                            Arrays.copyOfRange(sources, first, Math.min(sources.length, first + BATCH_SIZE)), usable))
                    .filter(count -> count > 0 && count < UNREACHED)
                    .forEach(hops);
        }
        return new FrameMetrics(
                window,
                threshold,
                windows,
                links.values().doubleStream().sum() / (nodes * (nodes - 1.0) / 2),
                DoubleStream.of(qualities).sum() / pairs,
                (double) hops.getCount() / pairs,
                Math.max(0, hops.getMax()),
                (double) links.size() / meetings.size(),
                DoubleArrayList.wrap(qualities),
                pairs);
    }

    /** The fewest hops from each source to each node, at index {@code node * from.length + source}. */
    private int[] fewestHops(int[] from, int[] contacts) {
        int width = from.length;
        int[] hops = new int[trace.nodeCount() * width];
        Arrays.fill(hops, UNREACHED);
        IntStream.range(0, width).forEach(at -> hops[from[at] * width + at] = 0);
        int[] before = hops.clone();
        IntArrayList present = new IntArrayList();
        IntArrayList improved = new IntArrayList();
        int next = 0;
        for (long now = 0; next < contacts.length || !improved.isEmpty(); now++) {
            Cancellation.check();
            // If a window improved nothing, skip ahead to the window in which the next contact starts.
            if (improved.isEmpty()) {
                now = windowOf(trace.start(contacts[next]));
            }
            improved.clear();
            long current = now;
            present.removeIf(contact -> windowOf(trace.end(contact) - 1) < current);
            for (; next < contacts.length && windowOf(trace.start(contacts[next])) <= now; next++) {
                present.add(contacts[next]);
            }
            for (int at = 0; at < present.size(); at++) {
                int a = trace.first(present.getInt(at)) * width;
                int b = trace.second(present.getInt(at)) * width;
                relax(before, a, hops, b, width, improved);
                relax(before, b, hops, a, width, improved);
            }
            improved.forEach(row -> System.arraycopy(hops, row, before, row, width));
        }
        return hops;
    }

    private static void relax(int[] before, int from, int[] hops, int to, int width, IntList improved) {
        boolean better = false;
        for (int source = 0; source < width; source++) {
            if (before[from + source] + 1 < hops[to + source]) {
                hops[to + source] = before[from + source] + 1;
                better = true;
            }
        }
        if (better) {
            improved.add(to);
        }
    }
}
