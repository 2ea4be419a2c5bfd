package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** One node's positions at increasing times. The node moves between them in straight lines. */
public final class Waypoints {
    private final LongArrayList times = new LongArrayList();
    private final DoubleArrayList xs = new DoubleArrayList();
    private final DoubleArrayList ys = new DoubleArrayList();

    /** A time that is not after the last one becomes one microsecond after it. This models a jump. */
    public void add(long time, double x, double y) {
        times.add(isEmpty() ? time : Math.max(time, lastTime() + 1));
        xs.add(x);
        ys.add(y);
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
