package org.dtnexplorer.ui.chart;

import java.util.List;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.render.ChartPainter;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;

/** A live chart of one metric, from the start of traffic to the current time. */
public final class MetricChart extends CanvasView {
    private final CurrentComparison current;
    private final PlaybackViewModel playback;
    private final Metric metric;

    /** What was last painted, since most frames change nothing here. */
    private List<Object> painted = List.of();

    private MetricChart(CurrentComparison current, PlaybackViewModel playback, Palette palette, Metric metric) {
        super(palette, "measure");
        this.current = current;
        this.playback = playback;
        this.metric = metric;
        Tooltip.install(this, new Tooltip(metric.live.description()));
        playback.onSnapshot(snapshot -> {
            List<String> values = ChartPainter.values(metric, snapshot);
            // While playing, the axis advances once per sample. When paused, it must be exact.
            long tick =
                    playback.playing().get() ? snapshot.runs().get(0).samples().size() : snapshot.time();
            List<Object> content = List.of(current.comparison(), values, tick);
            if (!content.equals(painted)) {
                painted = content;
                setAccessibleText(metric.live.title() + ": " + String.join(", ", values));
                repaint();
            }
        });
    }

    /** A row with a chart for each metric. */
    public static GridPane all(CurrentComparison current, PlaybackViewModel playback, Palette palette) {
        GridPane charts = Controls.styled(Controls.evenGrid(Metric.LIVE.size(), 1), "charts");
        for (Metric metric : Metric.LIVE) {
            charts.addRow(0, new MetricChart(current, playback, palette, metric));
        }
        return charts;
    }

    @Override
    protected void paint(Surface surface) {
        playback.snapshot()
                .get()
                .ifPresent(snapshot -> new ChartPainter(current.comparison(), metric).paint(surface, snapshot));
    }
}
