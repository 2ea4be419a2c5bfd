package org.dtnexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.ui.graph.GraphProbe;
import org.dtnexplorer.ui.model.Explorer;
import org.junit.jupiter.api.BeforeEach;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** A window on the paper's example, and ways to read it once it has caught up. */
abstract class WindowFixture extends ApplicationTest {
    final FxRobot robot = this;
    final WindowPreferences preferences = new WindowPreferences(Optional.empty());
    Explorer explorer;

    @Override
    public void start(Stage primary) {
        show(Scenario.load(Sample.PAPER_EXAMPLE.document()));
    }

    void show(Scenario scenario) {
        MainWindow window = new MainWindow(new Stage(), Comparison.of(scenario), scenario.view(), preferences);
        explorer = window.explorer();
        window.stage().show();
    }

    @BeforeEach
    void awaitFirstSnapshot() {
        awaitTexts("#clock", "Day 1 06:00:00");
    }

    @Override
    public void stop() {
        List.copyOf(Window.getWindows()).forEach(Window::hide);
    }

    static <T> T onFx(Callable<T> query) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(query));
    }

    private static boolean comesTrue(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(15, TimeUnit.SECONDS, () -> onFx(condition));
            WaitForAsyncUtils.waitForFxEvents();
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    static void await(Callable<Boolean> condition) {
        assertThat(comesTrue(condition)).isTrue();
    }

    void awaitTexts(String query, String... expected) {
        if (!comesTrue(() -> texts(query).equals(List.of(expected)))) {
            assertThat(onFx(() -> texts(query))).containsExactly(expected);
        }
    }

    List<String> texts(String query) {
        return robot.lookup(query).queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList();
    }

    Node gridNode(String title) {
        return robot.lookup(".grid").queryAll().stream()
                .filter(grid -> String.valueOf(grid.getAccessibleText()).startsWith(title))
                .findFirst()
                .orElse(null);
    }

    /** What a grid says of its cells, as a screen reader would hear it. */
    String grid(String title) {
        Node grid = gridNode(title);
        return grid == null ? "no such grid" : grid.getAccessibleText().substring(title.length() + 1);
    }

    Point2D positionOf(String node) {
        return onFx(() -> GraphProbe.positionOf(
                robot.lookup(".graph").query(),
                explorer.current.scenario().source().node(node)));
    }

    Node tab(String title) {
        return robot.lookup(".tab-label")
                .match((Label label) -> label.getText().equals(title))
                .query();
    }

    /** A control that is on show and has its place, which one in a list gets only some pulses after it is made. */
    Node awaitLaidOut(String query) {
        Callable<Optional<Node>> found = () -> robot.lookup(query)
                .match((Node node) -> Stream.iterate(node, Objects::nonNull, Node::getParent)
                        .allMatch(
                                each -> each.isVisible() && !(each instanceof Parent parent && parent.isNeedsLayout())))
                .tryQuery();
        AtomicReference<Node> settled = new AtomicReference<>();
        await(() -> found.call()
                .map(node -> {
                    settled.set(node);
                    return true;
                })
                .orElse(false));
        return settled.get();
    }
}
