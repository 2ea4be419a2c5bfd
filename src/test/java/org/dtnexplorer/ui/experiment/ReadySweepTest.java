package org.dtnexplorer.ui.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.junit.jupiter.api.Test;

class ReadySweepTest {
    @Test
    void theTimetableIsOfferedValuesAroundItsOwnAndEachLoads() {
        Scenario scenario = Scenario.load(Sample.TIMETABLE.document());
        List<ReadySweep> sweeps = ReadySweep.of(scenario);
        assertThat(sweeps)
                .map(sweep -> sweep.title() + ": " + sweep.axes().get(0).values())
                .containsExactly(
                        "Ten seeds: 1..10",
                        "Punctuality: 0.25, 0.5, 0.75, 0.9, 1",
                        "Deadline: 6h, 12h, 1d, 2d",
                        "Load: 6bps, 12bps, 24bps, 48bps",
                        "Buffer: 1000B, 2000B, 4000B, 8000B");
        for (ReadySweep sweep : sweeps.subList(1, sweeps.size())) {
            ExperimentViewModel.AxisInput axis = sweep.axes().get(0);
            List<String> values = List.of(axis.values().split(", ", -1));
            ScenarioDocument swept = scenario.document().withSweep(Map.of(axis.key(), values));
            assertThat(scenario.reload(swept.grid().documentOf(swept, 0))
                            .world()
                            .traffic()
                            .packets())
                    .isNotEmpty();
        }
    }

    @Test
    void listedPacketsHaveNoLoadToVary() {
        assertThat(ReadySweep.of(Scenario.load(Sample.PAPER_EXAMPLE.document())))
                .map(ReadySweep::title)
                .containsExactly("Ten seeds", "Buffer");
    }
}
