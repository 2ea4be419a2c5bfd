package org.dtnexplorer.trace.format;

import static org.dtnexplorer.trace.format.Role.DATE;
import static org.dtnexplorer.trace.format.Role.LAT;
import static org.dtnexplorer.trace.format.Role.LAT_LON;
import static org.dtnexplorer.trace.format.Role.LON;
import static org.dtnexplorer.trace.format.Role.LON_LAT;
import static org.dtnexplorer.trace.format.Role.SKIP;
import static org.dtnexplorer.trace.format.Role.TIME;
import static org.dtnexplorer.trace.format.Role.X;
import static org.dtnexplorer.trace.format.Role.Y;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The roles of a table's columns, while a detector of positions gives them out. */
final class PositionRoles {
    static final String OPTION_HINT = "trace.columns or --columns ";

    final PositionValues values;

    /** Without the rows of other files, which a short head borrows. */
    final PositionValues ownValues;

    private final List<Role> roles;

    PositionRoles(FileHead head) {
        List<Row> rows = head.data().stream().map(Coordinates::withWholePoints).toList();
        values = new PositionValues(rows);
        ownValues = new PositionValues(
                rows.stream().filter(row -> row.file().equals(head.file())).toList());
        int usual = rows.stream().mapToInt(Row::size).sorted().toArray()[rows.size() / 2];
        roles = new ArrayList<>(
                Collections.nCopies(Math.max(usual, head.header().size()), SKIP));
    }

    List<Role> list() {
        return List.copyOf(roles);
    }

    void set(int column, Role role) {
        roles.set(column, role);
    }

    /** The column of a role, or -1. */
    int of(Role role) {
        return roles.indexOf(role);
    }

    boolean has(Role role) {
        return roles.contains(role);
    }

    boolean isFree(int column) {
        return column < roles.size() && roles.get(column) == SKIP;
    }

    /** The columns without a role so far that pass the test. */
    IntStream free(IntPredicate test) {
        return IntStream.range(0, Math.min(PositionNames.MAX_COLUMNS, roles.size()))
                .filter(this::isFree)
                .filter(test);
    }

    /** Marks the time, and the date if that has a column of its own. Of times that are as likely, the finest is taken. */
    boolean findTime(IntPredicate candidate, Comparator<Integer> likeliestFirst) {
        OptionalInt date = free(values::isDateOnly).findFirst();
        OptionalInt ofDay = free(values::isTimeOfDay).findFirst();
        if (date.isPresent() && ofDay.isPresent()) {
            set(date.getAsInt(), DATE);
            set(ofDay.getAsInt(), TIME);
        } else {
            free(candidate)
                    .boxed()
                    .min(likeliestFirst.thenComparingLong(at -> -values.distinct(at)))
                    .ifPresent(at -> set(at, TIME));
        }
        return has(TIME);
    }

    /** Whether a column tells nodes apart: the times are not those of one track, or it makes the way much shorter. */
    boolean partsTracks(int column) {
        int x = Math.max(of(X), of(LON));
        int y = Math.max(of(Y), of(LAT));
        return 2 * values.distinct(column) <= values.rows.size()
                && (ownValues.distinct(of(TIME)) < 0.7 * ownValues.rows.size()
                        || (x >= 0
                                && ownValues.wayLength(x, y, row -> row.get(column))
                                        < 0.8 * ownValues.wayLength(x, y, row -> "")));
    }

    /** Swaps latitude and longitude if the latitudes cannot be any, and says which order was taken. */
    TraceLayout withAssumedOrder() {
        int point = Math.max(of(LAT_LON), of(LON_LAT));
        ToDoubleFunction<Row> latitude = row -> Coordinates.degrees(
                point < 0 ? row.get(of(LAT)) : Coordinates.partOfPoint(row.get(point), has(LAT_LON) ? 1 : 2));
        boolean impossible = 2 * values.count(row -> Math.abs(latitude.applyAsDouble(row)) > 90) > values.rows.size();
        List<Role> taken = impossible ? swapped(roles) : list();
        boolean latitudeFirst = taken.contains(LAT_LON) || taken.indexOf(LAT) < taken.indexOf(LON);
        return new TraceLayout(
                TraceFormat.POSITIONS,
                taken,
                TraceLayout.Confidence.LIKELY,
                "The columns were read as " + Role.format(taken) + ", with the "
                        + (latitudeFirst ? "latitude before the longitude" : "longitude before the latitude")
                        + ". For the other order, give " + OPTION_HINT + Role.format(swapped(taken)) + ".");
    }

    private static List<Role> swapped(List<Role> roles) {
        Map<Role, Role> other = Map.of(LAT, LON, LON, LAT, LAT_LON, LON_LAT, LON_LAT, LAT_LON);
        return roles.stream().map(role -> other.getOrDefault(role, role)).toList();
    }

    TraceLayout sure() {
        return TraceLayout.sure(TraceFormat.POSITIONS, list());
    }

    /** @param otherReading a sentence, or nothing */
    TraceLayout likely(String otherReading) {
        return TraceLayout.likely(TraceFormat.POSITIONS, roles.toArray(Role[]::new))
                .withRemark(otherReading);
    }
}
