package org.dtnexplorer.mobility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dtnexplorer.task.Progress;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.units.Times;

/**
 * The exact intervals in which two straight-line movers are within range. Time is cut into windows, and in each only
 * pairs whose bounding boxes come close are solved, so the cost follows the near pairs and not all of them.
 */
public final class ContactFinder {
    private static final long WINDOW = 20 * Times.MINUTE;

    private static final long NONE = Long.MIN_VALUE;

    /** The longest movement that is searched: ten years. */
    public static final long MAX_DURATION = 3650 * Times.DAY;

    private final TraceBuilder builder = new TraceBuilder();
    private long openStart;
    private long openEnd = NONE;

    private record BoundingBox(
            int node, MobileNode mover, int firstLeg, double left, double right, double top, double bottom) {}

    private ContactFinder() {}

    /** The contacts in {@code [start, end)}. The trace includes the nodes that have no contact. */
    public static Trace find(List<MobileNode> movers, long start, long end) {
        ContactFinder finder = new ContactFinder();
        for (long from = start; from < end; from += WINDOW) {
            Progress.report((double) (from - start), (double) (end - start));
            finder.findInWindow(movers, from, Math.min(end, from + WINDOW));
        }
        return finder.builder.build();
    }

    private void findInWindow(List<MobileNode> movers, long from, long to) {
        BoundingBox[] boxes = new BoundingBox[movers.size()];
        Arrays.setAll(boxes, mover -> box(movers.get(mover), from, to));
        Arrays.sort(boxes, Comparator.comparingDouble(BoundingBox::left));
        for (int i = 0; i < boxes.length; i++) {
            BoundingBox a = boxes[i];
            double reach = a.mover().range();
            for (int j = i + 1; j < boxes.length && boxes[j].left() <= a.right() + reach; j++) {
                if (boxes[j].top() <= a.bottom() + reach && a.top() <= boxes[j].bottom() + reach) {
                    findForPair(a, boxes[j], from, to);
                }
            }
        }
    }

    private BoundingBox box(MobileNode mover, long from, long to) {
        Track track = mover.track();
        int first = track.leg(from);
        double left = track.xOn(first, from);
        double top = track.yOn(first, from);
        double right = left;
        double bottom = top;
        long time = from;
        for (int leg = first; time < to; leg++) {
            time = Math.min(to, track.legEnd(leg));
            left = Math.min(left, track.xOn(leg, time));
            right = Math.max(right, track.xOn(leg, time));
            top = Math.min(top, track.yOn(leg, time));
            bottom = Math.max(bottom, track.yOn(leg, time));
        }
        return new BoundingBox(builder.node(mover.name()), mover, first, left, right, top, bottom);
    }

    private void findForPair(BoundingBox a, BoundingBox b, long from, long to) {
        Track one = a.mover().track();
        Track other = b.mover().track();
        double range = Math.min(a.mover().range(), b.mover().range());
        int legA = a.firstLeg();
        int legB = b.firstLeg();
        for (long start = from; start < to; ) {
            long end = Math.min(to, Math.min(one.legEnd(legA), other.legEnd(legB)));
            double x = one.xOn(legA, start) - other.xOn(legB, start);
            double y = one.yOn(legA, start) - other.yOn(legB, start);
            double dx = one.xOn(legA, end) - other.xOn(legB, end) - x;
            double dy = one.yOn(legA, end) - other.yOn(legB, end) - y;
            // |(x, y) + s (dx, dy)| = range is a quadratic in s, the fraction of this interval.
            double square = dx * dx + dy * dy;
            double half = x * dx + y * dy;
            double rest = x * x + y * y - range * range;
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
            legA += one.legEnd(legA) == end ? 1 : 0;
            legB += other.legEnd(legB) == end ? 1 : 0;
            start = end;
        }
        flush(a, b);
    }

    /** Most contacts span many legs, and joining them here saves the builder from sorting the pieces. */
    private void extend(BoundingBox a, BoundingBox b, long start, long end) {
        if (start != openEnd) {
            flush(a, b);
            openStart = start;
        }
        openEnd = end;
    }

    private void flush(BoundingBox a, BoundingBox b) {
        if (openEnd != NONE) {
            builder.add(a.node(), b.node(), openStart, openEnd);
        }
        openEnd = NONE;
    }

    private static long timeAt(double share, long start, long end) {
        return start + Math.round(Math.max(0, Math.min(1, share)) * (end - start));
    }
}
