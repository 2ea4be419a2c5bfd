package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dtnexplorer.analysis.Timetable;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.Stay;
import org.dtnexplorer.debug.Story;
import org.dtnexplorer.graphics.TimeAxis;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.routing.reaper.study.Leg;
import org.dtnexplorer.units.Times;

/**
 * Positions of nodes and times in a journey diagram. Nodes on a path get rows first. If there are too many nodes, the
 * rest share one row above the destination.
 */
public final class JourneyLayout {
    static final double TOP = 34;
    private static final double AXIS_HEIGHT = 26;
    private static final double LEAST_ROW_HEIGHT = 13;
    private static final double MOST_ROW_HEIGHT = 72;
    private static final int OTHERS = -1;

    public final TimeAxis axis;
    final double bottom;
    private final Journey journey;
    private final IntList rows;
    private final int others;
    private final double rowHeight;

    public JourneyLayout(Journey journey, long from, long to, double width, double height) {
        this.journey = journey;
        Lane lane = journey.stories().get(0).lane();
        IntList destination = journey.packet().destination().nodes();
        IntList relays = IntArrayList.toList(byImportance(journey)
                .filter(node -> !destination.contains(node))
                .distinct());
        int room = Math.max(3, (int) ((height - TOP - AXIS_HEIGHT) / LEAST_ROW_HEIGHT)) - destination.size();
        int named = relays.size() <= room ? relays.size() : Math.max(1, room - 1);
        others = relays.size() - named;
        rows = new IntArrayList(relays.subList(0, named));
        if (others > 0) {
            rows.add(OTHERS);
        }
        rows.addAll(destination);
        rowHeight = Math.min(MOST_ROW_HEIGHT, (height - TOP - AXIS_HEIGHT) / rows.size());
        bottom = Math.rint(TOP + rowHeight * rows.size());
        int longest = IntStream.range(0, rows.size())
                .map(row -> name(row).length())
                .max()
                .orElse(0);
        axis = new TimeAxis(from, to, 30 + 7 * Math.min(14, longest), width - 18, lane.clock());
    }

    private static IntStream byImportance(Journey journey) {
        List<Story> stories = journey.stories();
        return Stream.of(
                        IntStream.of(journey.packet().source()),
                        stories.stream().flatMapToInt(story -> story.path().intStream()),
                        journey.earliest().stream().mapToInt(Timetable.Hop::to),
                        stories.stream().flatMap(story -> story.plan().stream()).mapToInt(Leg::to),
                        stories.stream()
                                .flatMap(story -> story.stays().stream())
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
                ? others + " others"
                : journey.stories().get(0).lane().nameOf(rows.getInt(row));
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
    public double y(int node, Story story) {
        int count = journey.stories().size();
        return y(node)
                + Math.rint((journey.stories().indexOf(story) - (count - 1) / 2.0)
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
        return journey.stories().stream()
                .flatMapToLong(story -> LongStream.concat(
                        LongStream.of(story.endedAt()), story.plan().stream().mapToLong(Leg::by)))
                .reduce(journey.packet().created() + Times.SECOND, Math::max);
    }

    public static long margin(Journey journey) {
        return (end(journey) - journey.packet().created()) / 60;
    }
}
