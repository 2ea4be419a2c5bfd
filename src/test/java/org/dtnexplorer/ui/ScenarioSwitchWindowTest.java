package org.dtnexplorer.ui;

import org.dtnexplorer.scenario.Sample;
import org.junit.jupiter.api.Test;

class ScenarioSwitchWindowTest extends WindowFixture {
    @Test
    void aGridOfALargerScenarioIsNotPaintedWithTheNamesOfTheNext() {
        robot.interact(() -> explorer.opener.open(Sample.TIMETABLE));
        await(() -> grid("t-frame to D").contains("to 19"));
        robot.interact(() -> explorer.opener.open(Sample.TWO_COMMUNITIES));
        await(() -> explorer.current.scenario().trace().nodeCount() == 7);
        robot.interact(explorer.study::showAllGrids);
        robot.interact(explorer.study::close);
        await(() -> robot.lookup(".inspector").tryQuery().isPresent());
    }
}
