package org.dtnexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.ui.forms.ForkForms;
import org.dtnexplorer.ui.forms.Form;
import org.junit.jupiter.api.Test;

class ForkFormsTest {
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
