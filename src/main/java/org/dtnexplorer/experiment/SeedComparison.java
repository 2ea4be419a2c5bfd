package org.dtnexplorer.experiment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.scenario.ReportLayout;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Metric;

/** The results of a {@link SeedSweep}, for the seeds that have finished. */
public final class SeedComparison {
    /** With only the seed swept, the summary has this one point. */
    private static final List<String> POINT = List.of();

    private final SeedSweep sweep;
    private final SweepSummary summary;

    /** Two labels. Their difference is the first less the second. */
    public record ProtocolPair(String first, String second) {
        public ProtocolPair reversed() {
            return new ProtocolPair(second, first);
        }
    }

    /** The results are numbered as the runs of the range's grid, and each run has all protocols. */
    public SeedComparison(SeedSweep sweep, List<RunResult> results) {
        this.sweep = sweep;
        summary = new SweepSummary(sweep.range().grid(), new ReportLayout(Optional.empty(), Map.of()), results);
    }

    public SeedSweep sweep() {
        return sweep;
    }

    /** In the scenario's order, and then the bounds that were added. */
    public List<String> labels() {
        return sweep.scenario().protocols().stream()
                .map(ConfiguredProtocol::label)
                .toList();
    }

    public String typeOf(String label) {
        Scenario scenario = sweep.scenario();
        return scenario.choices().get(scenario.indexOfLabel(label)).protocol().type();
    }

    /** The word "floor" or "ceiling", if the protocol is one. */
    public Optional<String> boundOf(String label) {
        return Optional.ofNullable(
                Map.of(sweep.floor(), "floor", sweep.ceiling(), "ceiling").get(label));
    }

    public List<Long> seeds() {
        return summary.results(POINT, sweep.floor()).stream()
                .map(result -> sweep.range().first() + result.run())
                .toList();
    }

    /** The share delivered under each of {@link #seeds}. */
    public double[] deliveries(String label) {
        return summary.results(POINT, label).stream()
                .mapToDouble(result -> result.value(Metric.DELIVERY))
                .toArray();
    }

    public Estimate estimate(String label, Metric metric) {
        return summary.estimate(POINT, label, metric);
    }

    public Estimate difference(ProtocolPair pair, Metric metric) {
        return summary.difference(POINT, pair.first(), pair.second(), metric).estimate();
    }

    /** The difference in delivery under each of {@link #seeds}. */
    public double[] leads(ProtocolPair pair) {
        double[] first = deliveries(pair.first());
        double[] second = deliveries(pair.second());
        return IntStream.range(0, first.length)
                .mapToDouble(at -> first[at] - second[at])
                .toArray();
    }

    /** The number of seeds under which the first delivers more. */
    public long seedsAhead(ProtocolPair pair) {
        return Arrays.stream(leads(pair)).filter(lead -> lead > 0).count();
    }

    /** The rivals among themselves, and then each of them with the floor and the ceiling. */
    public List<ProtocolPair> pairs() {
        Stream<ProtocolPair> withBounds = Stream.of(sweep.floor(), sweep.ceiling())
                .filter(bound -> !sweep.rivals().contains(bound))
                .flatMap(bound -> sweep.rivals().stream().map(rival -> new ProtocolPair(rival, bound)));
        return Stream.concat(
                        SweepSummary.pairsOf(sweep.rivals()).stream()
                                .map(pair -> new ProtocolPair(pair.get(0), pair.get(1))),
                        withBounds)
                .toList();
    }

    /** The two rivals that deliver most on average, the better one first. */
    public ProtocolPair bestTwo() {
        List<String> ranked = sweep.rivals().stream()
                .sorted(Comparator.comparingDouble(
                        label -> -estimate(label, Metric.DELIVERY).mean()))
                .toList();
        return new ProtocolPair(ranked.get(0), ranked.get(1));
    }

    /** Whether there are several seeds, and each protocol has the very same metrics under all of them. */
    public boolean seedChangesNothing() {
        return seeds().size() > 1
                && labels().stream()
                        .allMatch(label -> summary.results(POINT, label).stream()
                                        .map(RunResult::values)
                                        .distinct()
                                        .count()
                                == 1);
    }
}
