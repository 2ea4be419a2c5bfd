package org.dtnexplorer.playback;

import static org.assertj.core.api.Assertions.assertThat;

import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a newcomer sees in the first seconds of a sample. */
class OpeningViewTest {
    @ParameterizedTest
    @EnumSource(names = {"TIMETABLE", "CAMPUS", "CAMPUS_OPEN_GROUND"})
    void theSelectedNodeHasAPlanForTheFollowedPacketAndADeliveryComesWithinFiveSeconds(Sample sample) {
        Scenario scenario = Scenario.load(sample.document());
        Scenario.View view = scenario.view();
        Simulation run =
                new Simulation(scenario.world(), scenario.protocols().get(0).routing()).runTo(view.at());
        int node = view.node().orElseThrow();
        Packet packet = view.packet().orElseThrow();
        assertThat(run.inspect().holders(packet).toIntArray()).containsExactly(node);
        assertThat(run.inspect().plan(node, packet)).hasSizeBetween(2, 3);

        long delivered = run.metrics().delivered();
        run.runTo(view.at() + 5 * Speeds.defaultRate(scenario));
        assertThat(run.metrics().delivered()).isGreaterThan(delivered);
    }

    @Test
    void aChangeThatRemovesTheFollowedPacketStillLoads() {
        Scenario scenario = Scenario.load(Sample.TIMETABLE.document().withText("traffic.rate", "1bps"));
        assertThat(scenario.view().packet()).isEmpty();
        assertThat(scenario.view().node()).isPresent();
        assertThat(scenario.defaultsUsed()).containsEntry("view.packet", "none, since there is no \"P42\"");
    }
}
