package org.dtnexplorer.ui.chart;

import java.util.List;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.render.ChartPainter;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.DockViewModel;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;

/** A live chart of the chosen metric, from the start of traffic to the current time. */
public final class MetricChart extends CanvasView {
    private final CurrentComparison current;
    private final PlaybackViewModel playback;
    private final DockViewModel dock;

    /** What was last painted, since most frames change nothing here. */
    private List<Object> painted = List.of();

    public MetricChart(CurrentComparison current, PlaybackViewModel playback, DockViewModel dock, Palette palette) {
        super(palette, "measure");
        this.current = current;
        this.playback = playback;
        this.dock = dock;
        setId("live-chart");
        playback.onSnapshot(this::update);
        dock.metric().subscribe(() -> playback.snapshot().get().ifPresent(this::update));
    }

    private ChartPainter painter() {
        return new ChartPainter(current.comparison(), dock.metric().get());
    }

    private void update(Snapshot snapshot) {
        ChartPainter painter = painter();
        List<String> names = painter.lineNames(snapshot);
        // While playing, the axis advances once per sample. When paused, it must be exact.
        long tick = playback.playing().get() ? snapshot.runs().get(0).samples().size() : snapshot.time();
        List<Object> content = List.of(painter, names, tick);
        if (!content.equals(painted)) {
            painted = content;
            setAccessibleText(painter.metric().live.title() + ": " + String.join(", ", names));
            repaint();
        }
    }

    @Override
    protected void paint(Surface surface) {
        playback.snapshot().get().ifPresent(snapshot -> painter().paint(surface, snapshot));
    }
}
