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
import org.apache.commons.lang3.function.FailableSupplier;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.JsonSyntax;
import org.dtnexplorer.io.Limits;
import org.dtnexplorer.io.TextFile;
import org.dtnexplorer.units.Words;
import org.jspecify.annotations.Nullable;

/** Reads a trace file of any known format. */
public final class TraceReader {
    private static final int ROWS_SHOWN = 6;

    private TraceReader() {}

    /** A file's first rows and its most likely layout, for the user to confirm. */
    public record Glimpse(List<String> header, List<Row> rows, Optional<Layout> layout) {}

    /** The file, or its one entry that is a trace. */
    public static TextFile locate(TextFile file) {
        return file.located(entry -> {
            try {
                return glimpse(entry, ReadOptions.DEFAULTS).layout().isPresent();
            } catch (InputException notText) {
                return false;
            }
        });
    }

    /** The start of a text, to distinguish a scenario from a trace. */
    public static String startOf(BufferedReader text) throws IOException {
        return Rows.sample(text);
    }

    public static Glimpse glimpse(TextFile file, ReadOptions options) {
        return file.read(text -> {
            if (isPlan(text, options)) {
                return new Glimpse(List.of(), List.of(), Optional.of(Layout.sure(TraceFormat.HDTN, List.of())));
            }
            Head head = Head.of(file.name(), new Rows(file.name(), text));
            Optional<Layout> layout;
            try {
                layout = Optional.of(FormatDetector.detect(head, options));
            } catch (InputException noTrace) {
                layout = Optional.empty();
            }
            boolean table = layout.filter(found -> found.format().isTable()).isPresent();
            return new Glimpse(
                    table ? head.header() : List.of(),
                    (table ? head.data() : head.all())
                            .stream().limit(ROWS_SHOWN).toList(),
                    layout);
        });
    }

    private static boolean isPlan(BufferedReader text, ReadOptions options) throws IOException {
        return options.format() == null ? JsonPlan.startsAs(Rows.sample(text)) : options.format() == TraceFormat.HDTN;
    }

    public static TraceFile read(TextFile given, ReadOptions options) {
        TextFile file = locate(given);
        try {
            return file.read(text -> isPlan(text, options)
                    ? readPlan(file, text, options)
                    : readRows(file, new Rows(file.name(), text), options));
        } catch (Dates.OrderNeeded needed) {
            return read(
                    file,
                    options.with(file.read(text -> firstProof(new Rows(file.name(), text)))
                            .orElseThrow(() -> needed.doubt)));
        }
    }

    /** One date with a day above 12 decides the order for all dates. */
    private static Optional<DateOrder> firstProof(Rows rows) throws IOException {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            Optional<DateOrder> shown = row.fields().stream()
                    .flatMap(field -> Dates.orderShownBy(field).stream())
                    .findFirst();
            if (shown.isPresent()) {
                return shown;
            }
        }
        return Optional.empty();
    }

    private static TraceFile readPlan(TextFile file, BufferedReader text, ReadOptions options) throws IOException {
        try {
            JsonPlan plan = new JsonPlan(file.name(), text);
            plan.open();
            Row first = plan.next();
            Head head = new Head(
                    file.name(),
                    Separator.COMMA,
                    List.of(),
                    List.of(),
                    List.of(),
                    first == null ? List.of() : List.of(first));
            Notes notes = new Notes();
            notes.add("The plan's one-way contacts count both ways, at link.rate and not at its own rates.");
            ReadOptions strict = new ReadOptions(
                    null,
                    List.of(),
                    options.timeUnit(),
                    options.dateOrder(),
                    DecimalMark.POINT,
                    options.sighting(),
                    true);
            return readAll(
                    file,
                    head,
                    Layout.sure(TraceFormat.HDTN, JsonPlan.COLUMNS),
                    () -> first == null ? null : plan.next(),
                    strict,
                    notes);
        } catch (JsonProcessingException e) {
            throw JsonSyntax.error(file.name(), e);
        }
    }

    private static TraceFile readRows(TextFile file, Rows rows, ReadOptions options) throws IOException {
        Head head = Head.of(file.name(), rows);
        Layout layout = FormatDetector.detect(head, options);
        Notes notes = new Notes();
        switch (layout.confidence()) {
            case DOUBTFUL -> throw head.data().get(0).error(layout.remark()).asDoubt();
            case LIKELY -> notes.guess(layout.remark());
            case SURE -> describeHeader(head, layout, notes);
        }
        if (!layout.format().isMovement()) {
            // Other formats take two rows or more for a contact.
            boolean onePerRow = layout.format().isTable() && !layout.columns().contains(Role.STATE);
            file.limitRows(
                    (onePerRow ? 1L : layout.format() == TraceFormat.ONE ? 2 : 4) * Limits.CONTACTS,
                    Limits.TOO_MANY_CONTACTS);
        }
        return readAll(file, head, layout, rows::next, options, notes);
    }

    private static void describeHeader(Head head, Layout layout, Notes notes) {
        if (layout.format() == TraceFormat.CSV && !head.header().isEmpty()) {
            notes.add("The columns were read as "
                    + IntStream.range(
                                    0,
                                    Math.min(
                                            head.header().size(),
                                            layout.columns().size()))
                            .mapToObj(at -> head.header().get(at) + " = "
                                    + Words.of(layout.columns().get(at)))
                            .collect(Collectors.joining(", "))
                    + " (trace.columns).");
        }
    }

    private static TraceFile readAll(
            TextFile file,
            Head head,
            Layout layout,
            FailableSupplier<@Nullable Row, IOException> rest,
            ReadOptions options,
            Notes notes)
            throws IOException {
        Records records = new Records(notes, options.sighting());
        Stamps stamps = stampsFor(head, layout, options, notes);
        FormatReader reader = switch (layout.format()) {
            case ONE -> new OneEventsReader(records, stamps);
            case SOCIOPATTERNS, HAGGLE, INTERVALS, EDGES, CSV, HDTN ->
                new TableReader(records, stamps, layout, head.header(), options);
            case ION -> new IonReader(records, stamps);
            case DGS -> new DgsReader(records, stamps);
            case NS2 -> new Ns2Reader(records, stamps);
            case BONNMOTION -> new BonnMotionReader(records, stamps, head);
            case ONE_MOVEMENT -> new OneMovementReader(records, stamps);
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
        stamps.finish();
        file.entry().ifPresent(entry -> notes.add("Of the archive, " + entry + " was read (trace.entry)."));
        file.encodingNote().ifPresent(notes::add);
        return records.finish(file.name(), layout.format(), stamps.areDates());
    }

    private static Stamps stampsFor(Head head, Layout layout, ReadOptions options, Notes notes) {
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
        return new Stamps(
                options,
                (layout.format().isTable() ? head.data() : head.all())
                        .stream().filter(timed).toList(),
                columns,
                named,
                notes);
    }
}
