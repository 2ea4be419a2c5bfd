package org.dtnexplorer.analysis;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Times;

/** Statistics of a trace: contact durations, inter-contact times, and when contacts happen. */
public final class ContactStatistics {
    private ContactStatistics() {}

    /** The contact durations, in ascending order. */
    public static long[] durations(Trace trace) {
        return IntStream.range(0, trace.contactCount())
                .mapToLong(contact -> trace.end(contact) - trace.start(contact))
                .sorted()
                .toArray();
    }

    /** The inter-contact times (from a contact's end to that pair's next start), in ascending order. */
    public static long[] gaps(Trace trace) {
        Long2LongMap lastEnd = new Long2LongOpenHashMap();
        lastEnd.defaultReturnValue(Times.NEVER);
        LongArrayList gaps = new LongArrayList();
        for (int contact = 0; contact < trace.contactCount(); contact++) {
            long before = lastEnd.put(trace.pair(contact), trace.end(contact));
            if (before != Times.NEVER) {
                gaps.add(trace.start(contact) - before);
            }
        }
        return gaps.longStream().sorted().toArray();
    }

    /** Counts contact starts by hour of day. A row covers {@code daysInARow} days, from the first contact's. */
    public static double[][] byDayAndHour(Trace trace, DayClock clock, int daysInARow) {
        long firstDay = Math.floorDiv(trace.start() + clock.origin(), Times.DAY);
        LongToIntFunction row =
                time -> (int) ((Math.floorDiv(time + clock.origin(), Times.DAY) - firstDay) / daysInARow);
        double[][] counts = new double[row.applyAsInt(trace.start(trace.contactCount() - 1)) + 1][24];
        for (int contact = 0; contact < trace.contactCount(); contact++) {
            counts[row.applyAsInt(trace.start(contact))][
                    (int) (Math.floorMod(trace.start(contact) + clock.origin(), Times.DAY) / Times.HOUR)]++;
        }
        return counts;
    }

    /** The pairs that meet, those with most contact time first. */
    public static LongList pairsByContactTime(Trace trace) {
        Long2LongMap times = new AggregateGraph(trace).contactTimes();
        LongList pairs = new LongArrayList(times.keySet());
        pairs.sort((a, b) -> Long.compare(times.get(b), times.get(a)));
        return pairs;
    }

    /** A row per pair and a column per time bin, holding 1 where the pair is in contact. */
    public static double[][] raster(Trace trace, LongList pairs, int bins) {
        Long2IntMap rows = new Long2IntOpenHashMap();
        pairs.forEach(pair -> rows.put(pair, rows.size()));
        double[][] met = new double[pairs.size()][bins];
        LongToIntFunction bin = time ->
                Math.min(bins - 1, (int) ((double) (time - trace.start()) / (trace.end() - trace.start()) * bins));
        for (int contact = 0; contact < trace.contactCount(); contact++) {
            if (rows.containsKey(trace.pair(contact))) {
                Arrays.fill(
                        met[rows.get(trace.pair(contact))],
                        bin.applyAsInt(trace.start(contact)),
                        bin.applyAsInt(trace.end(contact) - 1) + 1,
                        1);
            }
        }
        return met;
    }
}
