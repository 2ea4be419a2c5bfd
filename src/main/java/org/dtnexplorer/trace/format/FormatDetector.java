package org.dtnexplorer.trace.format;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.trace.InputException;

/** Tells a format from a file's first rows. Where they can be read in two ways, it refuses to guess. */
final class FormatDetector {
    private static final String SETTLE = "trace.format or --format";

    private FormatDetector() {}

    static TraceFormat detect(String file, List<Row> head) {
        if (head.isEmpty()) {
            throw InputException.inFile(file, "it is empty; give a contact trace or a scenario");
        }
        if (head.stream().anyMatch(row -> row.has(1, "CONN") || (row.isNumber(0) && isMessageEvent(row)))) {
            return TraceFormat.ONE;
        }
        List<Row> sightings = matching(head, row -> hasSize(row, 3, 5) && row.isNumber(0));
        List<Row> intervals = matching(head, row -> hasSize(row, 4, 6) && row.isNumber(2) && row.isNumber(3));
        if (intervals.isEmpty() && sightings.isEmpty()) {
            throw head.get(0)
                    .error("this is no trace that can be read. Rows should read "
                            + Stream.of(TraceFormat.values())
                                    .map(format -> "\"" + format.shape() + "\" (" + format.id() + ")")
                                    .collect(Collectors.joining(", ")));
        }
        return intervals.size() >= sightings.size() ? ofIntervals(intervals) : ofSightings(sightings);
    }

    private static boolean isMessageEvent(Row row) {
        return row.size() >= 6 && row.has(1, "C") && !row.isNumber(2);
    }

    private static TraceFormat ofIntervals(List<Row> rows) {
        if (rows.get(0).size() == 6) {
            return TraceFormat.HAGGLE;
        }
        List<Row> backwards = matching(rows, row -> row.time(3) < row.time(2));
        if (2 * backwards.size() > rows.size()) {
            throw backwards
                    .get(0)
                    .error("most rows end before they start, so column 4 may be a duration; "
                            + "write end times, or confirm that they are with " + SETTLE + " intervals");
        }
        if (rows.size() >= 10 && rows.stream().allMatch(row -> row.get(2).equals("1"))) {
            throw rows.get(0)
                    .error("column 3 is always 1, so it may be a weight; "
                            + "if rows read \"a b start end\", confirm it with " + SETTLE + " intervals");
        }
        return TraceFormat.INTERVALS;
    }

    private static TraceFormat ofSightings(List<Row> rows) {
        // Repeats tell nothing: a column of sorted ids repeats just as a column of times does.
        long[] times = rows.stream().mapToLong(row -> row.time(0)).distinct().toArray();
        long onStep = IntStream.range(1, times.length)
                .filter(at -> (times[at] - times[at - 1]) % SocioPatternsReader.STEP == 0)
                .count();
        boolean keepsStep = times.length > 1
                ? onStep >= 0.75 * (times.length - 1)
                : times[0] != 0 && times[0] % SocioPatternsReader.STEP == 0;
        if (!keepsStep && rows.stream().allMatch(row -> row.isNumber(2))) {
            throw rows.get(0)
                    .error("the first column does not move in steps of 20 s, so rows may read \"a b time\""
                            + " as well as \"time a b\"; for the latter, confirm it with " + SETTLE + " sociopatterns");
        }
        return TraceFormat.SOCIOPATTERNS;
    }

    private static boolean hasSize(Row row, int one, int other) {
        return row.size() == one || row.size() == other;
    }

    private static List<Row> matching(List<Row> rows, Predicate<Row> test) {
        return rows.stream().filter(test).toList();
    }
}
