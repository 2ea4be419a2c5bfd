package org.dtnexplorer.ui.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioKey;
import org.dtnexplorer.scenario.ScenarioKeys;
import org.dtnexplorer.scenario.SweepGrid;
import org.dtnexplorer.sim.Traffic;
import org.dtnexplorer.ui.experiment.ExperimentViewModel.AxisInput;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.units.Times;

/** A sweep that answers a common question, with values that suit a scenario. */
record ReadySweep(String title, List<AxisInput> axes) {
    private static final AxisInput FIVE_SEEDS = new AxisInput(SweepGrid.SEED, "1..5");

    static List<ReadySweep> of(Scenario scenario) {
        List<ReadySweep> sweeps = new ArrayList<>();
        if (scenario.document().has(ScenarioKeys.SWEEP.path())) {
            sweeps.add(new ReadySweep("Its own sweep", ExperimentViewModel.suggestedAxes(scenario.document())));
        }
        sweeps.add(new ReadySweep("Ten seeds", List.of(new AxisInput(SweepGrid.SEED, "1..10"))));
        if (scenario.document().has(ScenarioKeys.TIMETABLE.path())) {
            sweeps.add(over("Punctuality", ScenarioKeys.PUNCTUALITY, Stream.of("0.25", "0.5", "0.75", "0.9", "1")));
        }
        Traffic traffic = scenario.world().traffic();
        if (traffic.packets().isEmpty()) {
            return sweeps;
        }
        long size = traffic.packets().stream().mapToLong(Packet::size).max().orElseThrow();
        // Packets that are listed one by one may have deadlines of their own, and have no rate.
        if (Form.trafficKeys(scenario).contains(ScenarioKeys.TRAFFIC_RATE)) {
            long frame = scenario.framing().frameLength();
            sweeps.add(over(
                    "Deadline",
                    ScenarioKeys.TRAFFIC_DEADLINE,
                    doubling().map(times -> Times.format(times * frame / 4))));
            double seconds = Math.max(1, (double) (traffic.end() - traffic.start()) / Times.SECOND);
            double rate = Byte.SIZE * size * traffic.packets().size() / seconds;
            BigDecimal half = new BigDecimal(rate / 2, new MathContext(2));
            sweeps.add(over(
                    "Load",
                    ScenarioKeys.TRAFFIC_RATE,
                    doubling()
                            .map(times -> half.multiply(BigDecimal.valueOf(times))
                                            .stripTrailingZeros()
                                            .toPlainString() + "bps")));
        }
        sweeps.add(over("Buffer", ScenarioKeys.BUFFER, doubling().map(times -> 2 * times * size + "B")));
        return sweeps;
    }

    private static Stream<Long> doubling() {
        return Stream.of(1L, 2L, 4L, 8L);
    }

    private static ReadySweep over(String title, ScenarioKey<?> key, Stream<String> values) {
        return new ReadySweep(
                title, List.of(new AxisInput(key.path(), values.collect(Collectors.joining(", "))), FIVE_SEEDS));
    }
}
