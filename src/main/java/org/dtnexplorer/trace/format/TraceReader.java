package org.dtnexplorer.trace.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a trace file of any known format. */
public final class TraceReader {
    private static final int ROWS_TO_DETECT = 500;

    private TraceReader() {}

    public static TraceFile read(TextFile file, ReadOptions options) {
        return file.read(text -> read(file, new Rows(file.name(), text), options));
    }

    private static TraceFile read(TextFile file, Rows rows, ReadOptions options) throws IOException {
        List<Row> head = new ArrayList<>();
        Row next = rows.next();
        for (; next != null && head.size() < ROWS_TO_DETECT; next = rows.next()) {
            head.add(next);
        }
        TraceFormat given = options.format();
        TraceFormat format = given != null ? given : FormatDetector.detect(file.name(), head);
        Notes notes = new Notes();
        if (given == null && format == TraceFormat.INTERVALS) {
            notes.add("The four columns were read as \"" + format.shape() + "\".");
        }
        Records records = new Records(notes, options.sighting());
        FormatReader reader = switch (format) {
            case ONE -> new OneEventsReader(records, notes);
            case SOCIOPATTERNS -> new SocioPatternsReader(records, notes);
            case HAGGLE, INTERVALS -> new HaggleReader(records, notes, options.keepOutsideDevices());
        };
        withoutHeading(head, format, notes).forEach(reader::accept);
        for (; next != null; next = rows.next()) {
            reader.accept(next);
        }
        reader.finish();
        file.encodingNote().ifPresent(notes::add);
        return records.finish(file.name(), format);
    }

    private static List<Row> withoutHeading(List<Row> head, TraceFormat format, Notes notes) {
        int columns = head.isEmpty() ? 0 : head.get(head.size() - 1).size();
        int first = 0;
        while (first < head.size() && Heading.isHeading(head.get(first), columns)) {
            notes.count("Heading rows, skipped", head.get(first++).line());
        }
        if (first > 0 && head.get(first - 1).size() == columns) {
            Heading.check(head.get(first - 1), format);
        }
        return head.subList(first, head.size());
    }
}
