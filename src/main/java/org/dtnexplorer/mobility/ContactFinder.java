package org.dtnexplorer.mobility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.task.Progress;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.units.Times;

/**
 * The exact intervals in which two straight-line movers are present and within range. Time is cut into windows, and
 * those into slices. A pair is solved only where its bounding boxes come close in both, so the cost follows the near
 * pairs and not all of them.
 */
public final class ContactFinder {
    private static final long WINDOW = 20 * Times.MINUTE;
    private static final int SLICES = 20;

    private static final long NONE = Long.MIN_VALUE;

    /** The longest movement that is searched: ten years. */
    public static final long MAX_DURATION = 3650 * Times.DAY;

    private final TraceBuilder builder = new TraceBuilder();
    private long openStart;
    private long openEnd = NONE;

    private record Box(double left, double right, double top, double bottom) {
        Box union(Box other) {
            return new Box(
                    Math.min(left, other.left),
                    Math.max(right, other.right),
                    Math.min(top, other.top),
                    Math.max(bottom, other.bottom));
        }

        boolean isNear(Box other, double reach) {
            return other.left <= right + reach
                    && left <= other.right + reach
                    && other.top <= bottom + reach
                    && top <= other.bottom + reach;
        }
    }

    /** Where a node goes in one window, and in each of its slices. */
    private static final class Mover {
        final int node;
        final Track track;
        final double range;
        final Box[] slices = new Box[SLICES];
        final int[] firstLegs = new int[SLICES];
        final Box whole;

        Mover(int node, MobileNode mover, long[] cuts) {
            this.node = node;
            track = mover.track();
            range = mover.range();
            int leg = track.leg(cuts[0]);
            Box last = pointOn(leg, cuts[0]);
            Box all = last;
            for (int slice = 0; slice < SLICES; slice++) {
                firstLegs[slice] = leg;
                Box box = last;
                for (; track.legEnd(leg) < cuts[slice + 1]; leg++) {
                    box = box.union(pointOn(leg, track.legEnd(leg)));
                }
                last = pointOn(leg, cuts[slice + 1]);
                slices[slice] = box.union(last);
                all = all.union(slices[slice]);
            }
            whole = all;
        }

        private Box pointOn(int leg, long time) {
            double x = track.xOn(leg, time);
            double y = track.yOn(leg, time);
            return new Box(x, x, y, y);
        }

        int legAt(int slice, long time) {
            int leg = firstLegs[slice];
            while (track.legEnd(leg) <= time) {
                leg++;
            }
            return leg;
        }
    }

    private ContactFinder() {}

    /** The contacts in {@code [start, end)}. The trace includes the nodes that have no contact. */
    public static Trace find(List<MobileNode> movers, long start, long end) {
        ContactFinder finder = new ContactFinder();
        movers.forEach(mover -> finder.builder.node(mover.name()));
        long rest =
                movers.stream().mapToLong(mover -> mover.track().end()).max().orElse(start);
        for (long from = start; from < end; ) {
            Progress.report((double) (from - start), (double) (end - start));
            // Once all are at rest, one window will do.
            long to = from >= rest ? end : Math.min(end, from + WINDOW);
            finder.findInWindow(movers, from, to);
            from = to;
        }
        return finder.builder.build();
    }

    private void findInWindow(List<MobileNode> movers, long from, long to) {
        long[] cuts = new long[SLICES + 1];
        Arrays.setAll(cuts, slice -> slice == SLICES ? to : from + (to - from) / SLICES * slice);
        Mover[] present = movers.stream()
                .filter(mover -> mover.track().isPresentWithin(from, to))
                .map(mover -> new Mover(builder.node(mover.name()), mover, cuts))
                .sorted(Comparator.comparingDouble(mover -> mover.whole.left()))
                .toArray(Mover[]::new);
        for (int i = 0; i < present.length; i++) {
            Cancellation.check();
            Mover a = present[i];
            for (int j = i + 1; j < present.length && present[j].whole.left() <= a.whole.right() + a.range; j++) {
                if (a.whole.isNear(present[j].whole, a.range)) {
                    findForPair(a, present[j], cuts);
                }
            }
        }
    }

    private void findForPair(Mover a, Mover b, long[] cuts) {
        double range = Math.min(a.range, b.range);
        long solved = cuts[0];
        for (int slice = 0; slice < SLICES; slice++) {
            if (solved < cuts[slice + 1]
                    && a.slices[slice].isNear(b.slices[slice], range)
                    && a.track.isPresentWithin(cuts[slice], cuts[slice + 1])
                    && b.track.isPresentWithin(cuts[slice], cuts[slice + 1])) {
                int legA = a.legAt(slice, Math.max(solved, cuts[slice]));
                int legB = b.legAt(slice, Math.max(solved, cuts[slice]));
                solved = Math.max(solved, Math.max(a.track.legStart(legA), b.track.legStart(legB)));
                while (solved < cuts[slice + 1]) {
                    long end = Math.min(cuts[SLICES], Math.min(a.track.legEnd(legA), b.track.legEnd(legB)));
                    solve(a, legA, b, legB, solved, end);
                    legA += a.track.legEnd(legA) == end ? 1 : 0;
                    legB += b.track.legEnd(legB) == end ? 1 : 0;
                    solved = end;
                }
            }
        }
        flush(a, b);
    }

    /** Finds the contact in an interval in which neither node turns. */
    private void solve(Mover a, int legA, Mover b, int legB, long start, long end) {
        Track one = a.track;
        Track other = b.track;
        double range = Math.min(a.range, b.range);
        double x = one.xOn(legA, start) - other.xOn(legB, start);
        double y = one.yOn(legA, start) - other.yOn(legB, start);
        double z = one.zOn(legA, start) - other.zOn(legB, start);
        double dx = one.xOn(legA, end) - other.xOn(legB, end) - x;
        double dy = one.yOn(legA, end) - other.yOn(legB, end) - y;
        double dz = one.zOn(legA, end) - other.zOn(legB, end) - z;
        // |(x, y, z) + s (dx, dy, dz)| = range is a quadratic in s, the fraction of this interval.
        double square = dx * dx + dy * dy + dz * dz;
        double half = x * dx + y * dy + z * dz;
        double rest = x * x + y * y + z * z - range * range;
        double discriminant = half * half - square * rest;
        if (rest <= 0 && square + 2 * half + rest <= 0) {
            extend(a, b, start, end);
        } else if (discriminant > 0) {
            long enter = timeAt((-half - Math.sqrt(discriminant)) / square, start, end);
            long leave = timeAt((-half + Math.sqrt(discriminant)) / square, start, end);
            if (enter < leave) {
                extend(a, b, enter, leave);
            }
        }
    }

    /** Most contacts span many legs, and joining them here saves the builder from sorting the pieces. */
    private void extend(Mover a, Mover b, long start, long end) {
        if (start != openEnd) {
            flush(a, b);
            openStart = start;
        }
        openEnd = end;
    }

    private void flush(Mover a, Mover b) {
        for (int ofA = 0; openEnd != NONE && ofA < a.track.periods(); ofA++) {
            for (int ofB = 0; ofB < b.track.periods(); ofB++) {
                long start = Math.max(openStart, Math.max(a.track.appears(ofA), b.track.appears(ofB)));
                long end = Math.min(openEnd, Math.min(a.track.disappears(ofA), b.track.disappears(ofB)));
                if (start < end) {
                    builder.add(a.node, b.node, start, end);
                }
            }
        }
        openEnd = NONE;
    }

    private static long timeAt(double share, long start, long end) {
        return start + Math.round(Math.max(0, Math.min(1, share)) * (end - start));
    }
}
