package org.dtnexplorer.trace.format;

import static org.dtnexplorer.trace.format.ColumnValues.value;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.TextFile;

/** Haggle by device: the file {@code N.dat} holds what device N saw, as rows of {@code seen start end}. */
final class DeviceLogReader extends FormatReader {
    static final List<Role> COLUMNS = List.of(Role.B, Role.START, Role.END);

    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?:(?:i?mote|node|dev(?:ice)?|host|user|id|n)[ _.-]?)?0*(\\d+)");
    private static final int MIN_ROWS = 3;

    private final List<String> header;
    private final boolean seenAreNumbers;
    private final boolean keepsOutsideDevices;
    private final Set<String> observers;
    private final String file;
    private String observer = "";
    private boolean sawObserver;

    DeviceLogReader(
            RecordCollector records,
            TimestampParser timestamps,
            FileHead head,
            List<TextFile> files,
            ReadOptions options) {
        super(records, timestamps);
        header = head.header();
        file = head.file();
        seenAreNumbers = new ColumnValues(head).share(row -> row.get(0).matches("0|[1-9]\\d*")) > 0.9;
        keepsOutsideDevices = options.keepOutsideDevices();
        observers = files.stream().map(each -> observerOf(each.stem())).collect(Collectors.toSet());
        if (observers.size() < 2) {
            throw InputException.inFile(
                            file,
                            "its rows read \"seen start end\", so this is what one device saw, and the observer is only in the"
                                    + " file's name; give the folder or archive that has a file for each device."
                                    + " If a row names two nodes, say so with trace.columns or --columns")
                    .asAmbiguous();
        }
        records.notes.add("Each file was read as what one device saw, in rows of seen, start and end."
                + " The file's name gives that observer.");
    }

    /** The layout, if the rows are those of one device. */
    static Optional<TraceLayout> detect(FileHead head, ReadOptions options) {
        ColumnValues values = new ColumnValues(head);
        if (values.count() != COLUMNS.size() || !values.isTime(1) || !values.isTime(2)) {
            return Optional.empty();
        }
        List<Role> named = head.header().stream().map(ColumnNames::roleOf).toList();
        TraceLayout sure = TraceLayout.sure(TraceFormat.HAGGLE, COLUMNS);
        if (options.format() == TraceFormat.HAGGLE
                || (named.size() == COLUMNS.size() && named.subList(1, 3).equals(COLUMNS.subList(1, 3)))) {
            return Optional.of(sure);
        }
        if (named.contains(Role.DURATION)
                || named.lastIndexOf(Role.A) > 0
                || named.lastIndexOf(Role.B) > 0
                || values.share(row -> value(row, 2) >= value(row, 1)) < 0.8) {
            return Optional.empty();
        }
        if (values.isUnix(1) && values.share(row -> value(row, 2) / value(row, 1) < 1.01) > 0.9) {
            return values.isUnix(0) ? Optional.empty() : Optional.of(sure);
        }
        return Optional.of(
                        new TraceLayout(
                                TraceFormat.HAGGLE,
                                COLUMNS,
                                TraceLayout.Confidence.LIKELY,
                                "Columns 2 and 3 look like a start and an end. If a row names two nodes, say so with trace.columns."))
                .filter(layout -> areShortIntervals(values));
    }

    /** Small times must be told from ids: they follow each other closely, and rise or are often equal. */
    private static boolean areShortIntervals(ColumnValues values) {
        double[] starts = values.rows.stream()
                .mapToDouble(row -> value(row, 1))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (starts.length < MIN_ROWS || values.sharesIds(0, 1)) {
            return false;
        }
        double span = starts[starts.length - 1] - starts[0];
        boolean close = values.share(row -> value(row, 2) - value(row, 1) < span / 2) > 0.5;
        boolean oftenEqual = values.share(row -> value(row, 2) == value(row, 1)) > 0.2;
        boolean rising = Math.max(shareRising(values, 1), shareRising(values, 2)) >= 0.7;
        // In "time a b" the first column rises, or has more values than the second.
        boolean firstRises = shareRising(values, 0) >= 0.9;
        boolean firstVaries = values.distinct(0) >= values.distinct(1);
        return close && (oftenEqual ? !(firstRises && firstVaries) : rising && !firstRises && !firstVaries);
    }

    private static double shareRising(ColumnValues values, int column) {
        List<Row> rows = values.rows;
        long rising = IntStream.range(1, rows.size())
                .filter(at -> value(rows.get(at), column) >= value(rows.get(at - 1), column))
                .count();
        return (double) rising / (rows.size() - 1);
    }

    /** Where the rows call a device 7, its file may be {@code 07.dat} or {@code imote7.dat}. */
    private String observerOf(String stem) {
        Matcher numbered = NUMBERED.matcher(stem);
        return seenAreNumbers && numbered.matches() ? numbered.group(1) : stem;
    }

    @Override
    void startFile(String stem, FileHead head) {
        observer = observerOf(stem);
    }

    @Override
    void accept(Row row) {
        if (row.fields().equals(header)) {
            records.notes.count("Heading rows, skipped", row.line());
            return;
        }
        if (Totals.hasLabel(row)) {
            records.notes.count("Rows of totals, left out", row.line());
            return;
        }
        row.requireSize(3, 3, "seen start end");
        String seen = row.name(0);
        long start = timestamps.time(row, 1);
        long end = timestamps.time(row, 2);
        sawObserver |= observers.contains(seen);
        if (keepsOutsideDevices || observers.contains(seen)) {
            records.addClosed(records.node(observer), records.node(seen), start, end, row.line());
        } else {
            records.notes.count(
                    "Sightings of outside devices, which have no file, left out (trace.outsideDevices or --outside-devices keeps them)",
                    row.line());
        }
    }

    @Override
    void finish() {
        if (!sawObserver && !keepsOutsideDevices) {
            throw InputException.inFile(
                    file,
                    "each file is what one device saw, but no row names a device that has a file;"
                            + " name each file after its observer's id, as in 12.dat");
        }
    }
}
