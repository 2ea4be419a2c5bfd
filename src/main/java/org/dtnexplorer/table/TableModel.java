package org.dtnexplorer.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringTokenizer;
import org.apache.commons.text.matcher.StringMatcherFactory;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.io.OutputFile;
import org.dtnexplorer.task.Cancellation;

/**
 * A table that can be filtered, sorted and written out on any thread.
 *
 * @param rowName what one row is called, such as "packet"
 * @param rows the row numbers, in display order
 * @param onOpen what a click on a row does
 * @param time the time of each row, if the rows are events
 */
public record TableModel(
        String rowName, List<DataColumn> columns, IntList rows, IntConsumer onOpen, Optional<IntToLongFunction> time) {
    public static final TableModel EMPTY = new TableModel("row", List.of(), IntList.of(), row -> {}, Optional.empty());
    private static final Pattern COLUMN_TERM = Pattern.compile("([^:<>=]+)([:<>=])(.*)");

    public static IntList rowsUpTo(int count) {
        return IntArrayList.wrap(IntStream.range(0, count).toArray());
    }

    public TableModel withRows(int[] chosen) {
        return new TableModel(rowName, columns, IntArrayList.wrap(chosen), onOpen, time);
    }

    /**
     * The rows that match every term of a query: a word in any column, {@code node:12} in one, or {@code hops>2}.
     *
     * @throws IllegalArgumentException if a number cannot be parsed
     */
    public TableModel filtered(String query) {
        IntPredicate wanted = row -> true;
        for (String term : new StringTokenizer(query)
                .setQuoteMatcher(StringMatcherFactory.INSTANCE.doubleQuoteMatcher())
                .getTokenList()) {
            wanted = wanted.and(termFilter(term));
        }
        return withRows(rows.intStream().filter(wanted).toArray());
    }

    private IntPredicate termFilter(String term) {
        Matcher named = COLUMN_TERM.matcher(term);
        Optional<DataColumn> chosen = named.matches()
                ? columns.stream()
                        .filter(column -> StringUtils.deleteWhitespace(column.title())
                                .equalsIgnoreCase(StringUtils.deleteWhitespace(named.group(1))))
                        .findFirst()
                : Optional.empty();
        if (chosen.isEmpty()) {
            return columns.stream()
                    .filter(column -> !(column instanceof DataColumn.Numeric))
                    .map(column -> column.matching(term))
                    .reduce(row -> false, IntPredicate::or);
        }
        int sign = "<>".contains(named.group(2)) ? (named.group(2).equals("<") ? -1 : 1) : 0;
        if (named.group(3).isEmpty()) {
            return row -> true;
        }
        if (chosen.get() instanceof DataColumn.Numeric figures) {
            return figures.comparing(named.group(3), sign);
        }
        if (sign != 0) {
            throw new IllegalArgumentException(
                    chosen.get().title() + " holds names; write " + named.group(1) + ":" + named.group(3));
        }
        return chosen.get().matching(named.group(3));
    }

    public TableModel sorted(DataColumn column, boolean ascending) {
        int[] order = rows.toIntArray();
        column.sort(order, ascending);
        return withRows(order);
    }

    /** Both indices are inclusive. */
    public TableModel slice(int first, int last) {
        return withRows(rows.subList(first, last + 1).toIntArray());
    }

    /** The index of the row whose time is nearest. */
    public int indexNear(long target) {
        IntToLongFunction when = time.orElseThrow();
        return IntStream.range(0, rows.size())
                .reduce((best, at) -> Math.abs(when.applyAsLong(rows.getInt(at)) - target)
                                < Math.abs(when.applyAsLong(rows.getInt(best)) - target)
                        ? at
                        : best)
                .orElse(0);
    }

    public TableModel export(Path file, List<Path> inputs) {
        new OutputFile(file).validate(inputs).writeText(out -> write(out, Csv.FILE));
        return this;
    }

    /** Tab-separated text, which spreadsheets accept from the clipboard. */
    public String toTsv() {
        StringBuilder text = new StringBuilder();
        try {
            write(text, Csv.CLIPBOARD);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void write(Appendable out, CSVFormat format) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, format);
        csv.printRecord(columns.stream().map(column -> Csv.escape(column.title() + column.unitSuffix())));
        for (int row : rows) {
            Cancellation.check();
            for (DataColumn column : columns) {
                csv.print(column.exportText(row));
            }
            csv.println();
        }
    }
}
