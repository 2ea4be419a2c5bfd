package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.dtnexplorer.trace.InputException;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.units.Times;

/** Gives the records of every format one meaning, and makes a trace of them. */
final class Records {
    /** The start of 1980. A trace that begins later than this is taken to be in Unix time. */
    private static final long UNIX_TIMES_FROM = 315_532_800 * Times.SECOND;

    private final TraceBuilder builder = new TraceBuilder();
    private final IntArrayList lines = new IntArrayList();
    private final Notes notes;
    private final long sighting;
    private final String sightingNote;

    Records(Notes notes, long sighting) {
        this.notes = notes;
        this.sighting = sighting;
        sightingNote = "Single sightings, taken to last " + Times.format(sighting) + " (trace.sighting)";
    }

    void add(String a, String b, long start, long end, int line) {
        if (a.equals(b)) {
            notes.count("Contacts of a node with itself, left out", line);
        } else if (end < start) {
            notes.count("Records that end before they start, left out", line);
        } else {
            if (end == start) {
                notes.count(sightingNote, line);
            }
            builder.add(a, b, start, end == start ? start + sighting : end);
            lines.add(line);
        }
    }

    TraceFile finish(String file, TraceFormat format) {
        Trace trace = builder.build(
                record -> notes.count("Records joined to one that they overlap or touch", lines.getInt(record)));
        if (trace.contactCount() == 0) {
            throw InputException.inFile(file, ("it holds no contact. " + String.join(" ", notes.sentences())).strip());
        }
        if (trace.end() <= 1000 * Times.SECOND
                && IntStream.range(0, trace.contactCount())
                        .anyMatch(at -> trace.start(at) % (Times.SECOND / 10) != 0)) {
            notes.add("Points in times were read as decimal points, not as thousands separators.");
        }
        long midnight = 0;
        if (trace.start() >= UNIX_TIMES_FROM) {
            midnight = trace.start() / Times.DAY * Times.DAY;
            notes.add("The times are Unix times; t = 0 is the midnight (UTC) that starts "
                    + LocalDate.ofEpochDay(midnight / Times.DAY) + ".");
        }
        return new TraceFile(trace.earlierBy(midnight), format.id(), midnight, notes.sentences());
    }
}
