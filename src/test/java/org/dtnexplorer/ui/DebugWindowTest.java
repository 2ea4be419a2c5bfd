package org.dtnexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.TableRow;
import javafx.scene.input.Clipboard;
import org.dtnexplorer.debug.Divergence;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.LossCause;
import org.dtnexplorer.debug.PacketHistory;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.debug.LossProbe;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

/** Follows a user through the debugger. */
class DebugWindowTest extends WindowFixture {
    private void openCampus() {
        robot.interact(() -> explorer.opener.open(Sample.CAMPUS));
        awaitTexts("#clock", "Day 3 12:00:00");
    }

    private void choose(String picker, String start) {
        await(() -> robot.lookup(picker).queryAs(Picker.class).getItems().stream()
                .anyMatch(item -> item.startsWith(start)));
        robot.clickOn(picker)
                .clickOn((Node node) -> node instanceof ListCell<?> cell
                        && cell.getListView() != null
                        && cell.getIndex() >= 0
                        && !(cell.getParent() instanceof ComboBox<?>)
                        && String.valueOf(cell.getText()).startsWith(start));
    }

    private Node firstRow() {
        await(() -> !texts(".rows .hyperlink").isEmpty());
        return robot.lookup(".table-row-cell")
                .match((TableRow<?> row) -> row.getIndex() == 0)
                .query();
    }

    @Test
    void aPacketThatOnlyReaperDeliveredIsTracedToWhereTheProtocolsPart() {
        openCampus();
        robot.clickOn("#tool-packets");
        choose("#packet-set", "Delivered by REAPER, not by BUBBLE Rap");
        await(() -> !texts(".row-count").equals(List.of("260 packets")));
        robot.clickOn(firstRow());
        await(() -> texts(".fate").size() == 2);
        assertThat(onFx(() -> texts(".fate")))
                .satisfiesExactly(
                        reaper -> assertThat(reaper).startsWith("Delivered"),
                        bubble -> assertThat(bubble).doesNotStartWith("Delivered"));

        Journey journey = onFx(() -> explorer.debugger.journey().get().orElseThrow());
        Divergence divergence = journey.divergences().get(0);
        robot.clickOn(".to-parting");
        await(() -> explorer.playback.now() == divergence.time());
        assertThat(onFx(() -> texts(".parting-side .reason-verdict")))
                .satisfiesExactly(
                        reaper -> assertThat(reaper).contains("route"),
                        bubble -> assertThat(bubble).contains("ranks higher"));
        assertThat(onFx(() -> texts(".parting-side .reason-rows .label")))
                .contains("Best route", "Deadline")
                .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains("communit"));
        assertThat(onFx(() -> texts(".side-action")))
                .filteredOn(reason -> reason.startsWith("Sends it"))
                .hasSize(1);

        robot.clickOn("#tool-log").clickOn(awaitLaidOut("#tool-breakpoints"));
        choose("#break-protocol", "BUBBLE Rap");
        robot.clickOn("#add-breakpoint").clickOn("#to-end");
        awaitTexts("#clock", "Day 8 00:00:00");
        List<PacketHistory.CompletedHop> hops = journey.packetHistories().get(1).hops();
        awaitTexts(".hits", Numbers.count(hops.size(), "hit"));
        robot.clickOn("#previous-breakpoint");
        await(() -> explorer.playback.now() == hops.get(hops.size() - 1).arrived());
        assertThat(onFx(() -> texts(".status").get(0)))
                .startsWith("BUBBLE Rap: ")
                .contains("hands " + journey.packet().id() + " to");
    }

    @Test
    void aForkLosesAPacketThatItsParentDeliversAndTheChartListsIt() {
        robot.interact(() -> explorer.playback.seek(Times.DAY));
        awaitTexts("#clock", "Day 2 00:00:00");
        robot.clickOn(".fork").clickOn("Cut a contact…").clickOn("Apply");
        awaitTexts(".pane-title", "REAPER", "Fork 1 of REAPER");
        robot.clickOn("#to-end");
        awaitTexts(".score", "4 of 4 delivered", "3 of 4 delivered");
        robot.clickOn("#tool-losses");
        Node chart = robot.lookup(".losses").query();
        await(() -> "Fork 1 of REAPER, No path existed: 1".equals(chart.getAccessibleText()));
        robot.clickOn(onFx(() -> LossProbe.bar(chart, 1, LossCause.NO_PATH)));
        awaitTexts(".row-count", "1 packet");
        robot.clickOn(firstRow());
        awaitTexts(".packet-page .heading", "urgent");
    }

    @Test
    void anEmptyJourneyOffersPackets() {
        robot.clickOn("#tool-journey").clickOn(awaitLaidOut("#offer-lost"));
        awaitTexts("#offer-answer", "No packet is lost in this run.");
        robot.clickOn("#offer-delivered");
        await(() -> String.valueOf(robot.lookup(".journey").query().getAccessibleText())
                .startsWith("The journey of "));
    }

    @Test
    void eventsAreFilteredSortedCopiedAndGoneTo() {
        robot.clickOn("#tool-log").clickOn(awaitLaidOut(".filter")).write("delivered node:A");
        await(() -> texts(".row-count").get(0).startsWith("2 of "));
        robot.clickOn("Time").clickOn("Time").clickOn(".copy");
        awaitTexts(".status", "Copied 2 rows.");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()).lines())
                .containsExactly(
                        "Time (s)\tEvent\tNode\tPeer\tPacket\tNote",
                        "90900.004\tdelivered\tA\tD\turgent\t",
                        "69300.004\tdelivered\tA\tD\tfirst\t");
        robot.clickOn(robot.point(firstRow()).atPosition(0.05, 0.5));
        awaitTexts("#clock", "Day 2 01:15:00");
    }

    @Test
    void aProtocolThatThrowsStopsOnlyItsOwnPane() {
        Scenario sound = Scenario.load(Sample.PAPER_EXAMPLE.document());
        Routing faulty = node -> (packet, peer) -> {
            throw new ArithmeticException("no rank for " + node.nameOf(peer));
        };
        ConfiguredProtocol reaper = sound.protocols().get(0);
        Scenario scenario = new Scenario(
                sound.document(),
                "",
                "",
                sound.source(),
                sound.defaults(),
                sound.world(),
                List.of(new ConfiguredProtocol("Mine", reaper.choice(), faulty), reaper),
                List.of(),
                Map.of(),
                sound.view());
        robot.interact(() -> {
            stop();
            show(scenario);
        });
        robot.clickOn("#to-end");
        awaitTexts(".score", "0 of 1 delivered", "4 of 4 delivered");
        assertThat(onFx(() -> texts(".protocol-pane .caption").get(0)))
                .startsWith("Stopped at Day 1 18:15:00: ArithmeticException: no rank for A (DebugWindowTest.java:");
        robot.clickOn("Inspect");
        awaitTexts(".dialog-title", "Mine threw at node C");
        robot.clickOn("OK").clickOn(tab("Node"));
        await(() -> texts(".packet-name").equals(List.of("first")));
        robot.clickOn("#step-back");
        awaitTexts(".protocol-pane .caption", "", "");
    }
}
