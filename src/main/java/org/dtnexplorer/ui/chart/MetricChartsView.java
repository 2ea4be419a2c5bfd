package org.dtnexplorer.ui.chart;

import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.dtnexplorer.sim.Measure;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Palette;

/** A chart for each metric, with every protocol in its pane's colour. */
public final class MetricChartsView extends GridPane {
    public MetricChartsView(Explorer explorer, Palette palette) {
        getStyleClass().add("charts");
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(100.0 / Measure.values().length);
        for (Measure measure : Measure.values()) {
            MetricChart chart = new MetricChart(explorer, palette, measure);
            GridPane.setVgrow(chart, Priority.ALWAYS);
            getColumnConstraints().add(column);
            addRow(0, chart);
        }
    }
}
