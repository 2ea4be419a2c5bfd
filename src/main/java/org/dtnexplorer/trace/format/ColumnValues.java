package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** What the columns of a table's first rows hold. */
final class ColumnValues {
    private static final double UNIX_TIME = 3e8;

    /** Only the rows of the most common size, without totals. The reader reports damaged rows later. */
    final List<Row> rows;

    ColumnValues(FileHead head) {
        this(head.data());
    }

    ColumnValues(List<Row> data) {
        rows = Totals.without(data).stream()
                .collect(Collectors.groupingBy(Row::size, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .reduce((most, next) -> next.size() > most.size() ? next : most)
                .orElse(List.of());
    }

    int count() {
        return rows.isEmpty() ? 0 : rows.get(0).size();
    }

    boolean isTime(int column) {
        return share(row -> row.isTime(column)) >= 0.5;
    }

    boolean isUnix(int column) {
        return share(row -> value(row, column) > UNIX_TIME) > 0.9;
    }

    boolean isSorted(int column) {
        return IntStream.range(1, rows.size())
                .allMatch(at -> value(rows.get(at), column) >= value(rows.get(at - 1), column));
    }

    /** The share of rows whose value is one more than that of the row before. */
    double shareCounting(int column) {
        long counting = IntStream.range(1, rows.size())
                .filter(at -> value(rows.get(at), column) == value(rows.get(at - 1), column) + 1)
                .count();
        return (double) counting / Math.max(1, rows.size() - 1);
    }

    /** Whether the values of each id go both up and down, in steps that are small beside their spread. */
    boolean wanders(int column, int idColumn) {
        Map<String, Double> last = new HashMap<>();
        DoubleList steps = new DoubleArrayList();
        for (Row row : rows) {
            Double before = last.put(row.get(idColumn), value(row, column));
            if (before != null) {
                steps.add(value(row, column) - before);
            }
        }
        double mean =
                rows.stream().mapToDouble(row -> value(row, column)).average().orElse(0);
        double spread = rows.stream()
                .mapToDouble(row -> Math.abs(value(row, column) - mean))
                .average()
                .orElse(0);
        long up = steps.doubleStream().filter(step -> step > 0).count();
        long down = steps.doubleStream().filter(step -> step < 0).count();
        return 2 * steps.size() > rows.size()
                && 4 * Math.min(up, down) > steps.size()
                && steps.doubleStream().map(Math::abs).average().orElse(0) < spread / 2;
    }

    /** Whether the times, in seconds, lie whole steps apart. */
    boolean isOnGrid(int column, long step) {
        return rows.stream()
                .allMatch(row -> (value(row, column) - value(rows.get(0), column)) * Times.SECOND % step == 0);
    }

    long distinct(int column) {
        return rows.stream().map(row -> row.get(column)).distinct().count();
    }

    /** Two node columns share many values. A node column and a time column rarely do. */
    boolean sharesIds(int one, int other) {
        return shareFoundIn(one, other) + shareFoundIn(other, one) >= 0.5;
    }

    /** The share of rows whose value in one column is found anywhere in the other. */
    double shareFoundIn(int column, int other) {
        Set<String> others = rows.stream().map(row -> row.get(other)).collect(Collectors.toSet());
        return share(row -> others.contains(row.get(column)));
    }

    double share(Predicate<Row> test) {
        return (double) rows.stream().filter(test).count() / rows.size();
    }

    /** An approximate value, for comparisons. All dates get the same value; other text gives NaN. */
    static double value(Row row, int column) {
        String text = row.get(column);
        String digits = NumberParser.isAmbiguous(text) || StringUtils.countMatches(text.replace(',', '.'), '.') > 1
                ? text.replaceAll("[.,]", "")
                : text.replace(',', '.').replaceAll("[ '’]", "");
        return Numbers.isNumber(digits)
                ? Double.parseDouble(NumberParser.isAmbiguous(text) && text.contains(".") ? text : digits)
                : DateParser.isDate(text) ? 10 * UNIX_TIME + 1 : Double.NaN;
    }
}
