package org.dtnexplorer.chart;

import java.io.IOException;
import org.apache.commons.csv.CSVPrinter;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;

/** A chart that can be painted at any size. */
public interface Figure {
    double PAD = 12;

    String title();

    /** A one-line description. */
    String caption();

    /** Paints all but the title and the caption, which {@link #paint} adds. */
    void paintBody(Surface surface);

    /** Describes the data at a point, when painted at the given size. Empty if there is none. */
    String describe(double x, double y, double width, double height);

    void writeCsv(CSVPrinter csv) throws IOException;

    default void paint(Surface surface) {
        surface.ink(Ink.TEXT)
                .text(
                        surface.fitted(title(), surface.width() - 2 * PAD - 24, Lettering.STRONG),
                        PAD,
                        17,
                        Surface.Align.LEFT,
                        Lettering.STRONG);
        surface.ink(Ink.MUTED)
                .text(
                        surface.fitted(caption(), surface.width() - 2 * PAD, Lettering.SMALL),
                        PAD,
                        34,
                        Surface.Align.LEFT,
                        Lettering.SMALL);
        paintBody(surface);
    }
}
