package org.dtnexplorer.trace.format;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;

/** What the columns hold in the first rows of a table that may be one of positions. */
final class PositionValues {
    private static final Pattern FRACTION = Pattern.compile("[+-]?\\d+[.,]\\d+([eE][+-]?\\d+)?");
    private static final Pattern DEGREES = Pattern.compile("[+-]?\\d{1,3}[.,]\\d{4,}([eE][+-]?\\d+)?");
    private static final Pattern UNIX_TIME = Pattern.compile("([3-9]\\d{8}|[12]\\d{9})(\\d{3}){0,3}([.,]\\d+)?");

    final List<Row> rows;

    PositionValues(List<Row> rows) {
        this.rows = rows;
    }

    /** Whether the column holds dates or Unix times. */
    boolean isClock(int column) {
        return most(row -> UNIX_TIME.matcher(row.get(column)).matches() || DateParser.isDate(row.get(column)));
    }

    boolean isDateOnly(int column) {
        return most(row -> DateParser.isDateOnly(row.get(column)));
    }

    boolean isTimeOfDay(int column) {
        return most(row -> DateParser.isTimeOfDay(row.get(column)));
    }

    boolean isPoint(int column) {
        return count(row -> !Coordinates.partOfPoint(row.get(column), 1).isEmpty()) > 0;
    }

    boolean isFraction(int column) {
        return 2 * count(row -> FRACTION.matcher(row.get(column)).matches()) > rows.size()
                && count(row -> value(row, column) % 1 != 0) > 0;
    }

    /** Whether this column and the next fit a latitude and a longitude, in either order. */
    boolean startsDegrees(int column) {
        return isFraction(column)
                && isFraction(column + 1)
                && count(row -> DEGREES.matcher(row.get(column)).matches()
                                || DEGREES.matcher(row.get(column + 1)).matches())
                        > 0
                && most(row -> Math.max(Math.abs(value(row, column)), Math.abs(value(row, column + 1))) <= 180
                        && Math.min(Math.abs(value(row, column)), Math.abs(value(row, column + 1))) <= 90);
    }

    boolean isId(int column) {
        return most(row -> !row.get(column).isEmpty() && !(Math.abs(value(row, column) % 1) > 0));
    }

    boolean repeats(int column) {
        return distinct(column) < rows.size();
    }

    boolean shareIds(int one, int other) {
        Set<String> ones = rows.stream().map(row -> row.get(one)).collect(Collectors.toSet());
        return most(row -> !FRACTION.matcher(row.get(other)).matches())
                && distinct(other) > 1
                && 2 * count(row -> ones.contains(row.get(other))) >= rows.size();
    }

    /** Roughly how far the nodes go in all, in the file's units. */
    double wayLength(int x, int y, Function<Row, String> nodeOf) {
        Map<String, Row> last = new HashMap<>();
        double length = 0;
        for (Row row : rows) {
            Row before = Objects.requireNonNullElse(last.put(nodeOf.apply(row), row), row);
            length += Math.hypot(value(row, x) - value(before, x), value(row, y) - value(before, y));
        }
        return length;
    }

    long distinct(int column) {
        return rows.stream().map(row -> row.get(column)).distinct().count();
    }

    DoubleSummaryStatistics statistics(int column) {
        return rows.stream().mapToDouble(row -> value(row, column)).summaryStatistics();
    }

    long count(Predicate<Row> test) {
        return rows.stream().filter(test).count();
    }

    boolean most(Predicate<Row> test) {
        return count(test) >= 0.75 * rows.size();
    }

    /** Unlike a time, a coordinate is taken to have no thousands separator. NaN if it is no number. */
    static double value(Row row, int column) {
        String text = row.get(column);
        return NumberParser.isNumber(text) ? NumberUtils.toDouble(text.replace(',', '.'), Double.NaN) : Double.NaN;
    }
}
