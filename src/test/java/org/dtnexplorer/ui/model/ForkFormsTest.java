package org.dtnexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.scenario.FaultType;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.ui.forms.ForkForms;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class ForkFormsTest {
    @Test
    void aTimeIsShownRoundedAndStaysExactIfUntouched() {
        Scenario scenario = Scenario.load(Sample.PAPER_EXAMPLE.document());
        long now = Times.parse("2h14min24.945345s");
        Comparison comparison = Comparison.of(scenario);
        Form packet = ForkForms.sendPacket(comparison, new Selection(), now, 0);
        Form fault = ForkForms.injectFault(comparison, new Selection(), now, 0, FaultType.REMOVE);
        for (Form form : List.of(packet, fault)) {
            Form.Field at = form.fields().stream()
                    .filter(field -> field.key().endsWith(".at"))
                    .findFirst()
                    .orElseThrow();
            assertThat(at.value()).isEqualTo("2h14min");
            assertThat(form.apply(scenario.document(), Map.of()).text(at.key())).isEqualTo("2h14min24.945345s");
        }
    }

    @Test
    void aDefaultIsShownRoundedAndUsedExactly() {
        Scenario scenario = Scenario.load(Sample.PAPER_EXAMPLE.document().with("traffic", "{\"start\": \"3d20s\"}"));
        assertThat(Form.ofScenario(scenario).fields())
                .filteredOn(field -> field.key().equals("traffic.end"))
                .extracting(Form.Field::effectiveValue)
                .containsExactly("3d2h");
        assertThat(scenario.defaultsUsed()).containsEntry("traffic.end", "3d2h20s");
    }

    @Test
    void aPacketCanBeSentWhenEveryNodeIsABaseStation() {
        Scenario scenario = Scenario.load(Sample.PAPER_EXAMPLE
                .document()
                .with("traffic", "{\"to\": [\"A\", \"B\", \"C\", \"D\"], \"packets\": []}"));
        Form form = ForkForms.sendPacket(Comparison.of(scenario), new Selection(), 0, 0);
        Scenario fork = Scenario.load(form.apply(scenario.document(), Map.of()));
        assertThat(fork.world().traffic().packets()).singleElement().satisfies(packet -> {
            assertThat(packet.source()).isZero();
            assertThat(packet.destination().name()).isEqualTo("B");
        });
    }
}
