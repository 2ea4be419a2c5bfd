package org.dtnexplorer.experiment;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The finished runs of one scenario under several seeds and punctualities, and the order in which to get the rest. */
public final class SeedResults {
    /** Coarse first, so that a curve has its shape early. They lie closer near 1, where delivery changes fastest. */
    private static final double[] PUNCTUALITIES = {1, 0, 0.5, 0.8, 0.9, 0.3, 0.7, 0.95, 0.6, 0.85, 0.1, 0.4, 0.2};

    private static final int COARSE_POINTS = 5;

    private final Map<SeedRun, List<RunResult>> finished = new HashMap<>();
    private final Map<SeedRun, String> failures = new LinkedHashMap<>();

    /** The runs to do, in order: the one shown, a coarse curve, the verdict, and the whole curve seed by seed. */
    public static List<SeedRun> plan(SeedRun shown, SeedRange range) {
        return Stream.of(
                        Stream.of(shown),
                        curveRuns(shown.withSeed(range.first())).limit(COARSE_POINTS),
                        verdictRuns(shown, range).stream(),
                        verdictRuns(shown, range).stream().flatMap(SeedResults::curveRuns))
                .flatMap(runs -> runs)
                .distinct()
                .toList();
    }

    /** Each seed of the range, at the punctuality shown. */
    public static List<SeedRun> verdictRuns(SeedRun shown, SeedRange range) {
        return LongStream.rangeClosed(range.first(), range.last())
                .mapToObj(shown::withSeed)
                .toList();
    }

    private static Stream<SeedRun> curveRuns(SeedRun run) {
        return run.punctuality().isEmpty()
                ? Stream.empty()
                : DoubleStream.of(PUNCTUALITIES).mapToObj(value -> new SeedRun(run.seed(), OptionalDouble.of(value)));
    }

    public void add(SeedRun run, List<RunResult> results) {
        finished.put(run, results);
    }

    public void addFailure(SeedRun run, String reason) {
        failures.put(run, reason);
    }

    /** Whether the run has finished or failed. */
    public boolean hasEnded(SeedRun run) {
        return finished.containsKey(run) || failures.containsKey(run);
    }

    public Optional<String> firstFailure() {
        return failures.entrySet().stream()
                .findFirst()
                .map(failure -> "Seed " + failure.getKey().seed() + " failed: " + failure.getValue());
    }

    /** The sweep's seeds that have finished at the punctuality of {@code shown}. */
    public SeedComparison comparison(SeedSweep sweep, SeedRun shown) {
        return new SeedComparison(
                sweep,
                verdictRuns(shown, sweep.range()).stream()
                        .flatMap(run -> finished.getOrDefault(run, List.of()).stream()
                                .map(result -> result.withRun(
                                        (int) (run.seed() - sweep.range().first()))))
                        .toList());
    }

    /** A comparison for each punctuality of the curve that has results. Empty without a timetable. */
    public SortedMap<Double, SeedComparison> curve(SeedSweep sweep, SeedRun shown) {
        SortedMap<Double, SeedComparison> curve = new TreeMap<>();
        curveRuns(shown).forEach(run -> curve.put(run.punctuality().orElseThrow(), comparison(sweep, run)));
        curve.values().removeIf(comparison -> comparison.seeds().isEmpty());
        return curve;
    }
}
