package org.dtnexplorer.chart;

import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;

/** The rectangle inside a chart's axes. */
record PlotArea(double left, double top, double right, double bottom) {
    private static final double LEFT = 64;

    /** {@code top} leaves room for the title and any legend. */
    static PlotArea within(double width, double height, double top) {
        return new PlotArea(LEFT, top, Math.max(LEFT + 1, width - Figure.PAD - 8), Math.max(top + 1, height - 27));
    }

    double x(ChartAxis scale, double value) {
        return left + scale.fraction(value) * (right - left);
    }

    double y(ChartAxis scale, double value) {
        return bottom - scale.fraction(value) * (bottom - top);
    }

    boolean contains(double x, double y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    /** A label that would overlap the previous one is left out. */
    void paintXAxis(Surface surface, ChartAxis scale) {
        surface.colour(ColourRole.MUTED).fillBox(left, Math.rint(bottom), right - left, 1, 0);
        double free = 0;
        for (ChartAxis.Tick tick : scale.ticks().apply(right - left)) {
            double x = Math.rint(x(scale, tick.value()));
            String label = surface.ellipsize(tick.label(), 130, TextStyle.SMALL);
            double half = surface.textWidth(label, TextStyle.SMALL) / 2;
            double middle = Math.min(x, surface.width() - half - 3);
            surface.colour(ColourRole.MUTED).fillBox(x, Math.rint(bottom), 1, 4, 0);
            if (middle - half >= free) {
                surface.text(label, middle, bottom + 14, Surface.Align.CENTRE, TextStyle.SMALL);
                free = middle + half + 8;
            }
        }
    }

    void paintYAxis(Surface surface, ChartAxis scale) {
        double free = Double.MAX_VALUE;
        for (ChartAxis.Tick tick : scale.ticks().apply(bottom - top)) {
            double y = Math.rint(y(scale, tick.value()));
            surface.colour(ColourRole.RULE, 0.5).fillBox(left, y, right - left, 1, 0);
            if (y <= free) {
                paintYLabel(surface, tick.label(), y);
                free = y - 14;
            }
        }
    }

    void paintYLabel(Surface surface, String text, double y) {
        TextStyle style = surface.textWidth(text, TextStyle.SMALL) > left - 9 ? TextStyle.TINY : TextStyle.SMALL;
        surface.colour(ColourRole.MUTED).text(text, left - 8, left - 6, y, Surface.Align.RIGHT, style);
    }
}
