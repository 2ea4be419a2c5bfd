package org.dtnexplorer.trace.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The ONE's connection events: {@code time CONN a b up|down [interface]}. */
final class OneEventsReader implements FormatReader {
    private static final Set<String> MESSAGE_ACTIONS = Set.of("C", "S", "DE", "A", "DR", "R");

    private final Records records;
    private final Notes notes;
    private final List<Event> events = new ArrayList<>();
    private final Map<String, String> names = new HashMap<>();
    private long lastTime = Long.MIN_VALUE;

    private record Event(long time, String a, String b, boolean up, int line) {}

    OneEventsReader(Records records, Notes notes) {
        this.records = records;
        this.notes = notes;
    }

    static boolean isMessageEvent(Row row) {
        return row.size() >= 4 && MESSAGE_ACTIONS.contains(row.get(1).toUpperCase(Locale.ROOT));
    }

    @Override
    public void accept(Row row) {
        if (isMessageEvent(row)) {
            lastTime = Math.max(lastTime, row.time(0));
            notes.count("Message events, ignored (name the file as traffic.file to send its messages)", row.line());
            return;
        }
        row.requireSize(5, 6, TraceFormat.ONE.shape());
        if (!row.has(1, "CONN")) {
            throw row.error("\"" + row.get(1) + "\" is not an event of the ONE; a connection is CONN");
        }
        if (!row.has(4, "up") && !row.has(4, "down")) {
            throw row.error("\"" + row.get(4) + "\" is not a state of a link; write up or down");
        }
        String a = names.computeIfAbsent(row.name(2), name -> name);
        String b = names.computeIfAbsent(row.name(3), name -> name);
        boolean ordered = a.compareTo(b) < 0;
        long time = row.time(0);
        if (time < lastTime) {
            notes.count("Events out of order, sorted by time", row.line());
        }
        lastTime = Math.max(lastTime, time);
        events.add(new Event(time, ordered ? a : b, ordered ? b : a, row.has(4, "up"), row.line()));
    }

    @Override
    public void finish() {
        events.sort(Comparator.comparingLong(Event::time));
        // Ups of one pair may overlap, so a down closes only the latest of them.
        Map<List<String>, Deque<Event>> open = new LinkedHashMap<>();
        for (Event event : events) {
            Deque<Event> ups = open.computeIfAbsent(List.of(event.a(), event.b()), pair -> new ArrayDeque<>(2));
            if (event.up()) {
                ups.push(event);
            } else if (ups.isEmpty()) {
                notes.count("Downs of a link that was not up, ignored", event.line());
            } else {
                close(ups.pop(), event.time());
            }
        }
        open.values().stream().flatMap(Deque::stream).forEach(up -> {
            notes.count("Links still up, closed at the last event", up.line());
            close(up, lastTime);
        });
    }

    private void close(Event up, long time) {
        records.add(up.a(), up.b(), up.time(), time, up.line());
    }
}
