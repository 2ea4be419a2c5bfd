package org.dtnexplorer.trace.format;

import org.dtnexplorer.units.Times;

/** SocioPatterns' rows, {@code t i j [class class]}, each of which means {@code [t - 20 s, t)}. */
final class SocioPatternsReader implements FormatReader {
    static final long STEP = 20 * Times.SECOND;

    private final Records records;
    private final Notes notes;

    SocioPatternsReader(Records records, Notes notes) {
        this.records = records;
        this.notes = notes;
    }

    @Override
    public void accept(Row row) {
        row.requireSize(3, 5, "time a b [class class]");
        long time = row.time(0);
        if (row.size() > 3) {
            notes.count("Rows whose classes were ignored", row.line());
        }
        records.add(row.name(1), row.name(2), time - STEP, time, row.line());
    }
}
