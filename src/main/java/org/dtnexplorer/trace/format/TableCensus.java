package org.dtnexplorer.trace.format;

import java.util.BitSet;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.units.Numbers;

/** Counts all the rows of a table whose columns were detected, to tell whether they make sense as contacts. */
final class TableCensus {
    /** Fewer rows than this may have any shape. */
    private static final int MIN_ROWS = 10;

    private final BitSet firsts = new BitSet();
    private final BitSet seconds = new BitSet();
    private long rows;
    private long impossible;

    /** @param backwards whether the record ends before it starts */
    void add(int a, int b, boolean backwards) {
        firsts.set(a);
        seconds.set(b);
        rows++;
        impossible += backwards || a == b ? 1 : 0;
    }

    void check(String file, TraceLayout layout, ImportNotes notes) {
        if (rows < MIN_ROWS) {
            return;
        }
        if (2 * impossible > rows && layout.confidence() == TraceLayout.Confidence.LIKELY) {
            throw InputException.inFile(
                            file,
                            "read as " + Role.format(layout.columns())
                                    + ", most rows end before they start or name one node twice; say what each column holds with trace.columns or --columns")
                    .asAmbiguous();
        }
        BitSet nodes = (BitSet) firsts.clone();
        nodes.or(seconds);
        if (nodes.cardinality() >= 0.9 * rows) {
            notes.addGuess("Nearly each row names a new node (" + Numbers.count(nodes.cardinality(), "node") + " in "
                    + Numbers.count(rows, "row")
                    + "), so a column that was read as nodes may hold something else (trace.columns).");
        } else if (!firsts.intersects(seconds)) {
            notes.addGuess(
                    "No id is in both columns of nodes, so one may hold access points or places. They were read as"
                            + " nodes, and two devices at the same one are not in contact with each other.");
        }
    }
}
