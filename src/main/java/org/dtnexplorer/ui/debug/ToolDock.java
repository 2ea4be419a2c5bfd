package org.dtnexplorer.ui.debug;

import java.util.EnumMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.dtnexplorer.ui.chart.MetricChartsView;
import org.dtnexplorer.ui.model.DockTab;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Palette;

/** The area below the panes, which shows one debugger tool. Each tool is built on first use. */
public final class ToolDock extends StackPane {
    private final Map<DockTab, Node> built = new EnumMap<>(DockTab.class);

    public ToolDock(Explorer explorer, Palette palette) {
        getStyleClass().add("dock");
        explorer.debugger.tool.subscribe(chosen -> chosen.ifPresent(tool ->
                getChildren().setAll(built.computeIfAbsent(tool, key -> build(key, explorer, palette)))));
    }

    private static Node build(DockTab tool, Explorer explorer, Palette palette) {
        return switch (tool) {
            case CHARTS -> new MetricChartsView(explorer, palette);
            case PACKETS -> new DebugTables(explorer).packets();
            case LOSSES -> new LossChart(explorer, palette);
            case JOURNEY -> new JourneyView(explorer, palette);
            case DECISIONS -> new DebugTables(explorer).decisions();
            case EVENTS -> new DebugTables(explorer).events();
            case BUFFERS -> new DebugTables(explorer).buffers();
            case BREAKPOINTS -> new BreakpointsPage(explorer);
        };
    }
}
