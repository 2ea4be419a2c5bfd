package org.dtnexplorer.table;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Sizes;
import org.dtnexplorer.units.Times;

/** A table column whose cells are computed on demand from the row number. */
public sealed interface DataColumn {
    String title();

    int widthInChars();

    String text(int row);

    /** The cell's text for CSV files and the clipboard. */
    default String exportText(int row) {
        return Csv.escape(text(row));
    }

    /** Appended to the title in an export. */
    default String unitSuffix() {
        return "";
    }

    /** Sorts the row numbers in place. The sort is stable. */
    void sort(int[] rows, boolean ascending);

    /** Accepts the rows whose cell matches a search word. */
    IntPredicate matching(String word);

    private static void sortByKey(int[] rows, IntToLongFunction key, boolean ascending) {
        long[] keys = IntStream.of(rows)
                .mapToLong(row -> ascending ? key.applyAsLong(row) : ~key.applyAsLong(row))
                .toArray();
        int[] order = IntStream.range(0, rows.length).toArray();
        LongArrays.radixSortIndirect(order, keys, true);
        int[] unsorted = rows.clone();
        Arrays.setAll(rows, at -> unsorted[order[at]]);
    }

    private static boolean contains(String text, String word) {
        return text.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT));
    }

    /**
     * Each cell is an index into a list of names, or -1 for an empty cell.
     *
     * @param onSelect present for nodes and packets. Their names are links, and a search prefers exact matches
     */
    record Categorical(String title, List<String> names, IntUnaryOperator nameIndex, Optional<IntConsumer> onSelect)
            implements DataColumn {
        @Override
        public int widthInChars() {
            return names.isEmpty()
                    ? 0
                    : Stream.concat(names.stream().limit(1000), Stream.of(names.get(names.size() - 1)))
                            .mapToInt(String::length)
                            .max()
                            .orElseThrow();
        }

        @Override
        public String text(int row) {
            int place = nameIndex.applyAsInt(row);
            return place < 0 ? "" : names.get(place);
        }

        @Override
        public void sort(int[] rows, boolean ascending) {
            sortByKey(rows, nameIndex::applyAsInt, ascending);
        }

        @Override
        public IntPredicate matching(String word) {
            BitSet matches = new BitSet();
            IntStream.range(0, names.size())
                    .filter(at ->
                            onSelect.isPresent() ? names.get(at).equalsIgnoreCase(word) : contains(names.get(at), word))
                    .forEach(at -> matches.set(at + 1));
            if (matches.isEmpty() && !Numbers.isNumber(word)) {
                IntStream.range(0, names.size())
                        .filter(at -> names.get(at).regionMatches(true, 0, word, 0, word.length()))
                        .forEach(at -> matches.set(at + 1));
            }
            return row -> matches.get(nameIndex.applyAsInt(row) + 1);
        }
    }

    /** Times, sizes or counts. {@code Times.NEVER} leaves a cell empty. */
    record Numeric(
            String title,
            String unitSuffix,
            int widthInChars,
            IntToLongFunction value,
            LongFunction<String> formatter,
            LongFunction<String> exportFormatter,
            ToLongFunction<String> parser)
            implements DataColumn {
        public static Numeric times(String title, DayClock clock, IntToLongFunction value) {
            return new Numeric(title, " (s)", 14, value, clock::formatSeconds, Csv::seconds, Times::parse);
        }

        public static Numeric durations(String title, IntToLongFunction value) {
            return new Numeric(title, " (s)", 8, value, Times::formatRounded, Csv::seconds, Times::parse);
        }

        public static Numeric sizes(String title, IntToLongFunction value) {
            return new Numeric(title, " (B)", 7, value, Sizes::formatRounded, String::valueOf, Sizes::parse);
        }

        public static Numeric counts(String title, IntToLongFunction value) {
            ToLongFunction<String> parser = text -> Numbers.parseWhole(text, 0, Integer.MAX_VALUE);
            return new Numeric(title, "", 4, value, String::valueOf, String::valueOf, parser);
        }

        @Override
        public String text(int row) {
            return format(row, formatter);
        }

        @Override
        public String exportText(int row) {
            return format(row, exportFormatter);
        }

        private String format(int row, LongFunction<String> form) {
            long figure = value.applyAsLong(row);
            return figure == Times.NEVER ? "" : form.apply(figure);
        }

        @Override
        public void sort(int[] rows, boolean ascending) {
            sortByKey(
                    rows,
                    row -> value.applyAsLong(row) == Times.NEVER && !ascending
                            ? Long.MIN_VALUE
                            : value.applyAsLong(row),
                    ascending);
        }

        @Override
        public IntPredicate matching(String word) {
            return comparing(word, 0);
        }

        /** Accepts rows whose value is below, equal to or above the word's, for a sign of -1, 0 or 1. */
        IntPredicate comparing(String word, int sign) {
            long bound = parser.applyAsLong(word);
            return row -> value.applyAsLong(row) != Times.NEVER
                    && Long.signum(Long.compare(value.applyAsLong(row), bound)) == sign;
        }
    }

    record FreeText(String title, IntFunction<String> cell) implements DataColumn {
        @Override
        public int widthInChars() {
            return 20;
        }

        @Override
        public String text(int row) {
            return cell.apply(row);
        }

        @Override
        public void sort(int[] rows, boolean ascending) {
            List<String> texts =
                    IntStream.of(rows).mapToObj(cell).distinct().sorted().toList();
            sortByKey(rows, row -> Collections.binarySearch(texts, cell.apply(row)), ascending);
        }

        @Override
        public IntPredicate matching(String word) {
            return row -> contains(cell.apply(row), word);
        }
    }
}
