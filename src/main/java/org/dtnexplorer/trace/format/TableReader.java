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
final class TableReader implements FormatReader {
    /** A SocioPatterns row stands for a contact of this duration that ends at the row's time. */
    static final long SOCIOPATTERNS_STEP = 20 * Times.SECOND;

    private final Records records;
    private final Stamps stamps;
    private final Links links;
    private final Layout layout;
    private final List<String> header;
    private final Map<Role, Integer> places = new EnumMap<>(Role.class);
    private final Optional<BigDecimal> durationUnit;
    private final boolean dropsOutsideDevices;
    private final int fewestFields;
    private final String shape;
    private final BitSet observers = new BitSet();
    private final List<Sighting> ofUnknownIds = new ArrayList<>();

    private record Sighting(int observer, int seen, long start, long end, int line) {}

    TableReader(Records records, Stamps stamps, Layout layout, List<String> header, ReadOptions options) {
        this.records = records;
        this.stamps = stamps;
        this.layout = layout;
        this.header = header;
        links = new Links(records);
        List<Role> columns = layout.columns();
        IntStream.range(0, columns.size()).forEach(at -> places.put(columns.get(at), at));
        int duration = at(Role.DURATION);
        durationUnit =
                duration >= 0 && duration < header.size() ? ColumnNames.unitOf(header.get(duration)) : Optional.empty();
        dropsOutsideDevices = layout.format() == TraceFormat.HAGGLE && !options.keepOutsideDevices();
        fewestFields = 1
                + EnumSet.range(Role.A, Role.STATE).stream()
                        .mapToInt(this::at)
                        .max()
                        .orElseThrow();
        shape = Role.text(columns).replace(',', ' ');
    }

    private int at(Role role) {
        return places.getOrDefault(role, -1);
    }

    @Override
    public void accept(Row row) {
        if (!header.isEmpty() && row.fields().equals(header)) {
            records.notes.count("Heading rows, skipped", row.line());
            return;
        }
        row.requireSize(fewestFields, Math.max(layout.columns().size(), header.size()), shape);
        int a = node(row, Role.A, Role.CLASS_A);
        int b = node(row, Role.B, Role.CLASS_B);
        if (at(Role.STATE) >= 0) {
            links.add(moment(row, Role.TIME), a, b, Links.isUp(row, at(Role.STATE)), row.line());
        } else if (at(Role.TIME) >= 0) {
            long time = moment(row, Role.TIME);
            records.add(
                    a,
                    b,
                    layout.format() == TraceFormat.SOCIOPATTERNS ? time - SOCIOPATTERNS_STEP : time,
                    time,
                    row.line());
        } else {
            long start = moment(row, Role.START);
            add(
                    a,
                    b,
                    start,
                    at(Role.END) >= 0 ? end(row, start) : start + stamps.length(row, at(Role.DURATION), durationUnit),
                    row);
        }
    }

    private int node(Row row, Role role, Role ofClass) {
        String name = layout.format() == TraceFormat.CSV ? Csv.name(row.name(at(role))) : row.name(at(role));
        if (at(ofClass) >= 0 && !row.get(at(ofClass)).isEmpty()) {
            String known = records.classes.putIfAbsent(name, row.get(at(ofClass)));
            if (known != null && !known.equals(row.get(at(ofClass)))) {
                records.notes.count("Classes that differ from a node's first, ignored", row.line());
            }
        }
        return records.node(name);
    }

    private long moment(Row row, Role role) {
        return at(Role.DATE) < 0
                ? stamps.time(row, at(role))
                : stamps.day(row, at(Role.DATE)) + stamps.length(row, at(role), Optional.empty());
    }

    private long end(Row row, long start) {
        long end = moment(row, Role.END);
        if (end < start && at(Role.DATE) >= 0 && start - end > Times.DAY / 2) {
            records.notes.count("Ends that were taken to lie after the next midnight", row.line());
            return end + Times.DAY;
        }
        return end;
    }

    private void add(int a, int b, long start, long end, Row row) {
        observers.set(a);
        if (dropsOutsideDevices && row.size() > fewestFields && !observers.get(b)) {
            ofUnknownIds.add(new Sighting(a, b, start, end, row.line()));
        } else {
            records.add(a, b, start, end, row.line());
        }
    }

    @Override
    public void finish() {
        links.finish();
        for (Sighting sighting : ofUnknownIds) {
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
