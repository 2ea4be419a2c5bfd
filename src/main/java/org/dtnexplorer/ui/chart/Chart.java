package org.dtnexplorer.ui.chart;

import java.util.List;
import javafx.scene.control.Tooltip;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.render.ChartPainter;
import org.dtnexplorer.sim.Measure;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Drawing;
import org.dtnexplorer.ui.paint.Palette;

/** A live chart of one metric, from the start of traffic to the current time. */
final class Chart extends Drawing {
    private final Explorer explorer;
    private final Measure measure;

    /** What was last painted, since most frames change nothing here. */
    private List<Object> painted = List.of();

    Chart(Explorer explorer, Palette palette, Measure measure) {
        super(palette, "measure");
        this.explorer = explorer;
        this.measure = measure;
        Tooltip.install(this, new Tooltip(measure.meaning()));
        explorer.onMoment(moment -> {
            List<String> values = ChartPainter.values(measure, moment);
            // While playing, the axis advances once per sample. When paused, it must be exact.
            long tick = explorer.playback.playing.get()
                    ? moment.runs().get(0).samples().size()
                    : moment.time();
            List<Object> content = List.of(explorer.opened().get(), values, tick);
            if (!content.equals(painted)) {
                painted = content;
                setAccessibleText(measure.title() + ": " + String.join(", ", values));
                repaint();
            }
        });
    }

    @Override
    protected void paint(Surface surface) {
        explorer.playback
                .moment()
                .get()
                .ifPresent(moment -> new ChartPainter(explorer.opened().get(), measure).paint(surface, moment));
    }
}
