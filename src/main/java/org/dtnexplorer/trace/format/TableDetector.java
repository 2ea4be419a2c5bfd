package org.dtnexplorer.trace.format;

import static org.dtnexplorer.trace.format.ColumnValues.value;
import static org.dtnexplorer.trace.format.Role.A;
import static org.dtnexplorer.trace.format.Role.B;
import static org.dtnexplorer.trace.format.Role.DURATION;
import static org.dtnexplorer.trace.format.Role.END;
import static org.dtnexplorer.trace.format.Role.SKIP;
import static org.dtnexplorer.trace.format.Role.START;
import static org.dtnexplorer.trace.format.Role.TIME;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;

/** Detects the roles of a table's columns from their names, or else their values. Guesses are reported. */
final class TableDetector {
    private static final String OPTION_HINT = "trace.columns or --columns ";
    private static final int WEAKEST_SIGNAL = -130;
    private final FileHead head;
    private final ColumnValues values;
    private final List<Row> rows;

    private TableDetector(FileHead head) {
        this.head = head;
        values = new ColumnValues(head);
        rows = values.rows;
    }

    static TraceLayout detect(FileHead head) {
        TableDetector detector = new TableDetector(head);
        if (detector.rows.isEmpty() || detector.values.count() < 3) {
            throw notATrace(head);
        }
        return detector.byNames()
                .orElseGet(() ->
                        TableDoubts.check(head, detector.values, detector.checkAgainstNames(detector.byValues())));
    }

    /** The layout for a format that the user has given. */
    static TraceLayout forFormat(TraceFormat format, FileHead head) {
        TableDetector detector = new TableDetector(head);
        Optional<List<Role>> named =
                detector.rows.isEmpty() ? Optional.empty() : detector.byNames().map(TraceLayout::columns);
        boolean weighted = format == TraceFormat.EDGES && !detector.rows.isEmpty() && detector.values.count() == 4;
        List<Role> usual = weighted
                ? List.of(A, B, SKIP, TIME)
                : format.isTable() && format.columns().contains(END) ? TraceFormat.HAGGLE.columns() : format.columns();
        return TraceLayout.sure(format, named.orElse(usual));
    }

    /** The format for columns that the user has given. */
    static TraceFormat formatFor(FileHead head, List<Role> columns) {
        TableDetector detector = new TableDetector(head);
        return detector.rows.isEmpty() ? TraceFormat.CSV : detector.formatOf(columns);
    }

    private TraceFormat formatOf(List<Role> columns) {
        if (Collections.indexOfSubList(columns, List.of(TIME, A, B)) == 0
                && !columns.contains(Role.STATE)
                && hasSocioPatternsStep()
                && KnownTable.of(head, columns).isEmpty()) {
            return TraceFormat.SOCIOPATTERNS;
        }
        if (Collections.indexOfSubList(columns, TraceFormat.INTERVALS.columns()) == 0 && hasHaggleCounters()) {
            return TraceFormat.HAGGLE;
        }
        return !head.header().isEmpty()
                ? TraceFormat.CSV
                : columns.contains(TIME) ? TraceFormat.EDGES : TraceFormat.INTERVALS;
    }

    private static InputException notATrace(FileHead head) {
        return (head.data().isEmpty() ? head.all() : head.data())
                .get(0)
                .error(
                        "this is no trace that can be read. A row should name two nodes and a time or two, as in \"a b start end\", or follow one of these formats: "
                                + String.join(", ", Keywords.of(TraceFormat.class)));
    }

    private Optional<TraceLayout> byNames() {
        return Optional.of(ColumnNames.rolesOf(head.header(), rows))
                .filter(roles -> Role.validate(roles).isEmpty())
                .map(roles -> TraceLayout.sure(formatOf(roles), roles));
    }

