package org.dtnexplorer.chart;

import java.io.IOException;
import org.apache.commons.csv.CSVPrinter;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;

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
        double room = surface.width() - 2 * PAD;
        surface.colour(ColourRole.TEXT).text(title(), room - 24, PAD, 17, Surface.Align.LEFT, TextStyle.STRONG);
        surface.colour(ColourRole.MUTED).text(caption(), room, PAD, 34, Surface.Align.LEFT, TextStyle.SMALL);
        paintBody(surface);
    }
}
