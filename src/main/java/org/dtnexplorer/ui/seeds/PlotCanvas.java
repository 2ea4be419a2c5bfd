package org.dtnexplorer.ui.seeds;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.chart.CompactPlot;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;

/** A plot in which a click picks an x value. */
final class PlotCanvas extends CanvasView {
    private Optional<CompactPlot> plot = Optional.empty();

    /** {@code describe} gives the tooltip for an x value. */
    PlotCanvas(String id, Palette palette, DoubleConsumer onPick, DoubleFunction<String> describe) {
        super(palette, "seeds-plot");
        setId(id);
        Controls.pointerTooltip(
                this,
                event -> valueAt(event).stream().mapToObj(describe).findFirst().orElse(""));
        setOnMouseMoved(event -> setCursor(valueAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        setOnMouseClicked(event -> valueAt(event).ifPresent(onPick));
    }

    private OptionalDouble valueAt(MouseEvent event) {
        return plot.map(shown -> shown.valueAt(event.getX(), getWidth())).orElse(OptionalDouble.empty());
    }

    Optional<CompactPlot> plot() {
        return plot;
    }

    void display(Optional<CompactPlot> next) {
        plot = next;
        repaint();
    }

    @Override
    protected void paint(Surface surface) {
        plot.ifPresentOrElse(
                shown -> shown.paint(surface, 0), () -> paintPlaceholder(surface, "No run has finished yet"));
    }
}
