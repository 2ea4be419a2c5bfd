package org.dtnexplorer.ui.paint;

import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;

/** Paints on a JavaFX canvas. */
final class CanvasSurface implements Surface {
    private final Canvas canvas;
    private final GraphicsContext pen;
    private final Palette palette;

    CanvasSurface(Canvas canvas, Palette palette) {
        this.canvas = canvas;
        this.palette = palette;
        pen = canvas.getGraphicsContext2D();

        pen.setTextBaseline(VPos.CENTER);
        pen.setLineCap(StrokeLineCap.ROUND);
        pen.setLineJoin(StrokeLineJoin.ROUND);
    }

    void clear() {
        pen.clearRect(0, 0, width(), height());
    }

    @Override
    public double width() {
        return canvas.getWidth();
    }

    @Override
    public double height() {
        return canvas.getHeight();
    }

    @Override
    public Surface ink(Ink ink, double opacity) {
        Color full = palette.colour(ink);
        Color colour = opacity >= 1
                ? full
                : Color.color(full.getRed(), full.getGreen(), full.getBlue(), Math.max(0, opacity) * full.getOpacity());
        pen.setFill(colour);
        pen.setStroke(colour);
        return this;
    }

    @Override
    public void fillBox(double x, double y, double width, double height, double corner) {
        if (corner == 0) {
            pen.fillRect(x, y, width, height);
        } else {
            pen.fillRoundRect(x, y, width, height, 2 * corner, 2 * corner);
        }
    }

    @Override
    public void strokeBox(double x, double y, double width, double height, double corner, double thickness) {
        pen.setLineWidth(thickness);
        pen.strokeRoundRect(x, y, width, height, 2 * corner, 2 * corner);
    }

    @Override
    public void fillCircle(double x, double y, double radius) {
        pen.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void strokeArc(double x, double y, double radius, double share, double thickness) {
        pen.setLineWidth(thickness);
        if (share >= 1) {
            pen.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
        } else {
            pen.strokeArc(x - radius, y - radius, 2 * radius, 2 * radius, 90, -360 * share, ArcType.OPEN);
        }
    }

    @Override
    public void line(double thickness, double... points) {
        pen.setLineWidth(thickness);
        trace(points);
        pen.stroke();
    }

    @Override
    public void fillPolygon(double... points) {
        trace(points);
        pen.fill();
    }

    private void trace(double[] points) {
        pen.beginPath();
        pen.moveTo(points[0], points[1]);
        for (int at = 2; at < points.length; at += 2) {
            pen.lineTo(points[at], points[at + 1]);
        }
    }

    @Override
    public void text(String text, double x, double y, Align align, Lettering lettering) {
        pen.setFont(palette.font(lettering));
        pen.fillText(text, align == Align.LEFT ? x : align.left(x, textWidth(text, lettering)), Math.rint(y));
    }

    @Override
    public double textWidth(String text, Lettering lettering) {
        return palette.textWidth(text, lettering);
    }
}
