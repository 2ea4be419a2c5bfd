package org.dtnexplorer.trace.format;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** ION's contact plan: {@code a contact +start +end from to rate}, among other commands. */
final class IonReader extends FormatReader {
    static final String ONE_WAY_NOTE =
            "The plan's one-way contacts count both ways, at link.rate and not at its own rates.";

    /** The date that {@code +0} stands for, once an {@code @} command has set one. */
    private OptionalLong reference = OptionalLong.empty();

    private @Nullable Row firstRelative;

    IonReader(RecordCollector records, TimestampParser timestamps) {
        super(records, timestamps);
    }

    @Override
    void accept(Row row) {
        if (row.has(0, "@") && DateParser.isDate(row.get(1))) {
            reference = OptionalLong.of(timestamps.day(row, 1));
        } else if (row.has(0, "a") && row.has(1, "contact")) {
            row.requireSize(6, 12, TraceFormat.ION.syntax());
            records.add(records.node(row.name(4)), records.node(row.name(5)), time(row, 2), time(row, 3), row.line());
        } else {
            records.notes.count("Commands other than \"a contact\", ignored", row.line());
        }
    }

    private long time(Row row, int column) {
        if (DateParser.isDate(row.get(column))) {
            return timestamps.day(row, column);
        }
        firstRelative = firstRelative == null && reference.isEmpty() ? row : firstRelative;
        return reference.orElse(0) + timestamps.duration(row, column, Optional.empty());
    }

    @Override
    void finish() {
        if (firstRelative != null && timestamps.hasDates()) {
            throw firstRelative.error(
                    "this time is relative, while others are dates; put a line such as \"@ 2024/03/18-00:00:00\" above it");
        }
        records.notes.add(ONE_WAY_NOTE);
    }
}
