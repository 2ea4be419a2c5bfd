package org.dtnexplorer.graphics;

/** A drawing target, measured in pixels from the top left. It does not depend on JavaFX. */
public interface Surface {
    enum Align {
        LEFT,
        CENTRE,
        RIGHT;

        /** The left edge of a text of this width that is aligned at {@code x}. */
        public double left(double x, double width) {
            return x
                    - switch (this) {
                        case LEFT -> 0;
                        case CENTRE -> width / 2;
                        case RIGHT -> width;
                    };
        }
    }

    double width();

    double height();

    /** Sets the colour for the drawing calls that follow. */
    Surface colour(ColourRole role, double opacity);

    default Surface colour(ColourRole role) {
        return colour(role, 1);
    }

    void fillBox(double x, double y, double width, double height, double corner);

    void strokeBox(double x, double y, double width, double height, double corner, double thickness);

    void fillCircle(double x, double y, double radius);

    /** Draws a fraction of a circle's outline, clockwise from the top. */
    void strokeArc(double x, double y, double radius, double share, double thickness);

    /** A line through the points x, y, x, y and so on. */
    void line(double thickness, double... points);

    void fillPolygon(double... points);

    /** Draws text, vertically centred on {@code y}. */
    void text(String text, double x, double y, Align align, TextStyle style);

    /** Draws text that is shortened to {@code maxWidth}. */
    default void text(String text, double maxWidth, double x, double y, Align align, TextStyle style) {
        text(ellipsize(text, maxWidth, style), x, y, align, style);
    }

    double textWidth(String text, TextStyle style);

    /** The text, shortened with an ellipsis if it is wider than the given width. */
    default String ellipsize(String text, double maxWidth, TextStyle style) {
        String shown = text;
        for (int length = Math.min(text.length() - 1, 160);
                length > 0 && textWidth(shown, style) > maxWidth;
                length--) {
            shown = text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length) + "…";
        }
        return shown;
    }

    default void dashedLine(double thickness, double x1, double y1, double x2, double y2) {
        double length = Math.hypot(x2 - x1, y2 - y1);
        for (double at = 0; at < length; at += 7) {
            double from = at / length;
            double to = Math.min(1, (at + 3) / length);
            line(thickness, x1 + from * (x2 - x1), y1 + from * (y2 - y1), x1 + to * (x2 - x1), y1 + to * (y2 - y1));
        }
    }

    default void border() {
        colour(ColourRole.RULE).strokeBox(0.5, 0.5, width() - 1, height() - 1, 0, 1);
    }
}
