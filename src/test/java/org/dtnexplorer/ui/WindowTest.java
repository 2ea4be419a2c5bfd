package org.dtnexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.ui.inspector.CardContext;
import org.dtnexplorer.ui.inspector.GridProbe;
import org.dtnexplorer.ui.inspector.StateCards;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.robot.Motion;

/** Drives the real window as a user does, with no display. */
class WindowTest extends WindowFixture {
    @Test
    void aSampleOpensFromTheMenuAndPlaysInBothPanes() {
        // A diagonal move would cross the next menu item, which closes the submenu.
        robot.clickOn("_File").clickOn("_Samples").clickOn(Sample.CAMPUS.label(), Motion.HORIZONTAL_FIRST);
        awaitTexts(".pane-title", "REAPER", "BUBBLE Rap");
        awaitTexts("#clock", "Day 3 12:00:00");
        robot.clickOn("#play");
        await(() -> explorer.playback.now() > Times.parse("2d12h1min"));
        robot.clickOn("#play");
        awaitTexts("#play", "Play");
        robot.clickOn("#to-end");
        World world = onFx(() -> explorer.current.scenario().world());
        awaitTexts(
                ".score",
                onFx(() -> explorer.current.scenario().protocols()).stream()
                        .map(protocol -> new Simulation(world, protocol.routing())
                                .runTo(world.end())
                                .metrics())
                        .map(metrics -> metrics.delivered() + " of 260 delivered")
                        .toArray(String[]::new));
    }

    @Test
    void aClickOnANodeShowsItsGridsWhichFollowStepsBothWays() {
        robot.clickOn(positionOf("A"));
        await(() ->
                grid("t-frame to D").contains("If A hands a packet to D by slot 2, it reaches D at once, in 1 hop."));
        robot.clickOn(positionOf("C"));
        await(() -> grid("t-frame to D").isBlank());

        robot.clickOn("#step-forward");
        awaitTexts("#clock", "Day 1 06:15:00");
        await(() -> grid("t-frame to D").contains("to A by slot 3, it reaches D 2 slots later, in 2 hops"));
        assertThat(onFx(() -> grid("s-frame received from A"))).contains("by slot 1, it reaches D 1 slot later");
        assertThat(onFx(() -> grid("History and beta-frame with A")))
                .contains("Meeting 2 of a frame with A is expected by the end of slot 3");

        robot.type(KeyCode.RIGHT, 2);
        await(() -> grid("t-frame to D").contains("to B by slot 3, it reaches D 1 slot later"));
        robot.clickOn("#step-back");
        awaitTexts("#clock", "Day 1 07:15:00");
        robot.moveTo(GridProbe.cell(onFx(() -> gridNode("t-frame to D")), 1, 2));
        awaitTexts(
                "#sentence",
                "If C hands a packet to A by slot 3, it reaches D 2 slots later, in 2 hops. It has just changed.");
    }

    @Test
    void theTimelineIsDraggedAndAPacketFollowedFromTheBuffer() {
        Node bar = robot.lookup("#timeline").query();
        Bounds timeline = onFx(() -> bar.localToScreen(bar.getLayoutBounds()));
        robot.drag(new Point2D(timeline.getMinX() + 50, timeline.getCenterY()))
                .dropTo(new Point2D(timeline.getCenterX(), timeline.getCenterY()));
        await(() -> Math.abs(explorer.playback.now() - Times.DAY) < 5 * Times.MINUTE);
        robot.type(KeyCode.LEFT);
        awaitTexts("#clock", "Day 1 23:15:00");
        robot.clickOn(positionOf("B"));
        await(() -> texts(".reason-verdict").toString().contains("goes straight to D"));
        robot.clickOn("#to-packets");
        robot.clickOn(awaitLaidOut("urgent"));
        await(() -> texts(".decision-headline").get(0).matches("B (hands|holds) urgent.* C.*"));
        robot.interact(() -> explorer.playback.seek(Times.DAY + 5 * Times.MINUTE));
        await(() -> explorer.selection.node().get().orElseThrow()
                == explorer.current.scenario().trace().requireNode("C"));
        robot.clickOn("#to-end");
        awaitTexts(".protocol-pane .caption", "urgent was delivered Day 2 01:15: B › C › A › D");
    }

    @Test
    void protocolsAreAddedTunedAndRemovedAtTheSameSnapshot() {
        robot.clickOn("#add-protocol").clickOn("BUBBLE Rap");
        awaitTexts(".pane-title", "REAPER", "BUBBLE Rap");
        robot.clickOn(robot.lookup(".tune").nth(0).queryButton());
        robot.doubleClickOn("#protocols-0-slot").write("7h").clickOn("Apply");
        await(() -> texts(".problem").toString().contains("Slot: a slot of 7h and a frame of 6h do not fit"));
        robot.doubleClickOn("#protocols-0-slot").write("2h").clickOn("Apply");
        awaitTexts(".slot", "frame 2, slot 1/3");
        robot.clickOn(robot.lookup(".remove").nth(0).queryButton());
        awaitTexts(".pane-title", "BUBBLE Rap");
        awaitTexts("#clock", "Day 1 06:00:00");
        await(() -> texts(".card-title").contains("Familiar set (0)"));
        robot.clickOn("#to-end");
        awaitTexts(".chip", "A", "B", "C", "A", "B");
    }

    @Test
    void aBareTraceShowsItsDefaultsAndTheyCanBeChanged(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(folder.resolve("t.dat"), "20 hub x\n4000 hub y\n");
        robot.interact(() -> explorer.opener.open(trace));
        awaitTexts(".heading", "t.dat");
        awaitTexts(".facts .hyperlink", "hub");
        robot.clickOn("#change-scenario").clickOn("#traffic-to").write("x, y").clickOn("Apply");
        awaitTexts(".facts .hyperlink", "x", "y");
    }

    @Test
    void aMalformedFileGetsADialogAndLeavesTheScenarioAsItWas(@TempDir Path folder) throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.txt"), "1 CONN a b up\n2 CONN a b sideways\n");
        robot.interact(() -> explorer.opener.open(bad));
        await(() -> texts(".message-text").toString().contains("bad.txt, line 2: \"sideways\""));
        robot.clickOn("OK").clickOn("#step-forward");
        awaitTexts("#clock", "Day 1 06:15:00");
    }

    @Test
    void aRankingOfZerosHasTheShortestBars() {
        double width = onFx(() -> {
            StateCards cards = new StateCards(new CardContext(explorer.current, explorer.selection, new Palette(), ""));
            cards.display(List.of(new StateView.Ranking("Rank", "", List.of(new StateView.Ranked(0, 0, "0")))));
            return ((Region) cards.lookup(".bar")).getMaxWidth();
        });
        assertThat(width).isEqualTo(1);
    }
}
