package org.dtnexplorer.trace.format;

import java.util.OptionalLong;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.dtnexplorer.units.Times;

/**
 * Finds the step between the times of a table's sightings. Sensors scan in steps, and a row then stands for a whole
 * step. All rows count, because the first thousands may come from one scan.
 */
final class ScanGrid {
    static final long SOCIOPATTERNS_STEP = 20 * Times.SECOND;
    static final long COPENHAGEN_STEP = 5 * Times.MINUTE;

    /** Fewer different times than this lie on some grid by chance. */
    private static final int MIN_TIMES = 4;

    private long step;
    private long previous;
    private long times;
    private long knownStep;
    private boolean edgesStated;

    /**
     * @param knownStep the step of the study whose columns these are, or 0
     * @param edgesStated whether the user said that each row is a single sighting
     */
    void expect(long knownStep, boolean edgesStated) {
        this.knownStep = knownStep;
        this.edgesStated = edgesStated;
    }

    void add(long time) {
        if (times == 0 || (time != previous && (step == 0 || step > Times.SECOND))) {
            step = times++ == 0 ? 0 : ArithmeticUtils.gcd(step, time - previous);
            previous = time;
        }
    }

    /** How long a row lasts, if the grid shows it. Any other grid gets a note. */
    OptionalLong rowLength(ImportNotes notes) {
        boolean known = knownStep > 0 && step % knownStep == 0;
        if (!edgesStated && (known || (step == SOCIOPATTERNS_STEP && times >= MIN_TIMES))) {
            long length = known ? knownStep : step;
            String note = "The times lie on a grid of " + text(length)
                    + ", so each row was taken to last that long from its time (trace.sighting).";
            if (known) {
                notes.add(note);
            } else {
                notes.addGuess(note);
            }
            return OptionalLong.of(length);
        }
        if (step > Times.SECOND && times >= MIN_TIMES) {
            notes.addGuess(gridText() + "say so with trace.sighting or --sighting " + Times.format(step) + ".");
        }
        return OptionalLong.empty();
    }

    /** Notes a grid that is wider than the 20 s which a SocioPatterns row lasts. */
    void checkSocioPatterns(ImportNotes notes) {
        if (step > SOCIOPATTERNS_STEP && times >= MIN_TIMES) {
            notes.addGuess("Each row was taken to last 20s, as in SocioPatterns data. " + gridText()
                    + "say so with --format edges, --columns and --sighting " + Times.format(step) + ".");
        }
    }

    private String gridText() {
        return "The times lie on a grid of " + text(step) + ". If a row stands for a whole step, ";
    }

    private static String text(long length) {
        return Times.seconds(length) + " s";
    }
}
