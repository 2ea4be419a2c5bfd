package org.dtnexplorer.ui.paint;

import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;

/** Paints on a JavaFX canvas. */
final class CanvasSurface implements Surface {
    private final Canvas canvas;
    private final GraphicsContext graphics;
    private final Palette palette;

    CanvasSurface(Canvas canvas, Palette palette) {
        this.canvas = canvas;
        this.palette = palette;
        graphics = canvas.getGraphicsContext2D();

        graphics.setTextBaseline(VPos.CENTER);
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
    }

    void clear() {
        graphics.clearRect(0, 0, width(), height());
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
    public Surface colour(ColourRole role, double opacity) {
        Color full = palette.colour(role);
        Color colour = opacity >= 1
                ? full
                : Color.color(full.getRed(), full.getGreen(), full.getBlue(), Math.max(0, opacity) * full.getOpacity());
        graphics.setFill(colour);
        graphics.setStroke(colour);
        return this;
    }

    @Override
    public void fillBox(double x, double y, double width, double height, double corner) {
        if (corner == 0) {
            graphics.fillRect(x, y, width, height);
        } else {
            graphics.fillRoundRect(x, y, width, height, 2 * corner, 2 * corner);
        }
    }

    @Override
    public void strokeBox(double x, double y, double width, double height, double corner, double thickness) {
        graphics.setLineWidth(thickness);
        graphics.strokeRoundRect(x, y, width, height, 2 * corner, 2 * corner);
    }

    @Override
    public void fillCircle(double x, double y, double radius) {
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void strokeArc(double x, double y, double radius, double share, double thickness) {
        graphics.setLineWidth(thickness);
        if (share >= 1) {
            graphics.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
        } else {
            graphics.strokeArc(x - radius, y - radius, 2 * radius, 2 * radius, 90, -360 * share, ArcType.OPEN);
        }
    }

    @Override
    public void line(double thickness, double... points) {
        graphics.setLineWidth(thickness);
        buildPath(points);
        graphics.stroke();
    }

    @Override
    public void fillPolygon(double... points) {
        buildPath(points);
        graphics.fill();
    }

    private void buildPath(double[] points) {
        graphics.beginPath();
        graphics.moveTo(points[0], points[1]);
        for (int at = 2; at < points.length; at += 2) {
            graphics.lineTo(points[at], points[at + 1]);
        }
    }

    @Override
    public void text(String text, double x, double y, Align align, TextStyle style) {
        graphics.setFont(palette.font(style));
        graphics.fillText(text, align == Align.LEFT ? x : align.left(x, textWidth(text, style)), Math.rint(y));
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return palette.textWidth(text, style);
    }
}
