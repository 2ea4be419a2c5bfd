package org.dtnexplorer.trace.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.function.FailableSupplier;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.JsonSyntax;
import org.dtnexplorer.io.Limits;
import org.dtnexplorer.io.TextFile;
import org.dtnexplorer.units.Keywords;
import org.jspecify.annotations.Nullable;

/** Reads a trace file of any known format. */
public final class TraceReader {
    private static final int ROWS_SHOWN = 6;

    private final TextFile file;
    private final ReadOptions options;
    private final ImportNotes notes = new ImportNotes();

    private TraceReader(TextFile file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    /** A file's first rows and its most likely layout, for the user to confirm. */
    public record Preview(List<String> header, List<Row> rows, Optional<TraceLayout> layout) {}

    /** The file, or its one entry that is a trace. */
    public static TextFile locate(TextFile file) {
        return file.selectEntry(entry -> {
            try {
                return preview(entry, ReadOptions.DEFAULTS).layout().isPresent();
            } catch (InputException notText) {
                return false;
            }
        });
    }

    /** The start of a text, to distinguish a scenario from a trace. */
    public static String sample(BufferedReader text) throws IOException {
        return RowReader.sample(text);
    }

    public static Preview preview(TextFile file, ReadOptions options) {
        return file.read(text -> {
            if (isPlan(text, options)) {
                return new Preview(List.of(), List.of(), Optional.of(TraceLayout.sure(TraceFormat.HDTN, List.of())));
            }
            FileHead head = FileHead.of(file.name(), new RowReader(file.name(), text));
            Optional<TraceLayout> layout;
            try {
                layout = Optional.of(FormatDetector.detect(head, options));
            } catch (InputException noTrace) {
                layout = Optional.empty();
            }
            boolean table = layout.filter(found -> found.format().isTable()).isPresent();
            return new Preview(
                    table ? head.header() : List.of(),
                    (table ? head.data() : head.all())
                            .stream().limit(ROWS_SHOWN).toList(),
                    layout);
        });
    }

    private static boolean isPlan(BufferedReader text, ReadOptions options) throws IOException {
        return options.format() == null
                ? JsonPlanReader.looksLikePlan(RowReader.sample(text))
                : options.format() == TraceFormat.HDTN;
    }

    public static TraceFile read(TextFile given, ReadOptions options) {
        TextFile file = locate(given);
        try {
            return file.read(text -> isPlan(text, options)
                    ? new TraceReader(file, options.forJson()).readPlan(text)
                    : new TraceReader(file, options).readRows(new RowReader(file.name(), text)));
        } catch (DateParser.AmbiguousOrder needed) {
            return read(
                    file,
                    options.with(file.read(text -> findDateOrder(new RowReader(file.name(), text)))
                            .orElseThrow(() -> needed.error)));
        }
    }

    /** One date with a day above 12 decides the order for all dates. */
    private static Optional<DateOrder> findDateOrder(RowReader rows) throws IOException {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            Optional<DateOrder> shown = row.fields().stream()
                    .flatMap(field -> DateParser.orderShownBy(field).stream())
                    .findFirst();
            if (shown.isPresent()) {
                return shown;
            }
        }
        return Optional.empty();
    }

    private TraceFile readPlan(BufferedReader text) throws IOException {
        try {
            JsonPlanReader plan = new JsonPlanReader(file.name(), text);
            plan.open();
            Row first = plan.next();
            List<Row> data = Stream.ofNullable(first).toList();
            FileHead head = new FileHead(file.name(), Separator.COMMA, List.of(), List.of(), List.of(), data);
            notes.add(IonReader.ONE_WAY_NOTE);
            TraceLayout layout = TraceLayout.sure(TraceFormat.HDTN, JsonPlanReader.COLUMNS);
            return readAll(head, layout, () -> first == null ? null : plan.next());
        } catch (JsonProcessingException e) {
            throw JsonSyntax.error(file.name(), e);
        }
    }

