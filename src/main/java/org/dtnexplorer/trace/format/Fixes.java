package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.dtnexplorer.io.Limits;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.trace.format.Globe.Vector;
import org.dtnexplorer.units.Times;

/** Logged positions, in any order. A node goes straight from fix to fix, and exists from its first to its last. */
final class Fixes {
    private static final int MAX_FIXES = 20_000_000;

    /** A longer leg is cut into pieces along the great circle. A piece then runs at most 8 cm under the ground. */
    private static final double PIECE_METRES = 2000;

    /** Beyond this many, pieces get longer, so that wild fixes cannot fill the memory. */
    private static final int MAX_PIECES = 4_000_000;

    private static final double FASTEST_METRES_A_SECOND = 340;
    private static final double FAR_METRES = 500_000;

    private final ImportNotes notes;
    private final Map<String, IntList> byNode = new LinkedHashMap<>();
    private final LongArrayList times = new LongArrayList();
    private final DoubleArrayList xs = new DoubleArrayList();
    private final DoubleArrayList ys = new DoubleArrayList();
    private final DoubleArrayList zs = new DoubleArrayList();
    private final IntArrayList lines = new IntArrayList();
    private boolean inDegrees;

    Fixes(ImportNotes notes) {
        this.notes = notes;
    }

    /** Takes x of all fixes as the longitude, and y as the latitude. Heights do not count. */
    void useDegrees() {
        inDegrees = true;
    }

    int size() {
        return times.size();
    }

    void add(String node, long time, double x, double y, double z, int line) {
        if (times.size() == MAX_FIXES) {
            throw new Limits.Exceeded(
                    "there are more than 20 million positions, which is the limit; use a part of them");
        }
        byNode.computeIfAbsent(node, first -> new IntArrayList()).add(times.size());
        if (byNode.size() > Limits.NODES) {
            throw new Limits.Exceeded(Limits.TOO_MANY_NODES);
        }
        times.add(time);
        xs.add(x);
        ys.add(y);
        zs.add(z);
        lines.add(line);
    }

    /** Whether x and y fit a longitude and a latitude, and as metres would keep everyone on one spot. */
    boolean lookLikeDegrees() {
        DoubleSummaryStatistics x = xs.doubleStream().summaryStatistics();
        DoubleSummaryStatistics y = ys.doubleStream().summaryStatistics();
        double span = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        return span < 3
                && Math.abs(x.getAverage()) <= 180
                && Math.abs(y.getAverage()) <= 90
                && Math.hypot(x.getAverage(), y.getAverage()) > 3
                && xs.doubleStream().anyMatch(value -> Math.abs(100 * value - Math.rint(100 * value)) > 1e-6);
    }

    /** Gives each node its waypoints. */
    void writeTo(Function<String, Waypoints> waypointsOf) {
        byNode.replaceAll((node, fixes) -> inOrder(fixes));
        if (inDegrees) {
            writeOnGlobe(waypointsOf);
        }
        byNode.forEach((node, fixes) -> {
            Waypoints way = waypointsOf.apply(node);
            if (!inDegrees) {
                fixes.forEach(fix -> way.add(time(fix), xs.getDouble(fix), ys.getDouble(fix), zs.getDouble(fix)));
            }
            way.existOnly(way.time(0), way.lastTime());
        });
    }

    private IntList inOrder(IntList fixes) {
        Cancellation.check();
        int[] sorted = fixes.toIntArray();
        IntArrays.stableSort(sorted, (one, other) -> Long.compare(time(one), time(other)));
        int real = fixes.intStream().filter(fix -> !isZero(fix)).findFirst().orElse(-1);
        IntArrayList kept = new IntArrayList(sorted.length);
        for (int fix : sorted) {
            if (inDegrees && isZero(fix) && real >= 0 && isOutOfReach(real, fix)) {
                notes.count("Fixes at 0° 0°, which a receiver gives when it has none, left out", lines.getInt(fix));
            } else if (!kept.isEmpty() && time(fix) == time(kept.topInt())) {
                notes.count("Fixes that repeat a node's time, left out", lines.getInt(fix));
            } else {
                if (!kept.isEmpty() && time(fix) - time(kept.topInt()) > Times.HOUR) {
                    notes.count("Gaps of over an hour between fixes, crossed in a straight line", lines.getInt(fix));
                }
                kept.add(fix);
                real = isZero(fix) ? real : fix;
            }
        }
        return kept;
    }

    private boolean isZero(int fix) {
        return xs.getDouble(fix) == 0 && ys.getDouble(fix) == 0;
    }

    private boolean isOutOfReach(int from, int to) {
        double seconds = Math.min(Times.HOUR, Math.abs(time(to) - time(from))) / (double) Times.SECOND;
        return place(from).metresTo(place(to)) > Math.max(FAR_METRES, FASTEST_METRES_A_SECOND * seconds);
    }

    private void writeOnGlobe(Function<String, Waypoints> waypointsOf) {
        Vector sum = new Vector(0, 0, 0);
        double travelled = 0;
        for (IntList fixes : byNode.values()) {
            Vector before = place(fixes.getInt(0));
            for (int fix : fixes) {
                Vector place = place(fix);
                sum = sum.plus(1, place);
                travelled += before.metresTo(place);
                before = place;
            }
        }
        Globe globe = new Globe(sum);
        double piece = Math.max(PIECE_METRES, travelled / MAX_PIECES);
        byNode.forEach((node, fixes) -> follow(fixes, globe, piece, waypointsOf.apply(node)));
    }

    private void follow(IntList fixes, Globe globe, double piece, Waypoints way) {
        Cancellation.check();
        Vector before = place(fixes.getInt(0));
        long since = time(fixes.getInt(0));
        for (int fix : fixes) {
            Vector place = place(fix);
            double metres = before.metresTo(place);
            long duration = time(fix) - since;
            long pieces = Math.min(duration, (long) Math.ceil(metres / piece));
            for (int at = 1; at < pieces; at++) {
                double share = (double) at / pieces;
                globe.add(way, since + Math.round(share * duration), before.towards(place, share * metres));
            }
            if (metres > PIECE_METRES && metres * Times.SECOND > FASTEST_METRES_A_SECOND * duration) {
                notes.count("Fixes that are reached faster than sound, kept", lines.getInt(fix));
            }
            globe.add(way, time(fix), place);
            before = place;
            since = time(fix);
        }
        way.markOnGlobe();
    }

    private long time(int fix) {
        return times.getLong(fix);
    }

    private Vector place(int fix) {
        return Vector.of(xs.getDouble(fix), ys.getDouble(fix));
    }
}
