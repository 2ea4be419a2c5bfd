package org.dtnexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.scenario.ReportLayout;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.SweepGrid;
import org.dtnexplorer.sim.Metric;
import org.junit.jupiter.api.Test;

class SweepSummaryTest {
    /** The mean is 5, the standard deviation √10, and t for 4 degrees of freedom 2.776. */
    @Test
    void anIntervalMatchesAWorkedExample() {
        Estimate estimate = Estimate.of(DoubleStream.of(1, 3, Double.NaN, 5, 7, 9));
        assertThat(estimate.count()).isEqualTo(5);
        assertThat(estimate.low()).isCloseTo(5 - 2.776 * Math.sqrt(10.0 / 5), within(1e-3));
        assertThat(estimate.high()).isCloseTo(8.926, within(1e-3));
        assertThat(Estimate.of(DoubleStream.of(4)).margin()).isNaN();
    }

    /** The seeds differ widely, but one protocol leads by 1, 2 and 3; t for 2 degrees of freedom is 4.303. */
    @Test
    void aDifferenceIsTakenSeedBySeed() {
        ScenarioDocument document = Sample.PAPER_EXAMPLE.document().with("sweep", "{\"seed\": [1, 2, 3]}");
        List<RunResult> results = IntStream.range(0, 3)
                .boxed()
                .flatMap(run -> Stream.of(result(run, "A", 101 * run + 1), result(run, "B", 100 * run)))
                .toList();
        SweepSummary.Difference difference = new SweepSummary(document.grid(), document.reportLayout(), results)
                .difference(List.of(), "A", "B", Metric.THROUGHPUT);
        assertThat(List.of(difference.estimate().mean(), difference.baseline())).containsExactly(2.0, 100.0);
        assertThat(difference.estimate().margin()).isCloseTo(4.303 / Math.sqrt(3), within(1e-3));
    }

    @Test
    void ungroupedProtocolsJoinAGroupThatHasTheirTitle() {
        SweepGrid grid =
                Sample.PAPER_EXAMPLE.document().with("sweep", "{\"seed\": [1]}").grid();
        ReportLayout layout = new ReportLayout(Optional.empty(), Map.of("Other protocols", List.of("A")));
        assertThat(new SweepSummary(grid, layout, List.of(result(0, "A", 1), result(0, "B", 1))).groups())
                .isEqualTo(Map.of("Other protocols", List.of("A", "B")));
    }

    private static RunResult result(int run, String label, int figure) {
        return new RunResult(run, label, "direct", Collections.nCopies(Metric.STORED.size(), String.valueOf(figure)));
    }
}
