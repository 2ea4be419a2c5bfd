package org.dtnexplorer.trace.format;

import static org.dtnexplorer.trace.format.Role.A;
import static org.dtnexplorer.trace.format.Role.B;
import static org.dtnexplorer.trace.format.Role.DURATION;
import static org.dtnexplorer.trace.format.Role.END;
import static org.dtnexplorer.trace.format.Role.SKIP;
import static org.dtnexplorer.trace.format.Role.START;
import static org.dtnexplorer.trace.format.Role.TIME;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Detects the roles of a table's columns from their names, or else their values. Guesses are reported. */
final class TableDetector {
    private static final String OPTION_HINT = "trace.columns or --columns ";
    private static final double UNIX_TIME = 3e8;
    private final FileHead head;
    private final List<Row> rows;

    private TableDetector(FileHead head) {
        this.head = head;
        // Use only rows of the most common size. The reader reports damaged rows later.
        Map<Integer, List<Row>> bySize =
                head.data().stream().collect(Collectors.groupingBy(Row::size, LinkedHashMap::new, Collectors.toList()));
        rows = bySize.values().stream()
                .reduce((most, next) -> next.size() > most.size() ? next : most)
                .orElse(List.of());
    }

    static TraceLayout detect(FileHead head) {
        TableDetector detector = new TableDetector(head);
        if (detector.rows.isEmpty() || detector.columnCount() < 3) {
            throw notATrace(head);
        }
        return detector.byNames().orElseGet(() -> detector.checkAgainstNames(detector.byValues()));
    }

    /** The layout for a format that the user has given. */
    static TraceLayout forFormat(TraceFormat format, FileHead head) {
        TableDetector detector = new TableDetector(head);
        Optional<List<Role>> named =
                detector.rows.isEmpty() ? Optional.empty() : detector.byNames().map(TraceLayout::columns);
        boolean weighted = format == TraceFormat.EDGES && !detector.rows.isEmpty() && detector.columnCount() == 4;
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
                && hasSocioPatternsStep()) {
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

    private int columnCount() {
        return rows.get(0).size();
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
            if (named != SKIP
                    && read != SKIP
                    && named != read
                    && !bothNodes
                    && !(named == TIME && read != A && read != B)) {
                return layout.asDoubtful("column " + (at + 1) + " is named \""
                        + head.header().get(at) + "\", and not all names are understood; say what each holds, as in "
                        + OPTION_HINT + "a,b,start,duration");
            }
        }
        return layout;
    }

    private TraceLayout byValues() {
        if (columnCount() == 3
                || (columnCount() == 5
                        && isTimeColumn(0)
                        && (hasSocioPatternsStep() || !(isTimeColumn(3) || isTimeColumn(4)))
                        && !sharesIds(0, 1))) {
            return sightingLayout();
        }
        if (columnCount() > TraceFormat.HAGGLE.columns().size() && !(isTimeColumn(2) && isTimeColumn(3))) {
            throw notATrace(head);
        }
        if (isTimeColumn(2) && isTimeColumn(3)) {
            return intervalLayout();
        }
        if (isTimeColumn(0) && isTimeColumn(1) && share(row -> value(row, 1) >= value(row, 0)) > 0.9) {
            return TraceLayout.likely(TraceFormat.INTERVALS, START, END, A, B);
        }
        if (IntStream.range(0, columnCount()).noneMatch(this::isTimeColumn)) {
            throw notATrace(head);
        }
        return (isTimeColumn(0)
                        ? TraceLayout.likely(TraceFormat.EDGES, TIME, A, B, SKIP)
                        : TraceLayout.likely(
                                TraceFormat.EDGES, A, B, isTimeColumn(2) ? TIME : SKIP, isTimeColumn(2) ? SKIP : TIME))
                .asDoubtful("it is not clear what the columns hold; say so, as in " + OPTION_HINT + "time,a,b,skip");
    }

