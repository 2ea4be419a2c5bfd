package org.dtnexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.graphics.Theme;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.ui.inspector.GridProbe;
import org.dtnexplorer.ui.model.DockTab;
import org.dtnexplorer.ui.model.Workspace;
import org.junit.jupiter.api.Test;

class ClassroomWindowTest extends WindowFixture {
    private boolean shows(String query) {
        return robot.lookup(query).match(Node::isVisible).tryQuery().isPresent();
    }

    private Bounds ring() {
        return robot.bounds(robot.lookup(".spotlight").<Node>query()).query();
    }

    @Test
    void aStudentPredictsACellAndTheRunAnswers() {
        robot.clickOn("Lessons").clickOn("3  t-frames and s-frames");
        awaitTexts(".lesson-count", "1 of 7");
        robot.moveTo(awaitLaidOut("base station"));
        await(() -> Window.getWindows().stream()
                .anyMatch(shown -> shown instanceof Tooltip tip
                        && tip.getText().startsWith("base station: A node that collects")));
        robot.clickOn("#lesson-next").clickOn("#lesson-next");
        await(() -> shows(".spotlight") && ring().contains(GridProbe.cell(gridNode("t-frame to D"), 1, 0)));
        assertThat(ring().getWidth()).isLessThan(70);
        robot.clickOn(robot.lookup(".choice").lookup("4").queryButton());
        awaitTexts(".lesson-verdict", "Not 4. The run says: 1");
        await(() -> grid("t-frame to D").contains("to A by slot 1, it reaches D 1 slot later"));
        robot.clickOn("#lesson-back")
                .clickOn("#lesson-next")
                .clickOn(robot.lookup(".choice").lookup("1").queryButton());
        awaitTexts(".lesson-verdict", "Right: 1");
    }

    @Test
    void presentingShowsALargeScoreUntilEscape() {
        robot.clickOn("#dismiss-hint").clickOn("#to-end").push(KeyCode.ESCAPE).push(KeyCode.F5);
        await(() -> shows(".share") && !shows(".dock-tabs") && !shows(".inspector"));
        awaitTexts(".share", "100%");
        assertThat(robot.lookup(".share").queryLabeled().getFont().getSize()).isGreaterThan(60);
        robot.push(KeyCode.ESCAPE);
        await(() -> !shows(".share") && shows(".inspector"));
    }

    @Test
    void aClickerStepsTheClockFromAnyFieldAndTurnsALessonsPagesWhilePresenting() {
        robot.clickOn("#tool-log").clickOn(awaitLaidOut(".filter")).push(KeyCode.PAGE_DOWN);
        awaitTexts("#clock", "Day 1 06:15:00");
        robot.clickOn("Lessons").clickOn("3  t-frames and s-frames");
        await(() -> explorer.lessons.position().get().isPresent());
        robot.push(KeyCode.F5).push(KeyCode.PAGE_DOWN).push(KeyCode.PAGE_DOWN).push(KeyCode.PAGE_UP);
        await(() -> explorer.lessons.position().get().orElseThrow().index() == 1);
        assertThat(explorer.viewState.presenting().get()).isTrue();
    }

    @Test
    void theNextWindowIsAsTheLastWasLeft() {
        assertThat(shows(".hint")).isTrue();
        robot.clickOn("#dismiss-hint").clickOn("#tool-losses").push(KeyCode.CONTROL, KeyCode.D);
        robot.interact(() -> {
            stop();
            show(explorer.current.scenario());
        });
        assertThat(shows(".hint")).isFalse();
        assertThat(explorer.viewState.theme().get()).isEqualTo(Theme.DARK);
        assertThat(explorer.dock.tab().get()).contains(DockTab.LOSSES);
    }

    @Test
    void everyControlHasAName() {
        List<Runnable> screens = new ArrayList<>();
        Stream.of(DockTab.values()).forEach(tool -> screens.add(() -> explorer.dock.showTab(Optional.of(tool))));
        Stream.of(StudyTopic.values())
                .forEach(topic -> screens.add(() -> explorer.study.showTopic(Optional.of(topic))));
        Stream.of(Workspace.values())
                .forEach(workspace -> screens.add(() -> explorer.viewState.showWorkspace(workspace)));
        Set<String> nameless = new TreeSet<>();
        for (Runnable screen : screens) {
            robot.interact(screen);
            await(() -> explorer.jobs.activity().get().isEmpty()
                    && explorer.playback
                            .snapshot()
                            .get()
                            .orElseThrow()
                            .request()
                            .query()
                            .equals(explorer.selection.studyQuery().get()));
            robot.interact(() -> robot.lookup(
                            (Node node) -> node instanceof Control && node.isFocusTraversable() && !hasName(node))
                    .queryAll()
                    .forEach(node -> nameless.add(node.getClass().getSimpleName() + " #" + node.getId() + " "
                            + node.getStyleClass() + " in " + node.getParent().getStyleClass())));
        }
        assertThat(nameless).isEmpty();
    }

    private static boolean hasName(Node control) {
        return StringUtils.isNotBlank(control.getAccessibleText())
                || (control instanceof Labeled labeled && StringUtils.isNotBlank(labeled.getText()))
                || control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null
                || (control.getParent() instanceof ComboBox<?> owner && hasName(owner));
    }
}
