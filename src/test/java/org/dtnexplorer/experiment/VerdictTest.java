package org.dtnexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Metric;
import org.junit.jupiter.api.Test;

class VerdictTest {
    private static SeedSweep sweep(int seeds, String... types) {
        String protocols =
                Stream.of(types).map(type -> "{\"type\":\"" + type + "\"}").collect(Collectors.joining(",", "[", "]"));
        return SeedSweep.of(
                Scenario.load(Sample.PAPER_EXAMPLE.document().with("protocols", protocols)), new SeedRange(1, seeds));
    }

    /** Each rival's deliveries under the seeds, in percent. All other metrics are 1. */
    private static SeedComparison comparison(int[]... percents) {
        String[] types = List.of("epidemic", "simbet", "maxprop")
                .subList(0, percents.length)
                .toArray(String[]::new);
        SeedSweep sweep = sweep(percents[0].length, types);
        List<RunResult> results = new ArrayList<>();
        for (int at = 0; at < sweep.scenario().protocols().size(); at++) {
            for (int run = 0; run < percents[0].length; run++) {
                String share = String.valueOf(at < percents.length ? percents[at][run] / 100.0 : 0);
                List<String> values = Metric.STORED.stream()
                        .map(metric -> metric == Metric.DELIVERY ? share : "1")
                        .toList();
                results.add(
                        new RunResult(run, sweep.scenario().protocols().get(at).label(), "", values));
            }
        }
        return new SeedComparison(sweep, results);
    }

    private static int[] of(int... percents) {
        return percents;
    }

    @Test
    void aSteadyLeadIsClearHoweverMuchTheSeedsDiffer() {
        Verdict verdict = Verdict.of(comparison(of(10, 50, 80), of(19, 60, 91)));
        assertThat(verdict.winner()).contains("SimBet");
        assertThat(verdict.brief()).isEqualTo("Over 3 seeds SimBet leads by 10.0 ± 2.5 points");
        assertThat(verdict.text())
                .isEqualTo(
                        "Over 3 seeds SimBet delivers 10.0 ± 2.5 points more than Epidemic, and leads in all of them.");
    }

    @Test
    void aLeadWithinItsIntervalOrNoneAtAllIsNoClearDifference() {
        assertThat(List.of(
                        comparison(of(90, 40, 80), of(50, 50, 50)),
                        comparison(of(90), of(10)),
                        comparison(of(10, 20), of(10, 20))))
                .map(Verdict::of)
                .allSatisfy(verdict -> {
                    assertThat(verdict.winner()).isEmpty();
                    assertThat(verdict.text()).contains("no clear difference");
                });
    }

    @Test
    void ofThreeTheBestTwoAreCompared() {
        assertThat(Verdict.of(comparison(of(10, 11, 12), of(50, 60, 55), of(55, 56, 57)))
                        .text())
                .contains("no clear difference between the best two, MaxProp and SimBet");
    }

    @Test
    void aSeedThatChangesNothingGivesNoInterval() {
        assertThat(Verdict.of(comparison(of(70, 70), of(50, 50))).text())
                .startsWith("The seed changes nothing")
                .doesNotContain("±");
    }

    @Test
    void aLoneProtocolIsComparedWithABoundAndNoBoundIsDoubled() {
        assertThat(sweep(1, "epidemic").rivals()).containsExactly("Epidemic", "Direct");
        assertThat(sweep(1, "direct").rivals()).containsExactly("Direct", "Optimal");
        SeedSweep withBound = sweep(1, "optimal", "epidemic", "simbet");
        assertThat(withBound.rivals()).containsExactly("Epidemic", "SimBet");
        assertThat(withBound.scenario().protocols()).hasSize(4);
    }

    @Test
    void aSeedFarFromTheMeanFlattersWhomItFavours() {
        SeedComparison all = comparison(of(60, 70, 80), of(50, 50, 50));
        assertThat(SeedStanding.describe(all, comparison(of(75), of(50))))
                .isEqualTo("Seed 1 is typical: Epidemic leads by 25.0 points here, and by 20.0 on average.");
        assertThat(SeedStanding.describe(all, comparison(of(90), of(50)))).contains("flatters Epidemic");
        assertThat(SeedStanding.describe(all, comparison(of(45), of(50)))).contains("flatters SimBet", "trails by 5.0");
    }

    @Test
    void linesCrossOnlyIfEachClearlyLeadsSomewhere() {
        SeedComparison ahead = comparison(of(79, 80, 81), of(50, 50, 50));
        SeedComparison behind = comparison(of(39, 40, 41), of(50, 50, 50));
        SeedComparison perhapsBehind = comparison(of(10, 40, 70), of(50, 50, 50));
        Crossing crossing =
                Crossing.of(new TreeMap<>(Map.of(0.0, behind, 1.0, ahead))).orElseThrow();
        assertThat(crossing.punctuality()).isCloseTo(0.25, within(1e-9));
        assertThat(crossing.orderAbove().first()).isEqualTo("Epidemic");
        assertThat(Crossing.of(new TreeMap<>(Map.of(0.0, perhapsBehind, 1.0, ahead))))
                .isEmpty();
    }
}
