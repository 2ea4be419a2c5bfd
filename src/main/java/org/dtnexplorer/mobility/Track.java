package org.dtnexplorer.mobility;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.dtnexplorer.units.Times;

/** Where one node is over time: straight lines between waypoints, and still before the first and after the last. */
public final class Track {
    private final long[] times;
    private final double[] xs;
    private final double[] ys;

    private Track(Builder builder) {
        times = builder.times.toLongArray();
        xs = builder.xs.toDoubleArray();
        ys = builder.ys.toDoubleArray();
    }

    public double x(long time) {
        return along(xs, leg(time), time);
    }

    public double y(long time) {
        return along(ys, leg(time), time);
    }

    /** The leg under way at {@code time}; leg n runs from waypoint n. */
    int leg(long time) {
        int found = Arrays.binarySearch(times, time);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    long legEnd(int leg) {
        return leg + 1 < times.length ? times[leg + 1] : Times.NEVER;
    }

    double xOn(int leg, long time) {
        return along(xs, leg, time);
    }

    double yOn(int leg, long time) {
        return along(ys, leg, time);
    }

    private double along(double[] values, int leg, long time) {
        if (leg + 1 == times.length || time <= times[leg]) {
            return values[leg];
        }
        return values[leg] + (values[leg + 1] - values[leg]) * (time - times[leg]) / (times[leg + 1] - times[leg]);
    }

    /** Adds waypoints to a track that starts at t = 0. */
    public static final class Builder {
        private final LongArrayList times = new LongArrayList();
        private final DoubleArrayList xs = new DoubleArrayList();
        private final DoubleArrayList ys = new DoubleArrayList();

        public Builder(double x, double y) {
            times.add(0);
            xs.add(x);
            ys.add(y);
        }

        /** Moves in a straight line. A leg takes a microsecond at least, which is how a jump is made. */
        public Builder moveTo(double x, double y, long duration) {
            times.add(time() + Math.max(1, duration));
            xs.add(x);
            ys.add(y);
            return this;
        }

        long time() {
            return times.topLong();
        }

        double x() {
            return xs.topDouble();
        }

        double y() {
            return ys.topDouble();
        }

        public Track build() {
            return new Track(this);
        }
    }
}
