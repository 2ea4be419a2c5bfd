package org.dtnexplorer.ui;

import java.util.Map;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.apache.commons.lang3.EnumUtils;
import org.dtnexplorer.graphics.Theme;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Tool;

/** Saves and restores the window's position, size, theme and dock tab. */
final class Layout {
    private static final double MIN_WIDTH = 1200;
    private static final double MIN_HEIGHT = 640;
    private static final double USUAL_WIDTH = 1600;
    private static final double USUAL_HEIGHT = 900;

    private final Stage stage;
    private final Explorer explorer;
    private final Memory memory;

    Layout(Stage stage, Explorer explorer, Memory memory) {
        this.stage = stage;
        this.explorer = explorer;
        this.memory = memory;
    }

    void restore() {
        double x = memory.number("x", -Double.MAX_VALUE, Double.MAX_VALUE, Double.NaN);
        double y = memory.number("y", -Double.MAX_VALUE, Double.MAX_VALUE, Double.NaN);
        // The screen that it was on, such as a projector, may be disconnected.
        Optional<Screen> last = Screen.getScreens().stream()
                .filter(each -> each.getVisualBounds().contains(x, y))
                .findFirst();
        Rectangle2D screen = last.orElseGet(Screen::getPrimary).getVisualBounds();
        stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
        stage.setWidth(memory.number(
                "width", stage.getMinWidth(), screen.getWidth(), Math.min(USUAL_WIDTH, screen.getWidth())));
        stage.setHeight(memory.number(
                "height", stage.getMinHeight(), screen.getHeight(), Math.min(USUAL_HEIGHT, screen.getHeight())));
        if (last.isPresent()) {
            stage.setX(x);
            stage.setY(y);
        }
        stage.setMaximized(Boolean.parseBoolean(memory.text("maximized", "true")));
        explorer.theme.set(EnumUtils.getEnum(Theme.class, memory.text("theme", ""), Theme.LIGHT));
        explorer.debugging.tool.set(
                Optional.ofNullable(EnumUtils.getEnum(Tool.class, memory.text("dock", Tool.CHARTS.name()))));
    }

    void keep() {
        if (!stage.isFullScreen()) {
            memory.put("maximized", stage.isMaximized());
        }
        if (!stage.isFullScreen() && !stage.isMaximized()) {
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach(memory::put);
        }
        memory.put("theme", explorer.theme.get());
        if (explorer.teaching.place().get().isEmpty()) {
            memory.put("dock", explorer.debugging.tool.get().map(Tool::name).orElse(""));
        }
        memory.store();
    }
}
