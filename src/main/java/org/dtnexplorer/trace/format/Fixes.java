package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dtnexplorer.io.Limits;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.trace.format.Globe.Vector;
import org.dtnexplorer.units.BinarySearch;
import org.dtnexplorer.units.Numbers;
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

    /** An airliner crosses fewer degrees in a second, and a walker far more metres. */
    private static final double CREEPING = 0.003;

    /** Fewer fixes than this may have any shape. */
    private static final int MIN_DOUBTED = 10;

    private final ImportNotes notes;
    private final Map<String, IntList> byNode = new LinkedHashMap<>();
    private final LongArrayList times = new LongArrayList();
    private final DoubleArrayList xs = new DoubleArrayList();
    private final DoubleArrayList ys = new DoubleArrayList();
    private final DoubleArrayList zs = new DoubleArrayList();
    private final IntArrayList lines = new IntArrayList();

    /** For each file, the number of fixes before it. */
    private final IntArrayList fileStarts = new IntArrayList();

    private boolean inDegrees;

    /** The fixes that put a node in a second place at one time. */
    private int elsewhere;

    /** The fixes with which a node's track goes back to a file that it had left. */
    private int interleaved;

    private int supersonic;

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

    void startFile() {
        fileStarts.add(size());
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

    /** Whether x and y fit a longitude and a latitude, and as metres would keep everyone almost still. */
    boolean lookLikeDegrees() {
        DoubleSummaryStatistics x = xs.doubleStream().summaryStatistics();
        DoubleSummaryStatistics y = ys.doubleStream().summaryStatistics();
        double span = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        return Math.abs(x.getAverage()) <= 180
                && Math.abs(y.getAverage()) <= 90
                && ((span < 3 && Math.hypot(x.getAverage(), y.getAverage()) > 3) || creep())
                && xs.doubleStream().anyMatch(value -> Math.abs(100 * value - Math.rint(100 * value)) > 1e-6);
    }

    /** Whether the nodes move, but too slowly for metres. */
    private boolean creep() {
        double way = 0;
        double seconds = 0;
        for (IntList fixes : byNode.values()) {
            int before = fixes.getInt(0);
            for (int fix : fixes) {
                way += Math.hypot(xs.getDouble(fix) - xs.getDouble(before), ys.getDouble(fix) - ys.getDouble(before));
                seconds += Math.abs(time(fix) - time(before)) / (double) Times.SECOND;
                before = fix;
            }
        }
        return way > 0 && way < CREEPING * seconds;
    }

    /** Why the fixes, once written, may have been given to the wrong nodes, times or places. */
    Optional<String> doubt() {
        if (size() < MIN_DOUBTED) {
            return Optional.empty();
        }
        String ofAll = " of " + Numbers.count(size(), "row");
        if (elsewhere > size() / 10) {
            return Optional.of(Numbers.grouped(elsewhere) + ofAll + " put a node in a second place at one time, so the"
                    + " node or the time may be in other columns, or the rows may be those of several runs");
        }
        if (interleaved > size() / 10) {
            return Optional.of("several files give one node positions for the same hours, so they may be those of"
                    + " several runs, or of several nodes whose files have one name");
        }
        if (supersonic > size() / 2) {
            return Optional.of("most fixes are reached faster than sound, so the places may be no degrees, or the times"
                    + " may be in another unit");
        }
        return byNode.size() > 0.9 * size()
                ? Optional.of(Numbers.grouped(byNode.size()) + ofAll + " name a new node, which then has no track")
                : Optional.empty();
    }

    /** Whether any two nodes, once written, exist together for some time. */
    boolean haveTimeInCommon() {
        long latest = Long.MIN_VALUE;
        for (IntList fixes : byNode.values().stream()
                .sorted(Comparator.comparingLong(own -> time(own.getInt(0))))
                .toList()) {
            if (time(fixes.getInt(0)) < latest) {
                return true;
            }
            latest = time(fixes.getInt(fixes.size() - 1));
        }
        return false;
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
                elsewhere += isSamePlace(fix, kept.topInt()) ? 0 : 1;
            } else {
                if (!kept.isEmpty() && time(fix) - time(kept.topInt()) > Times.HOUR) {
                    notes.count("Gaps of over an hour between fixes, crossed in a straight line", lines.getInt(fix));
                }
                kept.add(fix);
                real = isZero(fix) ? real : fix;
            }
        }
        countInterleaved(kept);
        return kept;
    }

    private void countInterleaved(IntList track) {
        IntSet seen = new IntOpenHashSet();
        int current = -1;
        for (int fix : track) {
            int file = BinarySearch.firstWhere(fileStarts.size(), at -> fileStarts.getInt(at) > fix);
            interleaved += file != current && !seen.add(file) ? 1 : 0;
            current = file;
        }
    }

    private boolean isSamePlace(int one, int other) {
        return xs.getDouble(one) == xs.getDouble(other) && ys.getDouble(one) == ys.getDouble(other);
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
                supersonic++;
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
