package org.dtnexplorer.analysis;

import java.util.Arrays;
import org.dtnexplorer.trace.Trace;

/** How busy a trace is over time. */
public final class ContactDensity {
    private ContactDensity() {}

    /** The number of contacts that touch each of {@code bins} equal parts of {@code [from, to)}. */
    public static int[] of(Trace trace, long from, long to, int bins) {
        double width = (double) (to - from) / bins;
        int[] counts = new int[bins];
        Arrays.setAll(
                counts,
                bin -> trace.startedBy(from + (long) (width * (bin + 1)) - 1)
                        - trace.endedBy(from + (long) (width * bin)));
        return counts;
    }
}
