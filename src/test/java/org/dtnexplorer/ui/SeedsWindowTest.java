package org.dtnexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.scene.input.KeyCode;
import org.dtnexplorer.experiment.SeedRun;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.ui.seeds.SeedsProbe;
import org.junit.jupiter.api.Test;

class SeedsWindowTest extends WindowFixture {
    private void awaitRun(long seed, double punctuality) {
        await(() -> SeedRun.of(explorer.current.scenario()).equals(new SeedRun(seed, OptionalDouble.of(punctuality))));
    }

    private void clickPlot(String query, double value) {
        robot.clickOn(onFx(() -> SeedsProbe.positionOf(robot.lookup(query).query(), value)));
    }

    @Test
    void theVerdictLeadsToChartsThatSetTheSeedAndThePunctuality() {
        robot.interact(() -> explorer.opener.open(Scenario.load(SeedsProbe.smallTimetable())));
        awaitRun(1, 1);
        robot.interact(() -> explorer.dock.selectTab(Optional.empty()));
        robot.clickOn(awaitLaidOut("#verdict"));
        await(() -> texts("#verdict").get(0).startsWith("Over 10 seeds"));
        awaitLaidOut("#seeds-plot");

        clickPlot("#seeds-plot", 3);
        awaitRun(4, 1);
        await(() -> texts("#standing").get(0).startsWith("Seed 4 "));
        clickPlot("#punctuality-plot", 0.5);
        awaitRun(4, 0.5);
        awaitTexts("#punctuality-value", "50%");

        robot.interact(() -> robot.lookup("#speed").query().requestFocus());
        robot.push(KeyCode.TAB).push(KeyCode.LEFT);
        awaitRun(4, 0.45);
        assertThat(onFx(() -> explorer.editor.draft().get().isModified())).isFalse();
    }
}
