package org.dtnexplorer.mobility;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dtnexplorer.trace.format.Waypoints;
import org.dtnexplorer.units.Times;

/** One node's position over time: linear between waypoints, fixed before the first and after the last. */
public final class Track {
    private final long[] times;
    private final double[] xs;
    private final double[] ys;

    private Track(long[] times, double[] xs, double[] ys) {
        this.times = times;
        this.xs = xs;
        this.ys = ys;
    }

    /** A track through the waypoints, with {@code zero} subtracted from every time. */
    public static Track of(Waypoints way, long zero) {
        return new Track(
                IntStream.range(0, way.size())
                        .mapToLong(at -> way.time(at) - zero)
                        .toArray(),
                IntStream.range(0, way.size()).mapToDouble(way::x).toArray(),
                IntStream.range(0, way.size()).mapToDouble(way::y).toArray());
    }

    public static Track fixedAt(double x, double y) {
        return new Track(new long[] {0}, new double[] {x}, new double[] {y});
    }

    /** The waypoints before {@code end}, and a last one at {@code end}. */
    public Waypoints waypointsUntil(long end) {
        Waypoints way = new Waypoints();
        for (int at = 0; at < times.length && times[at] < end; at++) {
            way.add(times[at], xs[at], ys[at]);
        }
        way.add(end, x(end), y(end));
        return way;
    }

    public long start() {
        return times[0];
    }

    public long end() {
        return times[times.length - 1];
    }

    DoubleStream xs() {
        return DoubleStream.of(xs);
    }

    DoubleStream ys() {
        return DoubleStream.of(ys);
    }

    public double x(long time) {
        return interpolate(xs, leg(time), time);
    }

    public double y(long time) {
        return interpolate(ys, leg(time), time);
    }

    /** The leg at {@code time}. Leg n starts at waypoint n; leg -1 is the time before the first waypoint. */
    int leg(long time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }

    long legEnd(int leg) {
        return leg + 1 < times.length ? times[leg + 1] : Times.NEVER;
    }

    double xOn(int leg, long time) {
        return interpolate(xs, leg, time);
    }

    double yOn(int leg, long time) {
        return interpolate(ys, leg, time);
    }

    private double interpolate(double[] values, int leg, long time) {
        if (leg < 0 || leg + 1 == times.length || time <= times[leg]) {
            return values[Math.max(0, leg)];
        }
        return values[leg] + (values[leg + 1] - values[leg]) * (time - times[leg]) / (times[leg + 1] - times[leg]);
    }
}
