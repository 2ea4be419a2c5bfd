package org.dtnexplorer.render;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;

/** Explains the symbols of the graph. */
public final class LegendPainter {
    private static final double SYMBOL_WIDTH = 22;

    private record LegendItem(String meaning, DoubleConsumer symbol) {}

    private LegendPainter() {}

    public static void paint(Surface surface) {
        double y = surface.height() / 2;
        List<LegendItem> entries = List.of(
                new LegendItem("Base station", x -> Symbols.station(surface, x, y, 5)),
                new LegendItem("Packets held", x -> {
                    Symbols.node(surface, x, y, 5.5, ColourRole.NODE);
                    Symbols.load(surface, x, y, 5.5, 0.6);
                }),
                new LegendItem("In contact", x -> Symbols.contact(surface, 1, x - 7, y, x + 7, y)),
                new LegendItem("Hand-over", x -> Symbols.packet(surface, x, y, 4.5, false)),
                new LegendItem("Delivery", x -> Symbols.packet(surface, x, y, 4.5, true)),
                new LegendItem("Communities", x -> {
                    Symbols.node(surface, x - 4, y, 5.5, ColourRole.CATEGORY_1);
                    Symbols.node(surface, x + 3, y, 5.5, ColourRole.CATEGORY_2);
                }));
        double left = 6;
        for (LegendItem entry : entries) {
            double right = left + SYMBOL_WIDTH + 2 + surface.textWidth(entry.meaning(), TextStyle.SMALL);
            if (right < surface.width()) {
                entry.symbol().accept(left + SYMBOL_WIDTH / 2);
                surface.colour(ColourRole.MUTED)
                        .text(entry.meaning(), left + SYMBOL_WIDTH + 2, y, Surface.Align.LEFT, TextStyle.SMALL);
            }
            left = right + 14;
        }
    }
}
