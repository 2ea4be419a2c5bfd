package org.dtnexplorer.routing.gleaner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.Trial;
import org.junit.jupiter.api.Test;

/** Frames of 100 s in slots of 10 s. The packet is made at the start of the ninth frame. */
class GleanerTest {
    private static final int FRAMES = 10;

    private static Trial start(Net net, String... more) {
        String[] settings = {"frame", "100s", "slot", "10s", "horizon", "100s", "hopPrice", "4"};
        System.arraycopy(more, 0, settings, settings.length - more.length, more.length);
        return net.start("gleaner", settings);
    }

    private static Net meeting(Net net, String a, String b, int at, int everyNthFrame) {
        for (int frame = 0; frame < FRAMES; frame += everyNthFrame) {
            net.contact(a, b, 100 * frame + at, 100 * frame + at + 5);
        }
        return net;
    }

    private static Net chain() {
        return meeting(meeting(meeting(new Net(), "A", "B", 12, 1), "B", "C", 32, 1), "C", "D", 52, 1);
    }

    @Test
    void aPacketFollowsARouteThatNoNodeHasSeenWhole() {
        Trial trial = start(chain().packet("p", 800, "A", "D", 90)).at(813.5);
        assertThat(trial.held("B")).containsExactly("p");
        assertThat(trial.toEnd().metrics().delivered()).isEqualTo(1);
        assertThat(trial.metrics().transmissions()).isEqualTo(3);
    }

    @Test
    void theDeadlineDecidesBetweenAnEarlyUnsureMeetingAndALateSureOne() {
        Net net = meeting(meeting(meeting(new Net(), "A", "B", 2, 1), "B", "D", 22, 3), "A", "D", 82, 1)
                .packet("urgent", 800, "A", "D", 45)
                .packet("patient", 800, "A", "D", 100);
        Trial trial = start(net).at(806);
        assertThat(trial.held("B")).containsExactly("urgent");
        assertThat(trial.held("A")).containsExactly("patient");
        assertThat(trial.reasons("A")).singleElement().asString().startsWith("B has no better chance: ");
    }

    @Test
    void aHopThatCostsMoreThanItGainsIsNotMade() {
        Trial trial = start(chain().packet("p", 800, "A", "D", 90), "hopPrice", "255");
        assertThat(trial.toEnd().metrics().transmissions()).isZero();
    }

    @Test
    void anyOfSeveralStationsWillDo() {
        Net net = meeting(meeting(new Net(), "A", "B", 12, 1), "B", "E", 32, 1)
                .node("D")
                .packet("p", 800, "A", "D+E", 90);
        assertThat(start(net).toEnd().metrics().delivered()).isEqualTo(1);
    }

    @Test
    void theHorizonSuitsTheDeadlines() {
        assertThat(horizonFor("30h")).isEqualTo("1d6h");
        assertThat(horizonFor("10d")).isEqualTo("4d");
        assertThat(horizonFor("none")).isEqualTo("1d");
    }

    private static String horizonFor(String deadline) {
        return Scenario.load(Sample.GLEANER.document().with("traffic.deadline", deadline))
                .defaultsUsed()
                .get("protocols[1].horizon");
    }

    @Test
    void anUpdateCountsEveryByteThatItCarries() {
        Horizon horizon = new Horizon(49);
        Outlook low = new Outlook(horizon, index -> 0.1);
        Outlook high = new Outlook(horizon, index -> 0.9);
        Update update = new Update(
                true,
                List.of(new Update.Question(0, true)),
                List.of(new Update.Answer(0, low, low), new Update.Answer(1, low, high)),
                List.of(new Update.Column(0, 200, low)),
                Update.idBytes(2));
        // The flags; then for each list a count, and for each entry an id. An outlook is 7 bytes, and this slot 2.
        assertThat(update.bytes()).isEqualTo(1 + (1 + 1) + (1 + 2 + 3 * 7) + (1 + 1 + 2 + 7));
    }

    @Test
    void settingsThatAskForTooMuchAreRefused() {
        Net net = chain().station("D");
        assertThatThrownBy(() -> net.start("gleaner", "frame", "1d", "slot", "1s"))
                .hasMessageContaining("288");
        assertThatThrownBy(() -> net.start("gleaner", "horizon", "31d")).hasMessageContaining("at most 30 frames");
    }
}
