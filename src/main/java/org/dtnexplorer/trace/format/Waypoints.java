package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dtnexplorer.units.Times;

/** One node's positions at increasing times. The node moves between them in straight lines. */
public final class Waypoints {
    private final LongArrayList times = new LongArrayList();
    private final DoubleArrayList xs = new DoubleArrayList();
    private final DoubleArrayList ys = new DoubleArrayList();
    private final DoubleArrayList zs = new DoubleArrayList();
    private final SortedMap<Long, Integer> activity = new TreeMap<>();
    private long from = Long.MIN_VALUE;
    private long until = Times.NEVER;
    private boolean onGlobe;

    /** A time that is not after the last one becomes one microsecond after it. This models a jump. */
    public void add(long time, double x, double y) {
        times.add(isEmpty() ? time : Math.max(time, lastTime() + 1));
        xs.add(x);
        ys.add(y);
    }

    void add(long time, double x, double y, double z) {
        add(time, x, y);
        if (z != 0) {
            zs.size(size() - 1);
            zs.add(z);
        }
    }

    /** The node exists only between these times, unless its activity is given. */
    void existOnly(long first, long last) {
        from = first;
        until = last;
    }

    /** The node starts or stops to exist. A start and a stop at one time change nothing. */
    public void setActive(long time, boolean active) {
        activity.merge(time, active ? 1 : -1, Integer::sum);
    }

    /** The times at which the node appears and disappears, in turn. A node that always exists has the two extremes. */
    public long[] presence() {
        if (activity.isEmpty()) {
            return new long[] {from, until};
        }
        LongArrayList changes = new LongArrayList();
        if (activity.values().stream().allMatch(change -> change < 0)) {
            changes.add(Math.min(from, activity.firstKey()));
        }
        activity.forEach((time, change) -> {
            if (changes.size() % 2 == 0 ? change > 0 : change < 0) {
                changes.add((long) time);
            }
        });
        if (changes.size() % 2 == 1) {
            changes.add(Math.max(until, changes.topLong()));
        }
        return changes.toLongArray();
    }

    void markOnGlobe() {
        onGlobe = true;
    }

    /** Whether the places came from degrees, and lie on a {@link Globe}. */
    public boolean isOnGlobe() {
        return onGlobe;
    }

    public boolean hasHeights() {
        return !zs.isEmpty();
    }

    public double z(int at) {
        return at < zs.size() ? zs.getDouble(at) : 0;
    }

    void waitUntil(long time) {
        if (time > lastTime()) {
            add(time, lastX(), lastY());
        }
    }

    /** Stops the node where it is at {@code time}, even if it has not reached its last waypoint. */
    void stopAt(long time) {
        int last = size() - 1;
        if (last > 0 && time < time(last)) {
            double share = Math.max(0, (double) (time - time(last - 1)) / (time(last) - time(last - 1)));
            if (time(last) - time(last - 1) > 1) {
                xs.set(last, x(last - 1) + share * (x(last) - x(last - 1)));
                ys.set(last, y(last - 1) + share * (y(last) - y(last - 1)));
                times.set(last, Math.max(time, time(last - 1) + 1));
            }
        }
        waitUntil(time);
    }

    boolean isEmpty() {
        return times.isEmpty();
    }

    public int size() {
        return times.size();
    }

    public long time(int at) {
        return times.getLong(at);
    }

    public double x(int at) {
        return xs.getDouble(at);
    }

    public double y(int at) {
        return ys.getDouble(at);
    }

    public long lastTime() {
        return times.topLong();
    }

    public double lastX() {
        return xs.topDouble();
    }

    public double lastY() {
        return ys.topDouble();
    }
}
