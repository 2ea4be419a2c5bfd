package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dtnexplorer.analysis.EarliestPathFinder;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.PacketHistory;
import org.dtnexplorer.debug.Stay;
import org.dtnexplorer.graphics.TimeAxis;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.PlannedHop;
import org.dtnexplorer.units.Times;

/**
 * Positions of nodes and times in a journey diagram. Nodes on a path get rows first. If there are too many nodes, the
 * rest share one row above the destination.
 */
public final class JourneyLayout {
    static final double TOP = 34;
    private static final double AXIS_HEIGHT = 26;
    private static final double MIN_ROW_HEIGHT = 13;
    private static final double MAX_ROW_HEIGHT = 72;
    private static final int OTHERS = -1;

    public final TimeAxis axis;
    final double bottom;
    private final Journey journey;
    private final IntList rows;
    private final int otherCount;
    private final double rowHeight;

    public JourneyLayout(Journey journey, long from, long to, double width, double height) {
        this.journey = journey;
        RunHistory history = journey.packetHistories().get(0).history();
        IntList destination = journey.packet().destination().nodes();
        IntList relays = IntArrayList.toList(byImportance(journey)
                .filter(node -> !destination.contains(node))
                .distinct());
        int maxRelays = Math.max(3, (int) ((height - TOP - AXIS_HEIGHT) / MIN_ROW_HEIGHT)) - destination.size();
        int named = relays.size() <= maxRelays ? relays.size() : Math.max(1, maxRelays - 1);
        otherCount = relays.size() - named;
        rows = new IntArrayList(relays.subList(0, named));
        if (otherCount > 0) {
            rows.add(OTHERS);
        }
        rows.addAll(destination);
        rowHeight = Math.min(MAX_ROW_HEIGHT, (height - TOP - AXIS_HEIGHT) / rows.size());
        bottom = Math.rint(TOP + rowHeight * rows.size());
        int longest = IntStream.range(0, rows.size())
                .map(row -> name(row).length())
                .max()
                .orElse(0);
        axis = new TimeAxis(from, to, 30 + 7 * Math.min(14, longest), width - 18, history.clock());
    }

    private static IntStream byImportance(Journey journey) {
        List<PacketHistory> histories = journey.packetHistories();
        return Stream.of(
                        IntStream.of(journey.packet().source()),
                        histories.stream().flatMapToInt(each -> each.path().intStream()),
                        journey.earliest().stream().mapToInt(EarliestPathFinder.PathHop::to),
                        histories.stream().flatMap(each -> each.plan().stream()).mapToInt(PlannedHop::to),
                        histories.stream()
                                .flatMap(each -> each.stays().stream())
                                .mapToInt(Stay::node))
                .flatMapToInt(nodes -> nodes);
    }

    int rowCount() {
        return rows.size();
    }

    double rowHeight() {
        return rowHeight;
    }

    String name(int row) {
        return rows.getInt(row) == OTHERS
                ? otherCount + " others"
                : journey.packetHistories().get(0).history().nameOf(rows.getInt(row));
    }

    boolean isDestination(int row) {
        return journey.packet().destination().contains(rows.getInt(row));
    }

    double rowY(int row) {
        return Math.rint(TOP + (row + 0.5) * rowHeight);
    }

    public double y(int node) {
        return rowY(rows.contains(node) ? rows.indexOf(node) : rows.indexOf(OTHERS));
    }

    /** Each protocol has a small offset within the row, so that lines do not overlap. */
    public double y(int node, PacketHistory packetHistory) {
        int count = journey.packetHistories().size();
        return y(node)
                + Math.rint((journey.packetHistories().indexOf(packetHistory) - (count - 1) / 2.0)
                        * Math.min(8, rowHeight / (count + 0.5)));
    }

    public OptionalInt nodeAt(double y) {
        int row = (int) Math.floor((y - TOP) / rowHeight);
        return row < 0 || row >= rows.size() || rows.getInt(row) == OTHERS
                ? OptionalInt.empty()
                : OptionalInt.of(rows.getInt(row));
    }

    /** The time by which all packet histories and planned paths have ended. */
    public static long end(Journey journey) {
        return journey.packetHistories().stream()
                .flatMapToLong(packetHistory -> LongStream.concat(
                        LongStream.of(packetHistory.endedAt()),
                        packetHistory.plan().stream().mapToLong(PlannedHop::due)))
                .reduce(journey.packet().created() + Times.SECOND, Math::max);
    }

    public static long margin(Journey journey) {
        return (end(journey) - journey.packet().created()) / 60;
    }
}
