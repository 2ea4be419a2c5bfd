package org.dtnexplorer.chart;

import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;

/** The rectangle inside a chart's axes. */
record Frame(double left, double top, double right, double bottom) {
    private static final double LEFT = 64;

    /** {@code top} leaves room for the title and any legend. */
    static Frame within(double width, double height, double top) {
        return new Frame(LEFT, top, Math.max(LEFT + 1, width - Figure.PAD - 8), Math.max(top + 1, height - 27));
    }

    double x(Scale scale, double value) {
        return left + scale.share(value) * (right - left);
    }

    double y(Scale scale, double value) {
        return bottom - scale.share(value) * (bottom - top);
    }

    boolean holds(double x, double y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    /** A label that would overlap the previous one is left out. */
    void paintBelow(Surface surface, Scale scale) {
        surface.ink(Ink.MUTED).fillBox(left, Math.rint(bottom), right - left, 1, 0);
        double free = 0;
        for (Scale.Tick tick : scale.ticks().apply(right - left)) {
            double x = Math.rint(x(scale, tick.value()));
            String label = surface.fitted(tick.label(), 130, Lettering.SMALL);
            double half = surface.textWidth(label, Lettering.SMALL) / 2;
            double middle = Math.min(x, surface.width() - half - 3);
            surface.ink(Ink.MUTED).fillBox(x, Math.rint(bottom), 1, 4, 0);
            if (middle - half >= free) {
                surface.text(label, middle, bottom + 14, Surface.Align.CENTRE, Lettering.SMALL);
                free = middle + half + 8;
            }
        }
    }

    void paintBeside(Surface surface, Scale scale) {
        double free = Double.MAX_VALUE;
        for (Scale.Tick tick : scale.ticks().apply(bottom - top)) {
            double y = Math.rint(y(scale, tick.value()));
            surface.ink(Ink.RULE, 0.5).fillBox(left, y, right - left, 1, 0);
            if (y <= free) {
                label(surface, tick.label(), y);
                free = y - 14;
            }
        }
    }

    void label(Surface surface, String text, double y) {
        Lettering lettering = surface.textWidth(text, Lettering.SMALL) > left - 9 ? Lettering.TINY : Lettering.SMALL;
        surface.ink(Ink.MUTED)
                .text(surface.fitted(text, left - 8, lettering), left - 6, y, Surface.Align.RIGHT, lettering);
    }
}
