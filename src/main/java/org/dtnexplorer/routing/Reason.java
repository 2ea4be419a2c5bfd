package org.dtnexplorer.routing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Why a router decides as it does.
 *
 * @param verdict a few words that can stand alone, such as "7 ranks higher: 14 against 6"
 * @param rows the few facts that the verdict rests on
 */
public record Reason(String verdict, List<Row> rows) {
    public record Row(String label, String value) {}

    public Reason {
        Objects.requireNonNull(verdict);
        rows = List.copyOf(rows);
    }

    public static Reason of(String verdict) {
        return new Reason(verdict, List.of());
    }

    /** This reason with one more row. */
    public Reason with(String label, String value) {
        return new Reason(
                verdict,
                Stream.concat(rows.stream(), Stream.of(new Row(label, value))).toList());
    }

    /** The verdict and the rows, on one line. */
    public String text() {
        return rows.isEmpty()
                ? verdict
                : rows.stream()
                        .map(row -> row.label() + (row.label().endsWith("?") ? " " : ": ") + row.value())
                        .collect(Collectors.joining("; ", verdict + " (", ")"));
    }
}
