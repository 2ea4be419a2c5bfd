package org.dtnexplorer.ui.debug;

import java.util.EnumMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.dtnexplorer.ui.chart.Charts;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Tool;
import org.dtnexplorer.ui.paint.Palette;

/** The area below the panes, which shows one debugger tool. Each tool is built on first use. */
public final class Dock extends StackPane {
    private final Map<Tool, Node> built = new EnumMap<>(Tool.class);

    public Dock(Explorer explorer, Palette palette) {
        getStyleClass().add("dock");
        explorer.debugging.tool.subscribe(chosen -> chosen.ifPresent(tool ->
                getChildren().setAll(built.computeIfAbsent(tool, key -> build(key, explorer, palette)))));
    }

    private static Node build(Tool tool, Explorer explorer, Palette palette) {
        return switch (tool) {
            case CHARTS -> new Charts(explorer, palette);
            case PACKETS -> new Tables(explorer).packets();
            case LOSSES -> new LossChart(explorer, palette);
            case JOURNEY -> new JourneyView(explorer, palette);
            case DECISIONS -> new Tables(explorer).decisions();
            case EVENTS -> new Tables(explorer).events();
            case BUFFERS -> new Tables(explorer).buffers();
            case BREAKPOINTS -> new StopsPage(explorer);
        };
    }
}