    private TraceFile readRows(RowReader rows) throws IOException {
        FileHead head = FileHead.of(file.name(), rows);
        TraceLayout layout = FormatDetector.detect(head, options);
        switch (layout.confidence()) {
            case DOUBTFUL -> throw head.data().get(0).error(layout.remark()).asAmbiguous();
            case LIKELY -> notes.addGuess(layout.remark());
            case SURE -> describeHeader(head, layout);
        }
        if (!layout.format().isMovement()) {
            // Other formats take two rows or more for a contact.
            boolean onePerRow = layout.format().isTable() && !layout.columns().contains(Role.STATE);
            file.limitRows(
                    (onePerRow ? 1L : layout.format() == TraceFormat.ONE ? 2 : 4) * Limits.CONTACTS,
                    Limits.TOO_MANY_CONTACTS);
        }
        return readAll(head, layout, rows::next);
    }

    private void describeHeader(FileHead head, TraceLayout layout) {
        if (layout.format() == TraceFormat.CSV && !head.header().isEmpty()) {
            int count = Math.min(head.header().size(), layout.columns().size());
            notes.add("The columns were read as "
                    + IntStream.range(0, count)
                            .mapToObj(at -> head.header().get(at) + " = "
                                    + Keywords.of(layout.columns().get(at)))
                            .collect(Collectors.joining(", "))
                    + " (trace.columns).");
        }
    }

    private TraceFile readAll(FileHead head, TraceLayout layout, FailableSupplier<@Nullable Row, IOException> rest)
            throws IOException {
        RecordCollector records = new RecordCollector(notes, options.sighting());
        TimestampParser timestamps = timestampsFor(head, layout);
        FormatReader reader = switch (layout.format()) {
            case ONE -> new OneEventsReader(records, timestamps);
            case SOCIOPATTERNS, HAGGLE, INTERVALS, EDGES, CSV, HDTN ->
                new TableReader(records, timestamps, layout, head.header(), options);
            case ION -> new IonReader(records, timestamps);
            case DGS -> new DgsReader(records, timestamps);
            case NS2 -> new Ns2Reader(records, timestamps);
            case BONNMOTION -> new BonnMotionReader(records, timestamps, head);
            case ONE_MOVEMENT -> new OneMovementReader(records, timestamps);
        };
        boolean ofCommands =
                List.of(TraceFormat.ION, TraceFormat.DGS, TraceFormat.NS2).contains(layout.format());
        if (!ofCommands) {
            head.titles().forEach(row -> notes.count("Heading rows, skipped", row.line()));
        }
        (ofCommands ? head.all() : head.data()).forEach(reader::accept);
        for (Row row = rest.get(); row != null; row = rest.get()) {
            reader.accept(row);
        }
        reader.finish();
        timestamps.finish();
        file.entry().ifPresent(entry -> notes.add("Of the archive, " + entry + " was read (trace.entry)."));
        file.encodingNote().ifPresent(notes::add);
        return records.finish(file.name(), layout.format(), timestamps.hasDates());
    }

    private TimestampParser timestampsFor(FileHead head, TraceLayout layout) {
        IntList columns = layout.timeColumns();
        Optional<BigDecimal> named = columns.intStream()
                .filter(at -> layout.format().isTable()
                        && at < head.header().size()
                        && layout.columns().get(at) != Role.DURATION)
                .mapToObj(at -> ColumnNames.unitOf(head.header().get(at)))
                .flatMap(Optional::stream)
                .findFirst();
        Predicate<Row> timed = switch (layout.format()) {
            case DGS -> row -> row.has(0, "st");
            case ION -> row -> row.has(1, "contact");
            case NS2 -> row -> row.has(1, "at");
            default -> row -> true;
        };
        List<Row> rows = layout.format().isTable() ? head.data() : head.all();
        return new TimestampParser(options, rows.stream().filter(timed).toList(), columns, named, notes);
    }
}