    /** Marks the layout as doubtful if a recognised column name contradicts it. */
    private TraceLayout checkAgainstNames(TraceLayout layout) {
        for (int at = 0; at < Math.min(head.header().size(), layout.columns().size()); at++) {
            Role named = ColumnNames.roleOf(head.header().get(at));
            Role read = layout.columns().get(at);
            boolean bothNodes = List.of(A, B).containsAll(List.of(named, read));
            boolean countsDays =
                    head.header().get(at).equalsIgnoreCase("day") && rows.get(0).isNumber(at);
            if (named != SKIP
                    && read != SKIP
                    && named != read
                    && !bothNodes
                    && !(named == TIME && read != A && read != B && !countsDays)) {
                return layout.asDoubtful("column " + (at + 1) + " is named \""
                        + head.header().get(at) + "\", and not all names are understood; say what each holds, as in "
                        + OPTION_HINT + "a,b,start,duration");
            }
        }
        return layout;
    }

    private TraceLayout byValues() {
        if (values.count() == 3
                || (values.count() == 5
                        && values.isTime(0)
                        && (hasSocioPatternsStep() || !(values.isTime(3) || values.isTime(4)))
                        && !values.sharesIds(0, 1))) {
            return sightingLayout();
        }
        if (values.count() > TraceFormat.HAGGLE.columns().size() && !(values.isTime(2) && values.isTime(3))) {
            throw notATrace(head);
        }
        if (isScanLog()) {
            return TraceLayout.likely(TraceFormat.EDGES, TIME, A, B, SKIP);
        }
        if (values.isTime(2) && values.isTime(3)) {
            return intervalLayout();
        }
        if (values.isTime(0) && values.isTime(1) && values.share(row -> value(row, 1) >= value(row, 0)) > 0.9) {
            return TraceLayout.likely(TraceFormat.INTERVALS, START, END, A, B);
        }
        if (IntStream.range(0, values.count()).noneMatch(values::isTime)) {
            throw notATrace(head);
        }
        return (values.isTime(0)
                        ? TraceLayout.likely(TraceFormat.EDGES, TIME, A, B, SKIP)
                        : TraceLayout.likely(
                                TraceFormat.EDGES,
                                A,
                                B,
                                values.isTime(2) ? TIME : SKIP,
                                values.isTime(2) ? SKIP : TIME))
                .asDoubtful("it is not clear what the columns hold; say so, as in " + OPTION_HINT + "time,a,b,skip");
    }

    /** The Copenhagen study without its header: the last column is the strength of the signal, in dBm. */
    private boolean isScanLog() {
        return values.count() == 4
                && values.isOnGrid(0, KnownTable.COPENHAGEN.step)
                && values.share(row -> value(row, 3) <= 0 && value(row, 3) > WEAKEST_SIGNAL) > 0.9
                && values.share(row -> value(row, 3) < -1) > 0;
    }

    private TraceLayout sightingLayout() {
        boolean first = values.isTime(0);
        boolean last = values.isTime(2) && values.count() == 3;
        if (!first && !last) {
            throw notATrace(head);
        }
        TraceLayout timeLast = TraceLayout.likely(TraceFormat.EDGES, A, B, TIME);
        boolean idsFirst = last
                && (!first
                        || (values.sharesIds(0, 1) && !values.sharesIds(1, 2))
                        || (values.isUnix(2) && !values.isUnix(0))
                        || hasPercentComments());
        if (idsFirst) {
            return timeLast;
        }
        if (hasSocioPatternsStep() && KnownTable.of(head, List.of(TIME, A, B)).isEmpty()) {
            return TraceLayout.sure(TraceFormat.SOCIOPATTERNS, TraceFormat.SOCIOPATTERNS.columns());
        }
        if (!last || (values.sharesIds(1, 2) && !values.sharesIds(0, 1)) || (values.isUnix(0) && !values.isUnix(2))) {
            return values.count() == 3
                    ? TraceLayout.likely(TraceFormat.EDGES, TIME, A, B)
                    : TraceLayout.likely(TraceFormat.EDGES, TIME, A, B, Role.CLASS_A, Role.CLASS_B);
        }
        return values.isSorted(2) && !values.isSorted(0)
                ? timeLast
                : timeLast.asDoubtful("rows may read \"a b time\" as well as \"time a b\"; say which with "
                        + OPTION_HINT + "a,b,time or time,a,b, or with --format sociopatterns");
    }

