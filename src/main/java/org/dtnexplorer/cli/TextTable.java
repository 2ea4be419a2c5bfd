package org.dtnexplorer.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Columns of text for a terminal. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final boolean alignRight;

    /** If {@code alignRight} is true, all columns but the first are right-aligned. */
    TextTable(boolean alignRight) {
        this.alignRight = alignRight;
    }

    /** Replaces control characters, so that names from users' files cannot send escape codes. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    TextTable row(String... cells) {
        rows.add(Stream.of(cells).map(TextTable::printable).toList());
        return this;
    }

    TextTable row(String first, Stream<String> rest) {
        return row(Stream.concat(Stream.of(first), rest).toArray(String[]::new));
    }

    void print(PrintWriter out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            out.println(IntStream.range(0, row.size())
                    .mapToObj(column -> alignRight && column > 0
                            ? StringUtils.leftPad(row.get(column), widths[column])
                            : StringUtils.rightPad(row.get(column), widths[column]))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }
}
