package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.objects.Object2LongMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;

/** The ONE's external movement: a line of bounds, then {@code time id x y} in steps. */
final class OneMovementReader extends FormatReader {
    private final Object2LongMap<String> lastSeen = new Object2LongOpenHashMap<>();
    private long step = Long.MIN_VALUE;
    private long stepBefore = Long.MIN_VALUE;

    OneMovementReader(RecordCollector records, TimestampParser timestamps) {
        super(records, timestamps);
    }

    @Override
    void accept(Row row) {
        if (lastSeen.isEmpty() && row.size() >= 6) {
            return;
        }
        row.requireSize(4, 5, TraceFormat.ONE_MOVEMENT.syntax());
        long time = timestamps.time(row, 0);
        if (time > step) {
            stepBefore = step;
            step = time;
        }
        String name = row.name(1);
        Waypoints way = records.waypointsOf(name);
        if (!way.isEmpty() && time < lastSeen.getLong(name)) {
            throw row.error(0, "is earlier than the node's time before it; sort the rows by time");
        }
        if (time == step && (way.isEmpty() ? stepBefore != Long.MIN_VALUE : lastSeen.getLong(name) < stepBefore)) {
            records.notes.count("Nodes missing from a step, kept where they were seen last, or else first", row.line());
            if (!way.isEmpty()) {
                way.waitUntil(stepBefore);
            }
        }
        lastSeen.put(name, time);
        way.add(time, timestamps.number(row, 2), timestamps.number(row, 3));
    }
}