    private TraceLayout intervalLayout() {
        if (hasHaggleCounters()) {
            return TraceLayout.sure(TraceFormat.HAGGLE, TraceFormat.HAGGLE.columns());
        }
        TraceLayout intervals = TraceLayout.likely(TraceFormat.INTERVALS, padded(A, B, START, END));
        TraceLayout weighted = TraceLayout.likely(TraceFormat.EDGES, padded(A, B, SKIP, TIME));
        boolean oneWeight = rows.size() >= 3 && values.distinct(2) == 1 && Math.abs(value(rows.get(0), 2)) == 1;
        double backwards = values.share(row -> value(row, 3) < value(row, 2));
        if (values.isTime(0)
                && values.isTime(1)
                && ((values.isUnix(0) && !values.isUnix(2))
                        || (values.sharesIds(2, 3)
                                && !values.sharesIds(0, 1)
                                && values.distinct(0) > values.distinct(2))
                        || (values.sharesIds(1, 2)
                                && !values.sharesIds(0, 1)
                                && values.distinct(0) > values.distinct(2)))) {
            return TraceLayout.likely(
                            TraceFormat.INTERVALS,
                            values.sharesIds(2, 3) ? padded(START, END, A, B) : padded(START, A, B, DURATION))
                    .asDoubtful("the first column looks like a time; say what each holds, as in " + OPTION_HINT
                            + "start,end,a,b or start,a,b,duration");
        }
        if (oneWeight
                || (values.isUnix(3) && !values.isUnix(2))
                || (hasPercentComments()
                        && backwards == 0
                        && rows.size() >= 3
                        && 2 * values.distinct(2) <= values.distinct(3) + 1)) {
            return weighted;
        }
        if (backwards > 0.5 || (backwards > 0.2 && backwards * rows.size() > 2.5)) {
            return TraceLayout.likely(TraceFormat.INTERVALS, padded(A, B, START, DURATION))
                    .asDoubtful("many rows end before they start, so column 4 may be a duration; say which with "
                            + OPTION_HINT + "a,b,start,duration or a,b,start,end");
        }
        if (rows.size() >= 10
                && 4 * values.distinct(2) <= values.distinct(3)
                && values.distinct(2) <= 10
                && values.isSorted(3)) {
            return weighted.asDoubtful("column 3 has few values, so it may be a weight; say which with " + OPTION_HINT
                    + "a,b,skip,time or a,b,start,end");
        }
        return intervals;
    }

    private Role[] padded(Role... roles) {
        return Stream.concat(Stream.of(roles), Stream.generate(() -> SKIP))
                .limit(Math.min(values.count(), 100))
                .toArray(Role[]::new);
    }

    /** In Haggle, column 5 numbers a pair's sightings, and column 6, the gap, is 0 for the first. */
    private boolean hasHaggleCounters() {
        boolean namedOtherwise = head.header().size() == 6
                && !head.header().get(4).matches("(?i)n|.*(num|count|seq|enum|index|#).*")
                && values.distinct(4) == 1;
        return values.count() == 6
                && !namedOtherwise
                && values.share(row -> row.get(4).matches("[1-9]\\d*([.,]0+)?")
                                && row.isNumber(5)
                                && (value(row, 4) > 1 || value(row, 5) == 0))
                        > 0.9;
    }

    /** Only distinct values count, because sorted ids repeat just as times do. */
    private boolean hasSocioPatternsStep() {
        double[] times =
                rows.stream().mapToDouble(row -> value(row, 0)).distinct().toArray();
        double step = (double) ScanGrid.SOCIOPATTERNS_STEP / Times.SECOND * (times[0] > 1e11 ? 1000 : 1);
        long onStep = IntStream.range(1, times.length)
                .filter(at -> (times[at] - times[at - 1]) % step == 0)
                .count();
        return times.length > 1 ? onStep >= 0.75 * (times.length - 1) : times[0] != 0 && times[0] % step == 0;
    }

    private boolean hasPercentComments() {
        return head.comments().stream().anyMatch(line -> line.matches("%\\s*(a?sym|bip)\\b.*"));
    }
}
