package org.dtnexplorer.graphics;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.text.StringEscapeUtils;
import org.dtnexplorer.units.Numbers;

/** Paints vector SVG without JavaFX. */
public final class SvgSurface implements Surface {
    /** Relative to the font size. The viewer picks the font, so this estimate is a little too wide. */
    private static final double LETTER_WIDTH = 0.55;

    private static final double CAPITAL_WIDTH = 0.7;

    private final StringBuilder shapes = new StringBuilder();
    private final ExportStyles styles;
    private final double width;
    private final double height;
    private String colour = "";
    private String opacity = "";

    private SvgSurface(ExportStyles styles, double width, double height) {
        this.styles = styles;
        this.width = width;
        this.height = height;
    }

    /** Returns an {@code svg} element, which is also a valid SVG file. */
    public static String render(ExportStyles styles, Picture picture) {
        SvgSurface root = new SvgSurface(styles, picture.width(), picture.height());
        root.colour(ColourRole.PAPER).fillBox(0, 0, picture.width(), picture.height(), 0);
        for (Picture.Part part : picture.parts()) {
            SvgSurface surface = new SvgSurface(styles, part.width(), part.height());
            part.painter().accept(surface);
            root.shapes.append(picture.parts().size() == 1 ? surface.shapes : clipped(part, surface.shapes));
        }
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 " + picture.width() + " "
                + picture.height()
                + "\" width=\"" + picture.width() + "\" height=\"" + picture.height() + "\" font-family=\""
                + styles.value("-print-font")
                + "\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>" + escape(picture.title())
                + "</title>\n" + root.shapes + "</svg>\n";
    }

    private static String clipped(Picture.Part part, CharSequence shapes) {
        String id = "part-" + part.x() + "-" + part.y() + "-" + part.width() + "-" + part.height();
        return "<clipPath id=\"" + id + "\"><" + box(0, 0, part.width(), part.height(), 0)
                + "/></clipPath>\n<g transform=\"translate(" + part.x() + " " + part.y() + ")\" clip-path=\"url(#" + id
                + ")\">\n" + shapes + "</g>\n";
    }

    /** Escapes text so that it is not read as markup in SVG or HTML. */
    public static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    private static String number(double value) {
        return Numbers.exact(Math.rint(100 * value) / 100);
    }

    private static String points(double[] points) {
        return "points=\""
                + DoubleStream.of(points).mapToObj(SvgSurface::number).collect(Collectors.joining(" ")) + "\"";
    }

    private void fill(String element) {
        shapes.append("<" + element + " fill=\"" + colour + "\"" + opacity + "/>\n");
    }

    private void stroke(String element, double thickness) {
        shapes.append("<" + element + " fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + number(thickness)
                + "\"" + opacity + "/>\n");
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return height;
    }

    @Override
    public Surface colour(ColourRole role, double share) {
        colour = styles.colour(role);
        opacity = share >= 1 ? "" : " opacity=\"" + number(Math.max(0, share)) + "\"";
        return this;
    }

    private static String box(double x, double y, double across, double down, double corner) {
        return "rect x=\"" + number(x) + "\" y=\"" + number(y) + "\" width=\"" + number(Math.max(0, across))
                + "\" height=\"" + number(Math.max(0, down)) + (corner > 0 ? "\" rx=\"" + number(corner) : "") + "\"";
    }

    private static String circle(double x, double y, double radius) {
        return "circle cx=\"" + number(x) + "\" cy=\"" + number(y) + "\" r=\"" + number(radius) + "\"";
    }

    @Override
    public void fillBox(double x, double y, double across, double down, double corner) {
        fill(box(x, y, across, down, corner));
    }

    @Override
    public void strokeBox(double x, double y, double across, double down, double corner, double thickness) {
        stroke(box(x, y, across, down, corner), thickness);
    }

    @Override
    public void fillCircle(double x, double y, double radius) {
        fill(circle(x, y, radius));
    }

    @Override
    public void strokeArc(double x, double y, double radius, double share, double thickness) {
        double angle = 2 * Math.PI * share;
        stroke(
                share >= 1
                        ? circle(x, y, radius)
                        : "path d=\"M" + number(x) + " " + number(y - radius) + "A" + number(radius) + " "
                                + number(radius) + " 0 " + (share > 0.5 ? 1 : 0) + " 1 "
                                + number(x + radius * Math.sin(angle)) + " " + number(y - radius * Math.cos(angle))
                                + "\"",
                thickness);
    }

    @Override
    public void line(double thickness, double... points) {
        stroke("polyline " + points(points), thickness);
    }

    @Override
    public void fillPolygon(double... points) {
        fill("polygon " + points(points));
    }

    @Override
    public void text(String text, double x, double y, Align align, TextStyle style) {
        String anchor = switch (align) {
            case LEFT -> "";
            case CENTRE -> " text-anchor=\"middle\"";
            case RIGHT -> " text-anchor=\"end\"";
        };
        shapes.append("<text x=\"" + number(x) + "\" y=\"" + number(y + styles.baseline(style))
                + "\" font-size=\"" + number(styles.size(style)) + "\""
                + (style == TextStyle.STRONG ? " font-weight=\"bold\"" : "") + anchor + " fill=\"" + colour + "\""
                + opacity + ">" + escape(text) + "</text>\n");
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return text.chars()
                        .mapToDouble(letter -> Character.isUpperCase(letter) ? CAPITAL_WIDTH : LETTER_WIDTH)
                        .sum()
                * styles.size(style);
    }
}
