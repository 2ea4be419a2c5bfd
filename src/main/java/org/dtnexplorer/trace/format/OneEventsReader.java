package org.dtnexplorer.trace.format;

import java.util.Locale;
import java.util.Set;

/** The ONE's connection events: {@code time CONN a b up|down [interface]}. */
final class OneEventsReader extends FormatReader {
    private static final Set<String> MESSAGE_ACTIONS = Set.of("C", "S", "DE", "A", "DR", "R");
    private final LinkEvents links;

    OneEventsReader(RecordCollector records, TimestampParser timestamps) {
        super(records, timestamps);
        links = new LinkEvents(records);
    }

    static boolean isMessageEvent(Row row) {
        return row.size() >= 4 && MESSAGE_ACTIONS.contains(row.get(1).toUpperCase(Locale.ROOT));
    }

    @Override
    void accept(Row row) {
        if (!row.has(1, "CONN") && isMessageEvent(row)) {
            links.advanceTo(timestamps.time(row, 0));
            records.notes.count(
                    "Message events, ignored (name the file as traffic.file to send its messages)", row.line());
            if (OneMessagesReader.asksForResponse(row)) {
                records.notes.count(OneMessagesReader.RESPONSES_NOTE, row.line());
            }
            return;
        }
        row.requireSize(5, 6, TraceFormat.ONE.syntax());
        if (!row.has(1, "CONN")) {
            throw row.error(1, "is not an event of the ONE; a connection is CONN");
        }
        boolean up = LinkEvents.isUp(row, 4);
        links.add(timestamps.time(row, 0), records.node(row.name(2)), records.node(row.name(3)), up, row.line());
    }

    @Override
    void finish() {
        links.finish();
    }
}
