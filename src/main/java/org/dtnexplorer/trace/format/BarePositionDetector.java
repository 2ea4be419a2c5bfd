package org.dtnexplorer.trace.format;

import static org.dtnexplorer.trace.format.PositionValues.value;
import static org.dtnexplorer.trace.format.Role.LAT;
import static org.dtnexplorer.trace.format.Role.LAT_LON;
import static org.dtnexplorer.trace.format.Role.LON;
import static org.dtnexplorer.trace.format.Role.NODE;
import static org.dtnexplorer.trace.format.Role.SKIP;
import static org.dtnexplorer.trace.format.Role.TIME;
import static org.dtnexplorer.trace.format.Role.X;
import static org.dtnexplorer.trace.format.Role.Y;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Detects a table of positions from its values. Degrees are read, with a note; other numbers need the user's word. */
final class BarePositionDetector {
    private static final Pattern T_DRIVE_TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d");

    private final PositionRoles roles;
    private final PositionValues values;

    private BarePositionDetector(FileHead head) {
        roles = new PositionRoles(head);
        values = roles.values;
    }

    static Optional<TraceLayout> detect(FileHead head) {
        return Role.validate(ColumnNames.rolesOf(head.header(), head.data())).isEmpty()
                ? Optional.empty()
                : new BarePositionDetector(head).byClock().or(() -> new BarePositionDetector(head).bySteps());
    }

    /** One date or time, with a point or with two columns of fractions side by side. */
    private Optional<TraceLayout> byClock() {
        if (roles.free(values::isClock).count() > 1
                || roles.free(values::isTimeOfDay).count() > 1
                || !roles.findTime(
                        at -> values.isClock(at) || values.isTimeOfDay(at),
                        Comparator.comparing(values::isTimeOfDay))) {
            return Optional.empty();
        }
        OptionalInt place = findPlace();
        int[] ids = roles.free(values::isId).toArray();
        boolean twoNodes = ids.length > 1
                && ids[1] == ids[0] + 1
                && ids[1] <= 2
                && (roles.has(X) || values.shareIds(ids[0], ids[1]));
        if (place.isEmpty() || twoNodes) {
            return Optional.empty();
        }
        // In Cabspotting, the 0 or 1 between the place and the time says whether the cab is occupied.
        boolean cab = roles.list().equals(List.of(LAT, LON, SKIP, TIME))
                && values.most(row -> row.has(2, "0") || row.has(2, "1"));
        IntStream.concat(
                        IntStream.of(ids)
                                .filter(at -> values.repeats(at)
                                        && (at < place.getAsInt()
                                                || values.distinct(at) == 1
                                                || roles.partsTracks(at))),
                        IntStream.of(ids).filter(at -> at == 0))
                .filter(at -> !cab)
                .findFirst()
                .ifPresent(at -> roles.set(at, NODE));
        return Optional.of(layout());
    }

    /** Marks the coordinates, and returns the column of the first. */
    private OptionalInt findPlace() {
        OptionalInt point = roles.free(values::isPoint).findFirst();
        if (point.isPresent()) {
            roles.set(point.getAsInt(), LAT_LON);
            return point;
        }
        OptionalInt degrees = roles.free(at -> roles.isFree(at + 1) && values.startsDegrees(at))
                .findFirst();
        if (degrees.isPresent()) {
            boolean tDrive = roles.list().equals(List.of(SKIP, TIME, SKIP, SKIP))
                    && values.most(row -> T_DRIVE_TIME.matcher(row.get(1)).matches());
            setPlace(degrees.getAsInt(), tDrive ? LON : LAT, tDrive ? LAT : LON);
            return degrees;
        }
        OptionalInt metres = roles.free(
                        at -> roles.isFree(at + 1) && values.isFraction(at) && values.isFraction(at + 1))
                .findFirst();
        metres.ifPresent(at -> setPlace(at, X, Y));
        return metres;
    }

    private void setPlace(int column, Role first, Role second) {
        roles.set(column, first);
        roles.set(column + 1, second);
    }

    /** Bare numbers, in which each node has one row at each step of time, or stays within a few degrees. */
    private Optional<TraceLayout> bySteps() {
        int columns = roles.list().size();
        if (columns < 4 || columns > 5 || !values.most(row -> row.isNumber(2) && row.isNumber(3))) {
            return Optional.empty();
        }
        double spans = span(2) + span(3);
        boolean degrees = values.startsDegrees(2)
                && values.rows.size() > 3
                && Math.abs(values.statistics(2).getAverage()
                                - values.statistics(3).getAverage())
                        > spans
                && spans < 1;
        return IntStream.of(0, 1)
                .filter(node -> values.isId(node) && values.most(row -> row.isTime(1 - node)))
                .filter(node ->
                        hasSteps(node, 1 - node) || (degrees && values.distinct(node) < values.distinct(1 - node)))
                .boxed()
                // Ids count up at each time too, but only the rows of one node lie close together.
                .min(Comparator.comparingDouble(node -> values.wayLength(2, 3, row -> row.get(node))))
                .map(node -> {
                    roles.set(node, NODE);
                    roles.set(1 - node, TIME);
                    setPlace(2, degrees ? LAT : X, degrees ? LON : Y);
                    return layout();
                });
    }

    private boolean hasSteps(int node, int time) {
        Map<String, Double> last = new HashMap<>();
        Map<Long, Integer> steps = new HashMap<>();
        for (Row row : values.rows) {
            Double before = last.put(row.get(node), value(row, time));
            if (before != null) {
                steps.merge(Math.round(1000 * (value(row, time) - before)), 1, Integer::sum);
            }
        }
        steps.remove(0L);
        int regular = steps.values().stream().reduce(0, Math::max);
        // Sorted contacts also count up, but through the nodes' ids, and they end after they start.
        boolean contacts = values.most(row -> value(row, 3) >= value(row, 2) && value(row, 2) >= 0)
                && (steps.containsKey(1000L) || steps.containsKey(-1000L) || values.shareIds(node, time));
        return values.rows.size() >= 3 * last.size()
                && regular >= Math.max(4, 0.95 * (values.rows.size() - last.size()))
                && !contacts
                && !(values.isId(2) && values.shareIds(node, 2));
    }

    private double span(int column) {
        return values.statistics(column).getMax() - values.statistics(column).getMin();
    }

    private TraceLayout layout() {
        return !roles.has(X)
                ? roles.withAssumedOrder()
                : roles.sure()
                        .asDoubtful("the rows look like positions, not contacts; say what each column holds, with "
                                + PositionRoles.OPTION_HINT + Role.format(roles.list())
                                + " for metres, lat and lon in place of x and y for degrees,"
                                + " or as in a,b,start,end for contacts");
    }
}
