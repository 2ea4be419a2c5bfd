package org.dtnexplorer.analysis;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dtnexplorer.trace.Trace;

/** Long periods, such as nights, in which far fewer contacts start than in a trace's busy hours. */
public final class QuietPeriods {
    private static final int BINS_PER_FRAME = 24;
    private static final int MAX_BINS = 100_000;
    private static final int MIN_QUIET_BINS = 4;
    private static final double BUSY_QUANTILE = 0.9;
    private static final double QUIET_SHARE = 0.4;

    private final NavigableMap<Long, QuietPeriod> byStart = new TreeMap<>();

    public record QuietPeriod(long start, long end) {
        public long length() {
            return end - start;
        }
    }

    public QuietPeriods(Trace trace, long frame) {
        long bin = Math.max(1, Math.max(frame / BINS_PER_FRAME, (trace.end() - trace.start()) / MAX_BINS));
        long first = Math.floorDiv(trace.start(), bin) * bin;
        int bins = (int) ((trace.end() - first) / bin) + 1;
        int[] starts = IntStream.range(0, bins)
                .map(at -> trace.startedBy(first + (at + 1) * bin - 1) - trace.startedBy(first + at * bin - 1))
                .toArray();
        double quiet = QUIET_SHARE * IntStream.of(starts).sorted().toArray()[(int) (BUSY_QUANTILE * bins)];
        for (int at = 0, from = 0; at <= bins; at++) {
            if (at == bins || starts[at] > quiet) {
                if (at - from >= MIN_QUIET_BINS) {
                    byStart.put(first + from * bin, new QuietPeriod(first + from * bin, first + at * bin));
                }
                from = at + 1;
            }
        }
    }

    public Optional<QuietPeriod> containing(long time) {
        return Optional.ofNullable(byStart.floorEntry(time))
                .map(Map.Entry::getValue)
                .filter(quietPeriod -> time < quietPeriod.end());
    }
}
