package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.trace.Pairs;

/** Pairs link-up and link-down events, given in any order, into contact records. */
final class LinkEvents {
    private final RecordCollector records;
    private final LongArrayList times = new LongArrayList();
    private final LongArrayList pairs = new LongArrayList();

    /** Each event's line number, negated for a link-down. */
    private final IntArrayList lines = new IntArrayList();

    private long lastTime = Long.MIN_VALUE;
    private boolean sorted = true;

    LinkEvents(RecordCollector records) {
        this.records = records;
    }

    /** Records the time of any event, because links that are still up close at the last event. */
    void advanceTo(long time) {
        lastTime = Math.max(lastTime, time);
    }

    void add(long time, int a, int b, boolean up, int line) {
        if (!times.isEmpty() && time < lastTime) {
            records.notes.count("Events out of order, sorted by time", line);
            sorted = false;
        }
        advanceTo(time);
        times.add(time);
        pairs.add(Pairs.of(a, b));
        lines.add(up ? line : -line);
    }

    static boolean isUp(Row row, int column) {
        if (!row.has(column, "up") && !row.has(column, "down")) {
            throw row.error("\"" + StringUtils.abbreviate(row.get(column), 40)
                    + "\" is not a state of a link; write up or down");
        }
        return row.has(column, "up");
    }

    void finish() {
        int[] order = IntStream.range(0, times.size()).toArray();
        if (!sorted) {
            LongArrays.radixSortIndirect(order, times.elements(), true);
        }
        // Ups of one pair may overlap, so they form a stack, linked by below[]. A down closes the top one.
        Long2IntMap latest = new Long2IntOpenHashMap();
        latest.defaultReturnValue(-1);
        int[] below = new int[order.length];
        for (int event : order) {
            long pair = pairs.getLong(event);
            if (lines.getInt(event) > 0) {
                below[event] = latest.put(pair, event);
            } else if (latest.get(pair) < 0) {
                records.notes.count("Downs of a link that was not up, ignored", -lines.getInt(event));
            } else {
                close(latest.put(pair, below[latest.get(pair)]), times.getLong(event));
            }
        }
        for (int top : latest.values()) {
            for (int up = top; up >= 0; up = below[up]) {
                records.notes.count("Links still up, closed at the last event", lines.getInt(up));
                close(up, lastTime);
            }
        }
    }

    private void close(int up, long time) {
        long pair = pairs.getLong(up);
        records.add(Pairs.first(pair), Pairs.second(pair), times.getLong(up), time, lines.getInt(up));
    }
}
