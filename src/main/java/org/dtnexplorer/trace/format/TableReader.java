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
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** A table whose columns each have a {@link Role}: SocioPatterns, Haggle, intervals, edge lists and CSV. */
final class TableReader extends FormatReader {
    private final LinkEvents links;
    private final TraceLayout layout;
    private final List<String> header;
    private final Map<Role, Integer> columnByRole = new EnumMap<>(Role.class);
    private final Optional<BigDecimal> durationUnit;
    private final boolean dropsOutsideDevices;
    private final boolean dropsNoDevice;
    private final boolean detected;
    private final String file;
    private final int minFields;
    private final int maxFields;
    private final boolean allowsRemarks;
    private final TableCensus census = new TableCensus();
    private final String shape;
    private final BitSet observers = new BitSet();
    private final List<Sighting> pendingSightings = new ArrayList<>();

    /** The error for a row of numbers alone, which is a total if no record follows it. */
    private @Nullable InputException unlessLast;

    private record Sighting(int observer, int seen, long start, long end, int line) {}

    TableReader(
            RecordCollector records,
            TimestampParser timestamps,
            TraceLayout layout,
            FileHead head,
            ReadOptions options) {
        super(records, timestamps);
        this.layout = layout;
        header = head.header();
        file = head.file();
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
        maxFields = Math.max(columns.size(), header.size());
        // After a node's name, more text may be the rest of a name with a space in it.
        allowsRemarks = !List.of(Role.A, Role.B).contains(columns.get(minFields - 1)) && indexOf(Role.CLASS_A) < 0;
        detected = layout.format().isTable()
                && options.format() == null
                && options.columns().isEmpty();
        Optional<KnownTable> known = KnownTable.of(head, columns);
        if (known.isPresent()) {
            KnownTable.checkThousands(head, indexOf(Role.TIME), options);
        }
        dropsNoDevice = known.equals(Optional.of(KnownTable.COPENHAGEN));
        records.scans.expect(known.map(table -> table.step).orElse(0L), options.format() == TraceFormat.EDGES);
        ColumnNames.noteOnSteps(header, layout, options).ifPresent(records.notes::addGuess);
        shape = Role.format(columns).replace(',', ' ');
    }

    private int indexOf(Role role) {
        return columnByRole.getOrDefault(role, -1);
    }

    @Override
    void startFile(String name, FileHead head) {
        unlessLast = null;
    }

    @Override
    void accept(Row row) {
        if (!header.isEmpty() && row.fields().equals(header)) {
            records.notes.count("Heading rows, skipped", row.line());
            return;
        }
        if (row.has(0, "total")) {
            records.notes.count(Totals.NOTE, row.line());
            return;
        }
        try {
            addRecord(row);
        } catch (InputException noRecord) {
            skipTotal(row, noRecord);
            return;
        }
        if (unlessLast != null) {
            throw unlessLast;
        }
    }

    private void skipTotal(Row row, InputException noRecord) {
        if (!Totals.hasLabel(row)) {
            if (!Totals.isUnlabelled(row)
                    || !row.get(indexOf(Role.A)).isEmpty()
                    || !row.get(indexOf(Role.B)).isEmpty()) {
                throw noRecord;
            }
            unlessLast = unlessLast == null ? noRecord : unlessLast;
        }
        records.notes.count(Totals.NOTE, row.line());
    }

    private void addRecord(Row row) {
        if (row.size() > maxFields
                && allowsRemarks
                && IntStream.range(minFields, row.size()).noneMatch(row::isTime)) {
            records.notes.count("Remarks after the last column, ignored", row.line());
        } else {
            row.requireSize(minFields, maxFields, shape);
        }
        if (dropsNoDevice
                && (KnownTable.isNoDevice(row.get(indexOf(Role.B)))
                        || KnownTable.isNoDevice(row.get(indexOf(Role.A))))) {
            records.notes.count(
                    "Scans that found nothing (-1) or a device outside the study (-2), left out", row.line());
            return;
        }
        int a = node(row, Role.A, Role.CLASS_A);
        int b = node(row, Role.B, Role.CLASS_B);
        if (indexOf(Role.STATE) >= 0) {
            links.add(timeOf(row, Role.TIME), a, b, LinkStates.isUp(row, indexOf(Role.STATE)), row.line());
        } else if (indexOf(Role.TIME) >= 0) {
            long time = timeOf(row, Role.TIME);
            long start = layout.format() == TraceFormat.SOCIOPATTERNS ? time - ScanGrid.SOCIOPATTERNS_STEP : time;
            census.add(a, b, false);
            records.scans.add(time);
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
        census.add(a, b, end < start);
        observers.set(a);
        if (dropsOutsideDevices && row.size() > minFields && !observers.get(b)) {
            pendingSightings.add(new Sighting(a, b, start, end, row.line()));
        } else {
            records.add(a, b, start, end, row.line());
        }
    }

    @Override
    void finish() {
        if (detected) {
            census.check(file, layout, records.notes);
        }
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
