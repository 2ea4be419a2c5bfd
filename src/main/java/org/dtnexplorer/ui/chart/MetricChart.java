package org.dtnexplorer.ui.chart;

import java.util.List;
import javafx.scene.control.Tooltip;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.render.ChartPainter;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;

/** A live chart of one metric, from the start of traffic to the current time. */
final class MetricChart extends CanvasView {
    private final Explorer explorer;
    private final Metric metric;

    /** What was last painted, since most frames change nothing here. */
    private List<Object> painted = List.of();

    MetricChart(Explorer explorer, Palette palette, Metric metric) {
        super(palette, "measure");
        this.explorer = explorer;
        this.metric = metric;
        Tooltip.install(this, new Tooltip(metric.live.description()));
        explorer.onSnapshot(snapshot -> {
            List<String> values = ChartPainter.values(metric, snapshot);
            // While playing, the axis advances once per sample. When paused, it must be exact.
            long tick = explorer.playback.playing.get()
                    ? snapshot.runs().get(0).samples().size()
                    : snapshot.time();
            List<Object> content = List.of(explorer.comparison().get(), values, tick);
            if (!content.equals(painted)) {
                painted = content;
                setAccessibleText(metric.live.title() + ": " + String.join(", ", values));
                repaint();
            }
        });
    }

    @Override
    protected void paint(Surface surface) {
        explorer.playback
                .snapshot()
                .get()
                .ifPresent(snapshot -> new ChartPainter(explorer.comparison().get(), metric).paint(surface, snapshot));
    }
}
