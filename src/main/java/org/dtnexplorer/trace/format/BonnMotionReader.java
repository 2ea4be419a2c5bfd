package org.dtnexplorer.trace.format;

import org.dtnexplorer.units.Numbers;

/** BonnMotion: a line of {@code time x y} for each node, numbered from 0. */
final class BonnMotionReader extends FormatReader {
    private final int waypointSize;

    BonnMotionReader(RecordCollector records, TimestampParser timestamps, FileHead head) {
        super(records, timestamps);
        waypointSize = fieldsPerWaypoint(head);
    }

    /** A 3D file has the comment {@code #3D}. Its heights are ignored. */
    static int fieldsPerWaypoint(FileHead head) {
        return head.comments().stream().anyMatch(line -> line.equalsIgnoreCase("#3D")) ? 4 : 3;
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
            way.add(time, timestamps.number(row, at + 1), timestamps.number(row, at + 2));
        }
    }
}
