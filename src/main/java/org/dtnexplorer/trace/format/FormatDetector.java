package org.dtnexplorer.trace.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtnexplorer.io.InputException;

/** Detects a trace's format from its first rows. */
final class FormatDetector {
    private static final int BOUNDS_FIELDS = 6;
    private static final int LONG_LINE_FIELDS = 1000;

    private FormatDetector() {}

    static TraceLayout detect(FileHead head, ReadOptions options) {
        if (head.all().isEmpty()) {
            throw InputException.inFile(head.file(), "it is empty; give a contact trace or a scenario");
        }
        TraceFormat given = options.format();
        if (given == TraceFormat.POSITIONS || Role.arePositions(options.columns())) {
            return PositionDetector.forOptions(head, options.columns());
        }
        if (!options.columns().isEmpty() && (given == null || given.isTable())) {
            return TraceLayout.sure(
                    given != null ? given : TableDetector.formatFor(head, options.columns()), options.columns());
        }
        if (given == TraceFormat.HAGGLE) {
            return DeviceLogReader.detect(head, options).orElseGet(() -> TableDetector.forFormat(given, head));
        }
        if (given != null) {
            return given.isTable() ? TableDetector.forFormat(given, head) : TraceLayout.sure(given, List.of());
        }
        return detectBySyntax(head)
                .map(format -> TraceLayout.sure(format, List.of()))
                .or(() -> PositionDetector.detect(head))
                .or(() -> DeviceLogReader.detect(head, options))
                .orElseGet(() -> TableDetector.detect(head));
    }

    /** Detects the formats that have their own keywords or row structure. */
    private static Optional<TraceFormat> detectBySyntax(FileHead head) {
        List<Row> rows = head.all();
        if (DgsRows.isVersion(rows.get(0).get(0))) {
            return Optional.of(TraceFormat.DGS);
        }
        if (rows.stream().anyMatch(row -> row.get(0).matches("(?i)\\\\?\\$(ns|node)\\b.*|\\\\?\\$(ns|node)_.*"))) {
            return Optional.of(TraceFormat.NS2);
        }
        if (rows.stream().anyMatch(IonReader::isPlanRow)) {
            return Optional.of(TraceFormat.ION);
        }
        if (head.data().stream()
                .anyMatch(row -> (row.has(1, "CONN") && row.size() > 4)
                        || (row.isTime(0)
                                && row.size() >= 6
                                && row.has(1, "C")
                                && !row.isTime(2)
                                && row.isNumber(5)
                                && head.header().isEmpty()))) {
            return Optional.of(TraceFormat.ONE);
        }
        if (isOneMovement(head.data()) && !BonnMotionReader.isMarked3d(head)) {
            return Optional.of(TraceFormat.ONE_MOVEMENT);
        }
        return head.header().isEmpty() && isBonnMotion(head) ? Optional.of(TraceFormat.BONNMOTION) : Optional.empty();
    }

    private static boolean isOneMovement(List<Row> rows) {
        return rows.size() > 1
                && (rows.get(0).size() == BOUNDS_FIELDS || rows.get(0).size() == BOUNDS_FIELDS + 2)
                && isAllNumbers(rows.get(0))
                && rows.stream()
                                .skip(1)
                                .filter(row -> row.size() == 4 && row.isNumber(0) && row.isNumber(3))
                                .count()
                        > 0.8 * (rows.size() - 1);
    }

    /** Each line is one node's waypoints, and all start at the same time. */
    private static boolean isBonnMotion(FileHead head) {
        List<Row> rows = head.data();
        int waypointSize = BonnMotionReader.fieldsPerWaypoint(head);
        if (rows.size() < 2
                || !rows.stream()
                        .allMatch(row -> row.size() % waypointSize == 0
                                && isAllNumbers(row)
                                && row.get(0).equals(rows.get(0).get(0)))) {
            return rows.size() == 1 && rows.get(0).size() > LONG_LINE_FIELDS && isAllNumbers(rows.get(0));
        }
        return rows.stream().anyMatch(row -> row.size() > BOUNDS_FIELDS)
                || rows.get(0).get(0).matches("0[.,]0+")
                || (rows.get(0).has(0, "0")
                        && rows.stream().map(Row::size).distinct().count() > 1);
    }

    private static boolean isAllNumbers(Row row) {
        return IntStream.range(0, Math.min(row.size(), 100)).allMatch(row::isNumber);
    }
}
