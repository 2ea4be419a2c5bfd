package org.dtnexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javafx.scene.Node;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.ui.model.DockTab;
import org.dtnexplorer.units.Keywords;
import org.junit.jupiter.api.Test;

/** The window on a screen of 1280 by 720. */
class ProjectorWindowTest extends WindowFixture {
    private static final int TITLE_BAR = 28;

    @Test
    void theGraphKeepsItsHeightWhateverTheDockShows() {
        robot.interact(() -> {
            Window window = robot.lookup("#play").query().getScene().getWindow();
            ((Stage) window).setMaximized(false);
            window.setWidth(1280);
            window.setHeight(720 - TITLE_BAR);
            explorer.opener.open(Sample.TIMETABLE);
        });
        awaitTexts(".pane-title", "REAPER", "BUBBLE Rap");
        robot.interact(() -> explorer.selection.selectPacket(
                explorer.current.scenario().world().traffic().packets().get(0)));
        await(() -> !texts(".protocol-pane .caption").contains(""));
        for (DockTab tab : DockTab.values()) {
            robot.interact(() -> explorer.dock.showTab(Optional.of(tab)));
            awaitLaidOut(".dock");
            Node graph = awaitLaidOut(".graph");
            assertThat(graph.getScene().getHeight()).isEqualTo(720 - TITLE_BAR);
            assertThat(onFx(() -> graph.getLayoutBounds().getHeight()))
                    .as(tab.title())
                    .isGreaterThanOrEqualTo(tab.group() == DockTab.Group.CHARTS ? 420 : 300);
        }
    }

    @Test
    void theLiveChartNamesItsLinesAndShowsTheChosenMetric() {
        robot.clickOn("#to-end");
        Node chart = awaitLaidOut("#live-chart");
        await(() -> "Delivered: REAPER 100.0%".equals(chart.getAccessibleText()));
        robot.clickOn("#chart-" + Keywords.of(Metric.TX_PER_PACKET));
        await(() -> chart.getAccessibleText().startsWith(Metric.TX_PER_PACKET.live.title() + ": REAPER "));
    }
}
