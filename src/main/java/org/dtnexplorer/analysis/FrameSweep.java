package org.dtnexplorer.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.dtnexplorer.task.Progress;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** A trace's {@link FrameMetrics} for increasing window lengths, up to half of the trace's length. */
public record FrameSweep(List<FrameMetrics> rows) {
    public static final double MIN_PATH_PROBABILITY = 0.6;
    private static final double MIN_CONNECTIVITY = 0.9;
    private static final int THRESHOLD_STEPS = 20;
    private static final int MAX_DAILY_STEPS = 60;
    private static final List<Long> SHORT_WINDOWS = Times.parseAll("1min 5min 15min 30min 1h 2h 3h 6h 12h");

    public static FrameSweep of(Trace trace) {
        long half = (trace.end() - trace.start()) / 2;
        // After two months, the window length grows by 10% per step.
        LongStream days = LongStream.iterate(1, count -> count < MAX_DAILY_STEPS ? count + 1 : count + count / 10)
                .map(count -> count * Times.DAY);
        long[] windows = LongStream.concat(SHORT_WINDOWS.stream().mapToLong(length -> length), days)
                .takeWhile(length -> length <= half)
                .toArray();
        return new FrameSweep(mapWithProgress(windows.length, at -> new FrameAnalysis(trace, windows[at]).metrics(0)));
    }

    /** The metrics of one window for P_thresh from 0 to 1. */
    public static List<FrameMetrics> overThresholds(Trace trace, long window) {
        FrameAnalysis analysis = new FrameAnalysis(trace, window);
        return mapWithProgress(THRESHOLD_STEPS + 1, at -> analysis.metrics((double) at / THRESHOLD_STEPS));
    }

    private static List<FrameMetrics> mapWithProgress(int count, IntFunction<FrameMetrics> work) {
        List<FrameMetrics> all = new ArrayList<>();
        for (int at = 0; at < count; at++) {
            Progress.report(at, count);
            all.add(work.apply(at));
        }
        return List.copyOf(all);
    }

    /** The shortest window with a path probability of 0.6, and 90% of the sweep's highest connectivity. */
    public Optional<FrameMetrics> characteristic() {
        double highest =
                rows.stream().mapToDouble(FrameMetrics::connectivity).max().orElse(0);
        return rows.stream()
                .filter(row -> row.pathProbability() >= MIN_PATH_PROBABILITY
                        && row.connectivity() >= MIN_CONNECTIVITY * highest)
                .findFirst();
    }

    /** The result as a sentence for the user. */
    public String summary() {
        if (rows.isEmpty()) {
            return "No frame qualifies: the trace is shorter than two minutes.";
        }
        FrameMetrics best = Collections.max(rows, Comparator.comparingDouble(FrameMetrics::pathProbability));
        return characteristic()
                .map(row -> "The characteristic frame is " + Times.format(row.window()) + ": path probability "
                        + Numbers.fixed(row.pathProbability(), 2) + ", connectivity "
                        + Numbers.fixed(row.connectivity(), 2) + ", diameter " + row.diameter() + ".")
                .orElse(
                        "No frame qualifies: none has a path probability of 0.6 with 90% of the highest connectivity. The best is "
                                + Numbers.fixed(best.pathProbability(), 2) + ", at " + Times.format(best.window())
                                + ".");
    }
}
