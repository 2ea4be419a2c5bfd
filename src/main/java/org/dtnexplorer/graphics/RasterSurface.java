package org.dtnexplorer.graphics;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.EnumMap;
import java.util.Map;

/** Paints pixels with Java 2D, which needs no display and works on any thread. */
public final class RasterSurface implements Surface {
    private final ExportStyles styles;
    private final Graphics2D graphics;
    private final Picture.Part part;
    private final Map<TextStyle, Font> fonts = new EnumMap<>(TextStyle.class);

    private RasterSurface(ExportStyles styles, Graphics2D graphics, Picture.Part part) {
        this.styles = styles;
        this.graphics = graphics;
        this.part = part;
    }

    /** {@code scale} is the number of image pixels per picture unit. */
    public static BufferedImage render(ExportStyles styles, Picture picture, int scale) {
        BufferedImage image =
                new BufferedImage(scale * picture.width(), scale * picture.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D root = image.createGraphics();
        root.setColor(Color.decode(styles.colour(ColourRole.PAPER)));
        root.fillRect(0, 0, image.getWidth(), image.getHeight());
        root.scale(scale, scale);
        root.addRenderingHints(Map.of(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
                RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
                RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE));
        for (Picture.Part part : picture.parts()) {
            Graphics2D graphics = (Graphics2D) root.create(part.x(), part.y(), part.width(), part.height());
            part.painter().accept(new RasterSurface(styles, graphics, part));
            graphics.dispose();
        }
        root.dispose();
        return image;
    }

    @Override
    public double width() {
        return part.width();
    }

    @Override
    public double height() {
        return part.height();
    }

    @Override
    public Surface colour(ColourRole role, double opacity) {
        Color full = Color.decode(styles.colour(role));
        graphics.setColor(new Color(
                full.getRed(), full.getGreen(), full.getBlue(), (int) (255 * Math.max(0, Math.min(1, opacity)))));
        return this;
    }

    private void stroke(Shape shape, double thickness) {
        graphics.setStroke(new BasicStroke((float) thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    @Override
    public void fillBox(double x, double y, double width, double height, double corner) {
        graphics.fill(new RoundRectangle2D.Double(x, y, width, height, 2 * corner, 2 * corner));
    }

    @Override
    public void strokeBox(double x, double y, double width, double height, double corner, double thickness) {
        stroke(new RoundRectangle2D.Double(x, y, width, height, 2 * corner, 2 * corner), thickness);
    }

    @Override
    public void fillCircle(double x, double y, double radius) {
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void strokeArc(double x, double y, double radius, double share, double thickness) {
        stroke(
                new Arc2D.Double(
                        x - radius, y - radius, 2 * radius, 2 * radius, 90, -360 * Math.min(1, share), Arc2D.OPEN),
                thickness);
    }

    @Override
    public void line(double thickness, double... points) {
        stroke(path(points), thickness);
    }

    @Override
    public void fillPolygon(double... points) {
        graphics.fill(path(points));
    }

    private static Shape path(double[] points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int at = 2; at < points.length; at += 2) {
            path.lineTo(points[at], points[at + 1]);
        }
        return path;
    }

    private Font font(TextStyle style) {
        return fonts.computeIfAbsent(
                style,
                kind -> new Font(
                        Font.SANS_SERIF, kind == TextStyle.STRONG ? Font.BOLD : Font.PLAIN, (int) styles.size(kind)));
    }

    @Override
    public void text(String text, double x, double y, Align align, TextStyle style) {
        graphics.setFont(font(style));
        graphics.drawString(text, (float) align.left(x, textWidth(text, style)), (float) (y + styles.baseline(style)));
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return font(style)
                .getStringBounds(text, graphics.getFontRenderContext())
                .getWidth();
    }
}
