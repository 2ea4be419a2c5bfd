package org.dtnexplorer.ui.chart;

import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Palette;

/** A chart for each metric, with every protocol in its pane's colour. */
public final class MetricChartsView extends GridPane {
    public MetricChartsView(Explorer explorer, Palette palette) {
        getStyleClass().add("charts");
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(100.0 / Metric.LIVE.size());
        for (Metric metric : Metric.LIVE) {
            MetricChart chart = new MetricChart(explorer, palette, metric);
            GridPane.setVgrow(chart, Priority.ALWAYS);
            getColumnConstraints().add(column);
            addRow(0, chart);
        }
    }
}
