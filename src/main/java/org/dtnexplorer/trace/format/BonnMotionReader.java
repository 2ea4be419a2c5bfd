package org.dtnexplorer.trace.format;

import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;
import org.dtnexplorer.units.Numbers;

/** BonnMotion: a line of {@code time x y} or {@code time x y z} for each node, numbered from 0. */
final class BonnMotionReader extends FormatReader {
    private final int waypointSize;

    BonnMotionReader(RecordCollector records, TimestampParser timestamps, FileHead head) {
        super(records, timestamps);
        waypointSize = fieldsPerWaypoint(head);
        if (waypointSize == 4) {
            records.notes.add("Waypoints were read in 3D, as time x y z, so heights count towards distances.");
        } else if (stalls(head.data(), 4) == stalls(head.data(), 3) && stalls(head.data(), 3) == 0) {
            records.notes.addGuess(
                    "Waypoints were read as time x y, but also fit time x y z. If they have heights, add a first line #3D.");
        }
    }

    static boolean isMarked3d(FileHead head) {
        return head.comments().stream().anyMatch(line -> line.matches("(?i)#\\s*3D\\W*"));
    }

    /** A 3D file should have the comment {@code #3D}. Without it, the reading in which times rise is right. */
    static int fieldsPerWaypoint(FileHead head) {
        List<Row> rows = head.data();
        // Rows of four or eight whole numbers are more likely a table.
        boolean table = rows.stream().allMatch(row -> row.size() <= 4)
                || rows.stream().allMatch(row -> row.size() == 8 && !row.get(0).matches("0[.,]0+"));
        return isMarked3d(head) || (!table && stalls(rows, 4) < stalls(rows, 3)) ? 4 : 3;
    }

    /** How often a time equals the one before it, in waypoints of this size. Infinite if they do not fit at all. */
    private static double stalls(List<Row> rows, int size) {
        double stalls = 0;
        for (Row row : rows) {
            if (row.size() % size != 0) {
                return Double.POSITIVE_INFINITY;
            }
            for (int at = size; at < row.size(); at += size) {
                double step = approximate(row, at) - approximate(row, at - size);
                stalls += step > 0 ? 0 : step == 0 ? 1 : Double.POSITIVE_INFINITY;
            }
        }
        return stalls;
    }

    private static double approximate(Row row, int column) {
        return NumberUtils.toDouble(row.get(column).replace(',', '.'), Double.NaN);
    }

    @Override
    void accept(Row row) {
        if (row.size() % waypointSize != 0) {
            throw row.error("has " + Numbers.count(row.size(), "number") + ", but should read \""
                    + TraceFormat.BONNMOTION.syntax() + "\"");
        }
        Waypoints way = records.waypointsOf(String.valueOf(records.movement.size()));
        long before = Long.MIN_VALUE;
        for (int at = 0; at < row.size(); at += waypointSize) {
            long time = timestamps.time(row, at);
            if (time < before) {
                throw row.error(at, "is earlier than the time before it; a node's times must rise");
            }
            before = time;
            way.add(
                    time,
                    timestamps.number(row, at + 1),
                    timestamps.number(row, at + 2),
                    waypointSize == 4 ? timestamps.number(row, at + 3) : 0);
        }
    }
}
