package org.dtnexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.dtnexplorer.chart.DataSeries;
import org.dtnexplorer.chart.Plot;
import org.dtnexplorer.ui.chart.FigureView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentWindowTest extends WindowFixture {
    @Test
    void aReadySweepFillsInTheFormByLabelsAndRuns(@TempDir Path folder) {
        robot.clickOn("#workspace-experiment");
        robot.interact(
                () -> robot.lookup("#sweep-folder").queryTextInputControl().setText(folder.toString()));
        robot.clickOn(robot.lookup(".ready-sweeps").lookup("Buffer").queryButton());
        awaitTexts(".pace", "20 of 20 runs");
        assertThat(robot.lookup(".varied-key").queryComboBox().getEditor().getText())
                .isEqualTo("Buffer");
    }

    @Test
    void aSweepIsSetUpAndRunAndOneOfItsRunsOpened(@TempDir Path folder) {
        robot.clickOn("#workspace-experiment");
        robot.interact(
                () -> robot.lookup("#sweep-folder").queryTextInputControl().setText(folder.toString()));
        robot.clickOn(robot.lookup(".varied-key").nth(1).queryComboBox().getEditor())
                .write("link.rate");
        robot.clickOn(robot.lookup(".varied-values").nth(1).queryTextInputControl())
                .write("1, 1Mbps")
                .clickOn("#start-sweep");
        awaitTexts(".pace", "20 of 20 runs");
        FigureView chart = robot.lookup("#chart-delivery").queryAs(FigureView.class);
        await(() -> ((Plot) chart.figure().orElseThrow())
                .series().get(0).points().stream()
                        .map(DataSeries.Point::y)
                        .toList()
                        .equals(List.of(0.0, 1.0)));
        robot.clickOn(onFx(() -> chart.screenPosition(new Plot.PointIndex(0, 0))))
                .clickOn("Seed 3: 0%");
        awaitTexts(".heading", "Run 5: seed=3, link.rate=1");
        robot.clickOn("#to-end");
        awaitTexts(".score", "0 of 4 delivered");
    }
}
