package org.dtnexplorer.trace.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Haggle's sightings, {@code observer seen start end [n gap]}, and plain intervals, which lack the last two. */
final class HaggleReader implements FormatReader {
    private final Records records;
    private final Notes notes;
    private final boolean keepOutsideDevices;
    private final Set<String> observers = new HashSet<>();
    private final List<Sighting> ofUnknownIds = new ArrayList<>();
    private boolean counted;

    private record Sighting(String observer, String seen, long start, long end, int line) {}

    HaggleReader(Records records, Notes notes, boolean keepOutsideDevices) {
        this.records = records;
        this.notes = notes;
        this.keepOutsideDevices = keepOutsideDevices;
    }

    @Override
    public void accept(Row row) {
        row.requireSize(4, 6, "a b start end [n gap]");
        counted |= row.size() == 6;
        Sighting sighting = new Sighting(row.name(0), row.name(1), row.time(2), row.time(3), row.line());
        observers.add(sighting.observer());
        if (observers.contains(sighting.seen())) {
            add(sighting);
        } else {
            ofUnknownIds.add(sighting);
        }
    }

    @Override
    public void finish() {
        for (Sighting sighting : ofUnknownIds) {
            if (!counted || keepOutsideDevices || observers.contains(sighting.seen())) {
                add(sighting);
            } else {
                notes.count(
                        "Sightings of outside devices, which never observe, left out"
                                + " (trace.outsideDevices or --outside-devices keeps them)",
                        sighting.line());
            }
        }
    }

    private void add(Sighting sighting) {
        records.add(sighting.observer(), sighting.seen(), sighting.start(), sighting.end(), sighting.line());
    }
}
