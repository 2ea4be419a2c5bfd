package org.dtnexplorer.ui.paint;

import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;

/** A region that shows a picture, and paints it again when its size or the theme changes. */
public abstract class CanvasView extends Region {
    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface;
    private final ChangeListener<Number> onRestyle = (revision, before, after) -> repaint();

    protected CanvasView(Palette palette, String styleClass) {
        surface = new CanvasSurface(canvas, palette);
        canvas.setManaged(false);
        getChildren().add(canvas);
        getStyleClass().addAll("drawing", styleClass);
        sceneProperty().subscribe((before, scene) -> repaint());
        palette.revision().addListener(new WeakChangeListener<>(onRestyle));
    }

    protected abstract void paint(Surface surface);

    /** Paints a message in the middle, in place of a picture. */
    protected static void paintPlaceholder(Surface surface, String text) {
        surface.colour(ColourRole.MUTED)
                .text(text, surface.width() / 2, surface.height() / 2, Surface.Align.CENTRE, TextStyle.SMALL);
    }

    public final void repaint() {
        if (getScene() != null && canvas.getWidth() > 0 && canvas.getHeight() > 0) {
            surface.clear();
            paint(surface);
        }
    }

    @Override
    protected final void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            repaint();
        }
    }
}
