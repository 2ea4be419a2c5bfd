package org.dtnexplorer.trace.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.units.Times;

/** A table whose columns each have a {@link Role}: SocioPatterns, Haggle, intervals, edge lists and CSV. */
final class TableReader extends FormatReader {
    /** A SocioPatterns row stands for a contact of this duration that ends at the row's time. */
    static final long SOCIOPATTERNS_STEP = 20 * Times.SECOND;

    private final LinkEvents links;
    private final TraceLayout layout;
    private final List<String> header;
    private final Map<Role, Integer> columnByRole = new EnumMap<>(Role.class);
    private final Optional<BigDecimal> durationUnit;
    private final boolean dropsOutsideDevices;
    private final int minFields;
    private final String shape;
    private final BitSet observers = new BitSet();
    private final List<Sighting> pendingSightings = new ArrayList<>();

    private record Sighting(int observer, int seen, long start, long end, int line) {}

    TableReader(
            RecordCollector records,
            TimestampParser timestamps,
            TraceLayout layout,
            List<String> header,
            ReadOptions options) {
        super(records, timestamps);
        this.layout = layout;
        this.header = header;
        links = new LinkEvents(records);
        List<Role> columns = layout.columns();
        IntStream.range(0, columns.size()).forEach(at -> columnByRole.put(columns.get(at), at));
        int duration = indexOf(Role.DURATION);
        durationUnit =
                duration >= 0 && duration < header.size() ? ColumnNames.unitOf(header.get(duration)) : Optional.empty();
        dropsOutsideDevices = layout.format() == TraceFormat.HAGGLE && !options.keepOutsideDevices();
        minFields = 1
                + EnumSet.range(Role.A, Role.STATE).stream()
                        .mapToInt(this::indexOf)
                        .max()
                        .orElseThrow();
        shape = Role.format(columns).replace(',', ' ');
    }

    private int indexOf(Role role) {
        return columnByRole.getOrDefault(role, -1);
    }

    @Override
    void accept(Row row) {
        if (!header.isEmpty() && row.fields().equals(header)) {
            records.notes.count("Heading rows, skipped", row.line());
            return;
        }
        row.requireSize(minFields, Math.max(layout.columns().size(), header.size()), shape);
        int a = node(row, Role.A, Role.CLASS_A);
        int b = node(row, Role.B, Role.CLASS_B);
        if (indexOf(Role.STATE) >= 0) {
            links.add(timeOf(row, Role.TIME), a, b, LinkEvents.isUp(row, indexOf(Role.STATE)), row.line());
        } else if (indexOf(Role.TIME) >= 0) {
            long time = timeOf(row, Role.TIME);
            long start = layout.format() == TraceFormat.SOCIOPATTERNS ? time - SOCIOPATTERNS_STEP : time;
            records.add(a, b, start, time, row.line());
        } else {
            long start = timeOf(row, Role.START);
            add(a, b, start, end(row, start), row);
        }
    }

    private int node(Row row, Role role, Role ofClass) {
        String name =
                layout.format() == TraceFormat.CSV ? Csv.unescape(row.name(indexOf(role))) : row.name(indexOf(role));
        if (indexOf(ofClass) >= 0 && !row.get(indexOf(ofClass)).isEmpty()) {
            String known = records.classes.putIfAbsent(name, row.get(indexOf(ofClass)));
            if (known != null && !known.equals(row.get(indexOf(ofClass)))) {
                records.notes.count("Classes that differ from a node's first, ignored", row.line());
            }
        }
        return records.node(name);
    }

    private long timeOf(Row row, Role role) {
        return indexOf(Role.DATE) < 0
                ? timestamps.time(row, indexOf(role))
                : timestamps.day(row, indexOf(Role.DATE)) + timestamps.duration(row, indexOf(role), Optional.empty());
    }

    private long end(Row row, long start) {
        if (indexOf(Role.END) < 0) {
            return start + timestamps.duration(row, indexOf(Role.DURATION), durationUnit);
        }
        long end = timeOf(row, Role.END);
        if (end < start && indexOf(Role.DATE) >= 0 && start - end > Times.DAY / 2) {
            records.notes.count("Ends that were taken to lie after the next midnight", row.line());
            return end + Times.DAY;
        }
        return end;
    }

    private void add(int a, int b, long start, long end, Row row) {
        observers.set(a);
        if (dropsOutsideDevices && row.size() > minFields && !observers.get(b)) {
            pendingSightings.add(new Sighting(a, b, start, end, row.line()));
        } else {
            records.add(a, b, start, end, row.line());
        }
    }

    @Override
    void finish() {
        links.finish();
        for (Sighting sighting : pendingSightings) {
            if (observers.get(sighting.seen())) {
                records.add(sighting.observer(), sighting.seen(), sighting.start(), sighting.end(), sighting.line());
            } else {
                records.notes.count(
                        "Sightings of outside devices, which never observe, left out (trace.outsideDevices or --outside-devices keeps them)",
                        sighting.line());
            }
        }
    }
}
