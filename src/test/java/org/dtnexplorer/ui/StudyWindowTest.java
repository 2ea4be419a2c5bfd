package org.dtnexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.routing.reaper.study.MeetingWalkthrough;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

/** Drives the walk-throughs and a fault as a student does. */
class StudyWindowTest extends WindowFixture {
    @Test
    void aMeetingIsWalkedThroughBothWays() {
        robot.clickOn("#all-grids").clickOn("#walk-next");
        await(() -> texts(".narration").toString().contains("they expect to meet by slots 1 and 3"));
        robot.clickOn("#meeting");
        await(() -> !texts(".code-line").isEmpty());
        robot.clickOn("#walk-next").clickOn("#walk-next").clickOn("#walk-next");
        awaitTexts(
                ".narration",
                "The route at (1 hop, slot 2) wins its row: wait 1 + delay 0 = 1. It is offered as (2 hops, slot 1).");
        assertThat(onFx(() -> robot.lookup(".code-line").queryAllAs(Label.class).stream()
                        .filter(line -> line.getPseudoClassStates().contains(PseudoClass.getPseudoClass("current")))
                        .map(Label::getText)
                        .toList()))
                .containsExactly(MeetingWalkthrough.CODE.get(2));
        robot.clickOn("t-frame");
        awaitTexts(".narration", "C takes a delay of 1 at (2 hops, slot 1): the cell was empty.");
        robot.clickOn("#walk-back");
        await(() -> texts(".narration").toString().contains("The s-frame is"));
        robot.clickOn("#map");
        await(() -> grid("t-frame to D").contains("by slot 3"));
    }

    @Test
    void draggingTheDeadlineChangesTheChosenRoute() {
        robot.interact(() -> explorer.opener.open(Sample.TWO_DEADLINES));
        await(() -> texts(".narration").toString().contains("3 hops, and goes to X"));
        robot.drag("#deadline .thumb").dropBy(500, 0);
        await(() -> texts(".narration").toString().contains("1 hop, and goes to D"));
    }

    @Test
    void aFaultLightsItsGuardAndIsRepaired() {
        robot.interact(() -> explorer.playback.seek(Times.parse("19h50min")));
        robot.clickOn("#all-grids").clickOn("#repair");
        awaitTexts(".invariant", "H.1 ✓", "H.2 ✓", "H.3 ✓", "H.4 ✓");
        robot.clickOn("#add-fault").clickOn("Edit one cell…");
        robot.doubleClickOn("#faults-0-slot").write("9").clickOn("Apply");
        await(() -> texts(".problem").toString().contains("Slot: must be a whole number from 1 to 6"));
        robot.doubleClickOn("#faults-0-slot").write("2").clickOn("Apply");
        awaitTexts(".guard", "C.1 ✓", "C.2 ✗", "C.3 ✗");

        awaitTexts(".outcome", "Up to 1 node damaged, recovered after 25 min");
        robot.clickOn("#step-forward");
        awaitTexts(
                ".repair",
                "C.3 failed. Action 5 quarantined 1 cell to D through C.",
                "C.2 failed. Action 3 reset 2 cells to D through A.");
        awaitTexts(".guard", "C.1 ✓", "C.2 ✓", "C.3 ✓");
    }

    @Test
    void aFaultThatChangesNoGuardIsListedAtOnceAndCanBeRemoved() {
        robot.clickOn("#all-grids").clickOn("#repair");
        await(() -> !texts(".guard").isEmpty());
        robot.clickOn("#add-fault").clickOn("Take a node or link away…").clickOn("Apply");
        await(() -> texts(".hyperlink").contains("Day 1 06:00: C is away for good"));
        robot.clickOn(robot.lookup(".page .button-icon").queryButton());
        awaitTexts(".outcome");
    }

    @Test
    void removingTheStudiedProtocolFromTheLastPaneLeavesTheOther() {
        robot.interact(() -> explorer.changer.change(
                EditTarget.SCENARIO,
                document -> document.with("protocols", "[{\"type\":\"direct\"}, {\"type\":\"reaper\"}]")));
        awaitTexts(".pane-title", "Direct", "REAPER");
        robot.interact(() -> explorer.study.showTopic(Optional.of(StudyTopic.LOOKUP)));
        await(() -> explorer.study.position().get().isPresent());
        robot.interact(() -> explorer.changer.changeProtocols(choices -> choices.remove(1)));
        await(() -> explorer.study.topic().get().equals(Optional.of(StudyTopic.ALL_GRIDS)));
        robot.clickOn("#map");
        awaitTexts(".pane-title", "Direct");
        robot.clickOn("#step-forward");
        awaitTexts("#clock", "Day 1 06:15:00");
        assertThat(onFx(() -> explorer.selection.pane().get())).isZero();
    }
}
