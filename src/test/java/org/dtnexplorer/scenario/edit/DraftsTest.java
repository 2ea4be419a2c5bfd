package org.dtnexplorer.scenario.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.Template;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

/** What the editor's grid and map do to a document. */
class DraftsTest {
    private final Schedule example = new Schedule(Sample.PAPER_EXAMPLE.document());
    private final TvcmMap map = new TvcmMap(Template.NEW_MAP.document());

    @Test
    void aCellAddsAndRemovesExactlyItsMeetings() {
        Scenario before = Scenario.load(example.document());
        ScenarioDocument added = example.toggled("A", "B", 6);
        Trace trace = Scenario.load(added).trace();
        assertThat(trace.contactCount()).isEqualTo(before.trace().contactCount() + 8);
        assertThat(trace.nextMeeting(0, 1, 0)).isEqualTo(Times.parse("5h15min"));
        assertThat(Scenario.load(new Schedule(added).toggled("B", "A", 6))
                        .trace()
                        .contactCount())
                .isEqualTo(before.trace().contactCount());
        assertThat(example.recurrence("A", "B", 6)).isEqualTo(Schedule.Recurrence.NEVER);
    }

    @Test
    void aNodeOutlastsItsLastMeetingButNotItsRemoval() {
        Schedule alone = new Schedule(
                new Schedule(Template.NEW_NETWORK.document().with("trace.schedule.nodes", "")).withNode("E"));
        assertThat(Scenario.load(alone.document()).trace().names()).containsExactly("A", "D", "E");
        assertThat(new Schedule(alone.toggled("A", "D", 4)).nodes()).containsExactly("A", "D", "E");
        assertThat(Scenario.load(example.withoutNode("A")).trace().names()).containsExactly("B", "C", "D");
    }

    @Test
    void meetingsOfSomeFramesStayAsTheyAre() {
        Schedule varied = new Schedule(Sample.BETA_FRAME.document());
        Schedule changed = new Schedule(varied.toggled("A", "D", 8));
        assertThat(changed.recurrence("A", "D", 2)).isEqualTo(Schedule.Recurrence.IN_SOME_FRAMES);
        assertThat(changed.recurrence("A", "D", 8)).isEqualTo(Schedule.Recurrence.ALWAYS);
        assertThat(Scenario.load(changed.document()).trace().contactCount()).isEqualTo(9 * (2 + 1 + 1));
    }

    @Test
    void reaperKeepsInStepWithTheGridAlsoAcrossAMistake() {
        Schedule wrong = new Schedule(example.withFraming("trace.schedule.slots", "many"));
        assertThat(Scenario.load(wrong.withFraming("trace.schedule.slots", "8")).framing())
                .isEqualTo(new Framing(Times.HOUR, 8));
        Schedule shorter = new Schedule(example.withFraming("trace.schedule.slots", "5"));
        assertThatThrownBy(() -> Scenario.load(shorter.document()))
                .hasMessageContaining("key trace.schedule.slots: B and C meet in slot 6");
        assertThat(shorter.columns()).isEqualTo(6);
        assertThat(Scenario.load(shorter.toggled("B", "C", 6)).framing()).isEqualTo(new Framing(Times.HOUR, 5));
        assertThat(new Schedule(example.document().with("protocols[0].frame", "12h"))
                        .withFraming("trace.schedule.slots", "8")
                        .text("protocols[0].frame"))
                .isEqualTo("12h");
    }

    @Test
    void aNewStationTakesDeliveriesUntilItIsRemoved() {
        TvcmMap two = new TvcmMap(map.withStation());
        assertThat(Scenario.load(two.document()).world().traffic().destinations())
                .extracting(Destination::name)
                .containsExactly("D+Station1");
        assertThat(two.without(two.sites().get(5)).equalsIgnoringView(map.document()))
                .isTrue();
    }

    @Test
    void visitsGoWithTheirPlaceOrPeriod() {
        assertThat(new TvcmMap(map.without(map.sites().get(0))).visitsText(0, "night"))
                .isEqualTo("home 0.9");
        TvcmMap jobless = new TvcmMap(map.without(map.sites().get(3)));
        assertThat(jobless.visitsText(0, "day")).isEmpty();
        TvcmMap renamed = new TvcmMap(new TvcmMap(jobless.withPeriods("day 8:00, late night 23:00"))
                .withVisits(0, "late night", "Home 2 0.5, home 0.25"));
        assertThat(renamed.visitsText(0, "late night")).isEqualTo("Home 2 0.5, home 0.25");
        assertThat(Scenario.load(renamed.document()).trace().nodeCount()).isEqualTo(13);
    }

    @Test
    void visitsThatAreNotAnObjectStayForTheLoaderToReport() {
        TvcmMap wrong = new TvcmMap(map.document().with("tvcm.groups[0].visits.night", "home"));
        for (ScenarioDocument edited : List.of(
                wrong.renamed(TvcmMap.COMMUNITIES, 3, "Lab"),
                wrong.without(wrong.sites().get(0)))) {
            assertThatThrownBy(() -> Scenario.load(edited)).hasMessageContaining("visits.night: must be an object");
        }
    }

    @Test
    void whatNamesAThingFollowsItsNewName() {
        TvcmMap changed = new TvcmMap(
                new TvcmMap(map.withPeriods("morning 8:00, night 18:00")).withVisits(0, "night", "Office 0.5"));
        changed = new TvcmMap(
                new TvcmMap(changed.renamed(TvcmMap.COMMUNITIES, 3, "Lab")).renamed(TvcmMap.FIXED, 0, "Gate"));
        assertThat(List.of(changed.visitsText(0, "morning"), changed.visitsText(0, "night")))
                .containsExactly("work 0.7", "Lab 0.5");
        assertThat(Scenario.load(changed.document()).world().traffic().destinations())
                .extracting(Destination::name)
                .containsExactly("Gate");
    }
}