    private TraceLayout sightingLayout() {
        boolean first = isTimeColumn(0);
        boolean last = isTimeColumn(2) && columnCount() == 3;
        if (!first && !last) {
            throw notATrace(head);
        }
        TraceLayout timeLast = TraceLayout.likely(TraceFormat.EDGES, A, B, TIME);
        boolean idsFirst = last
                && (!first
                        || (sharesIds(0, 1) && !sharesIds(1, 2))
                        || (isUnix(2) && !isUnix(0))
                        || hasPercentComments());
        if (idsFirst) {
            return timeLast;
        }
        if (hasSocioPatternsStep()) {
            return TraceLayout.sure(TraceFormat.SOCIOPATTERNS, TraceFormat.SOCIOPATTERNS.columns());
        }
        if (!last || (sharesIds(1, 2) && !sharesIds(0, 1)) || (isUnix(0) && !isUnix(2))) {
            return columnCount() == 3
                    ? TraceLayout.likely(TraceFormat.EDGES, TIME, A, B)
                    : TraceLayout.likely(TraceFormat.EDGES, TIME, A, B, Role.CLASS_A, Role.CLASS_B);
        }
        return isSorted(2) && !isSorted(0)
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
        boolean oneWeight = rows.size() >= 3 && distinct(2) == 1 && Math.abs(value(rows.get(0), 2)) == 1;
        double backwards = share(row -> value(row, 3) < value(row, 2));
        if (isTimeColumn(0)
                && isTimeColumn(1)
                && ((isUnix(0) && !isUnix(2))
                        || (sharesIds(2, 3) && !sharesIds(0, 1) && distinct(0) > distinct(2))
                        || (sharesIds(1, 2) && !sharesIds(0, 1) && distinct(0) > distinct(2)))) {
            return TraceLayout.likely(
                            TraceFormat.INTERVALS,
                            sharesIds(2, 3) ? padded(START, END, A, B) : padded(START, A, B, DURATION))
                    .asDoubtful("the first column looks like a time; say what each holds, as in " + OPTION_HINT
                            + "start,end,a,b or start,a,b,duration");
        }
        if (oneWeight
                || (isUnix(3) && !isUnix(2))
                || (hasPercentComments() && backwards == 0 && rows.size() >= 3 && 2 * distinct(2) <= distinct(3) + 1)) {
            return weighted;
        }
        if (backwards > 0.5 || (backwards > 0.2 && backwards * rows.size() > 2.5)) {
            return TraceLayout.likely(TraceFormat.INTERVALS, padded(A, B, START, DURATION))
                    .asDoubtful("many rows end before they start, so column 4 may be a duration; say which with "
                            + OPTION_HINT + "a,b,start,duration or a,b,start,end");
        }
        if (rows.size() >= 10 && 4 * distinct(2) <= distinct(3) && distinct(2) <= 10 && isSorted(3)) {
            return weighted.asDoubtful("column 3 has few values, so it may be a weight; say which with " + OPTION_HINT
                    + "a,b,skip,time or a,b,start,end");
        }
        return intervals;
    }

    private Role[] padded(Role... roles) {
        return Stream.concat(Stream.of(roles), Stream.generate(() -> SKIP))
                .limit(Math.min(columnCount(), 100))
                .toArray(Role[]::new);
    }

    /** In Haggle, column 5 numbers a pair's sightings, and column 6, the gap, is 0 for the first. */
    private boolean hasHaggleCounters() {
        boolean namedOtherwise = head.header().size() == 6
                && !head.header().get(4).matches("(?i)n|.*(num|count|seq|enum|index|#).*")
                && distinct(4) == 1;
        return columnCount() == 6
                && !namedOtherwise
                && share(row -> row.get(4).matches("[1-9]\\d*([.,]0+)?")
                                && row.isNumber(5)
                                && (value(row, 4) > 1 || value(row, 5) == 0))
                        > 0.9;
    }

    /** Only distinct values count, because sorted ids repeat just as times do. */
    private boolean hasSocioPatternsStep() {
        double[] times =
                rows.stream().mapToDouble(row -> value(row, 0)).distinct().toArray();
        double step = (double) TableReader.SOCIOPATTERNS_STEP / Times.SECOND * (times[0] > 1e11 ? 1000 : 1);
        long onStep = IntStream.range(1, times.length)
                .filter(at -> (times[at] - times[at - 1]) % step == 0)
                .count();
        return times.length > 1 ? onStep >= 0.75 * (times.length - 1) : times[0] != 0 && times[0] % step == 0;
    }

    private boolean hasPercentComments() {
        return head.comments().stream().anyMatch(line -> line.matches("%\\s*(a?sym|bip)\\b.*"));
    }

    private boolean isTimeColumn(int column) {
        return share(row -> row.isTime(column)) >= 0.5;
    }

    private boolean isUnix(int column) {
        return share(row -> value(row, column) > UNIX_TIME) > 0.9;
    }

    private boolean isSorted(int column) {
        return IntStream.range(1, rows.size())
                .allMatch(at -> value(rows.get(at), column) >= value(rows.get(at - 1), column));
    }

    private long distinct(int column) {
        return rows.stream().map(row -> row.get(column)).distinct().count();
    }

    /** Two node columns share many values. A node column and a time column rarely do. */
    private boolean sharesIds(int one, int other) {
        Set<String> ones = rows.stream().map(row -> row.get(one)).collect(Collectors.toSet());
        Set<String> others = rows.stream().map(row -> row.get(other)).collect(Collectors.toSet());
        return share(row -> others.contains(row.get(one))) + share(row -> ones.contains(row.get(other))) >= 0.5;
    }

    private double share(Predicate<Row> test) {
        return (double) rows.stream().filter(test).count() / rows.size();
    }

    /** An approximate value, for comparisons. All dates get the same value; other text gives NaN. */
    private static double value(Row row, int column) {
        String text = row.get(column);
        String digits = NumberParser.isAmbiguous(text) || StringUtils.countMatches(text.replace(',', '.'), '.') > 1
                ? text.replaceAll("[.,]", "")
                : text.replace(',', '.').replaceAll("[ '’]", "");
        return Numbers.isNumber(digits)
                ? Double.parseDouble(NumberParser.isAmbiguous(text) && text.contains(".") ? text : digits)
                : DateParser.isDate(text) ? 10 * UNIX_TIME + 1 : Double.NaN;
    }
}
