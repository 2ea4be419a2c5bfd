package org.dtnexplorer.render;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;

/** Explains the symbols of the graph. */
public final class LegendPainter {
    private static final double SYMBOL_WIDTH = 22;

    private record Entry(String meaning, DoubleConsumer symbol) {}

    private LegendPainter() {}

    public static void paint(Surface surface) {
        double y = surface.height() / 2;
        List<Entry> entries = List.of(
                new Entry("Base station", x -> Symbols.station(surface, x, y, 5)),
                new Entry("Packets held", x -> {
                    Symbols.node(surface, x, y, 5.5, Ink.NODE);
                    Symbols.load(surface, x, y, 5.5, 0.6);
                }),
                new Entry("In contact", x -> Symbols.contact(surface, 1, x - 7, y, x + 7, y)),
                new Entry("Hand-over", x -> Symbols.packet(surface, x, y, 4.5, false)),
                new Entry("Delivery", x -> Symbols.packet(surface, x, y, 4.5, true)),
                new Entry("Communities", x -> {
                    Symbols.node(surface, x - 4, y, 5.5, Ink.CATEGORY_1);
                    Symbols.node(surface, x + 3, y, 5.5, Ink.CATEGORY_2);
                }));
        double left = 6;
        for (Entry entry : entries) {
            double right = left + SYMBOL_WIDTH + 2 + surface.textWidth(entry.meaning(), Lettering.SMALL);
            if (right < surface.width()) {
                entry.symbol().accept(left + SYMBOL_WIDTH / 2);
                surface.ink(Ink.MUTED)
                        .text(entry.meaning(), left + SYMBOL_WIDTH + 2, y, Surface.Align.LEFT, Lettering.SMALL);
            }
            left = right + 14;
        }
    }
}
