package org.dtnexplorer.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dtnexplorer.experiment.Estimate;
import org.dtnexplorer.experiment.GridRunner;
import org.dtnexplorer.experiment.RunResult;
import org.dtnexplorer.experiment.SeedRange;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.SweepGrid;
import org.dtnexplorer.sim.Metric;

/** A scenario's delivery over a range of seeds, with 95% intervals. Each range is run once. */
final class SeedFigures {
    /** A student waits for these runs when the lesson opens. */
    private static final int MAX_SEEDS = 100;

    private final Scenario scenario;
    private final Map<SeedRange, List<List<RunResult>>> results = new HashMap<>();

    SeedFigures(Scenario scenario) {
        this.scenario = scenario;
    }

    String meanDelivery(String label, String seeds) {
        return estimate(seeds, deliveryOf(label)).text(Metric.DELIVERY);
    }

    /** The first protocol's delivery less the second's, seed by seed, in points. */
    String lead(String first, String second, String seeds) {
        ToDoubleFunction<List<RunResult>> one = deliveryOf(first);
        ToDoubleFunction<List<RunResult>> other = deliveryOf(second);
        return estimate(seeds, run -> one.applyAsDouble(run) - other.applyAsDouble(run))
                .differenceText(Metric.DELIVERY);
    }

    private ToDoubleFunction<List<RunResult>> deliveryOf(String label) {
        int index = scenario.indexOfLabel(label);
        return run -> run.get(index).value(Metric.DELIVERY);
    }

    private Estimate estimate(String seeds, ToDoubleFunction<List<RunResult>> value) {
        SeedRange range = SeedRange.parse(seeds);
        if (range.size() < 2 || range.size() > MAX_SEEDS) {
            throw new IllegalArgumentException("a figure takes from 2 to " + MAX_SEEDS + " seeds, as in 1..10");
        }
        return Estimate.of(results.computeIfAbsent(range, this::run).stream().mapToDouble(value));
    }

    private List<List<RunResult>> run(SeedRange range) {
        SweepGrid grid = range.grid();
        ScenarioDocument document = scenario.document().withoutSelection();
        return IntStream.range(0, range.size())
                .mapToObj(run -> GridRunner.simulate(scenario.reload(grid.documentOf(document, run)), run))
                .toList();
    }
}
