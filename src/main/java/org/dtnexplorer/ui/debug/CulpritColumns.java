package org.dtnexplorer.ui.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.geometry.Rectangle2D;
import org.dtnexplorer.debug.Culprits.Culprit;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.units.Numbers;

/** Paints the culprits beside the bars of the {@link LossChart}, and remembers where their links are. */
final class CulpritColumns {
    private static final double MEETINGS_WIDTH = 206;
    private static final double NODES_WIDTH = 110;
    private static final double GAP = 8;
    private static final double ROW = 22;

    private final List<CulpritColumn> columns = new ArrayList<>();
    private final List<CulpritLink> links = new ArrayList<>();

    private record CulpritColumn(String title, double width, RunHistory history, List<Culprit> culprits) {}

    /** A node's name, or without a node, a whole row, which leads to its packets. */
    record CulpritLink(Rectangle2D bounds, RunHistory history, Culprit culprit, OptionalInt node) {
        String hint() {
            return node.isPresent()
                    ? "Click to select node " + history.nameOf(node.getAsInt()) + "."
                    : culprit.setName(history) + ". Click to list "
                            + Numbers.count(culprit.packets().size(), "packet") + ".";
        }
    }

    void display(List<LossChart.RunLosses> runs) {
        columns.clear();
        links.clear();
        for (LossChart.RunLosses run : runs) {
            columns.add(new CulpritColumn(
                    "Lost to missed meetings",
                    MEETINGS_WIDTH,
                    run.history(),
                    run.culprits().meetings()));
            columns.add(new CulpritColumn(
                    "Lost at node", NODES_WIDTH, run.history(), run.culprits().nodes()));
        }
        columns.removeIf(column -> column.culprits().isEmpty());
    }

    /** The width of the first columns that fit. */
    double widthWithin(double room) {
        double width = 0;
        for (int at = 0; at < columns.size() && width + columns.get(at).width() <= room; at++) {
            width += columns.get(at).width();
        }
        return width;
    }

    /** A name comes before the row that it lies in. */
    Optional<CulpritLink> linkAt(double x, double y) {
        return links.stream().filter(link -> link.bounds().contains(x, y)).findFirst();
    }

    /** {@code rows} is the area below the headings. */
    void paint(Surface surface, Rectangle2D rows, Comparison comparison, Optional<CulpritLink> hovered) {
        links.clear();
        hovered.map(CulpritLink::bounds)
                .ifPresent(box -> surface.colour(ColourRole.ACCENT, 0.1)
                        .fillBox(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), 3));
        double left = rows.getMinX();
        for (CulpritColumn column : columns) {
            if (left + column.width() > rows.getMaxX() + 1) {
                break;
            }
            double x = left + GAP;
            double width = column.width() - 2 * GAP;
            surface.colour(ColourRole.RULE).fillBox(Math.rint(left), 8, 1, rows.getMaxY() - 8, 0);
            surface.colour(ColourRole.TEXT).text(column.title(), x, 17, Surface.Align.LEFT, TextStyle.STRONG);
            String label = surface.ellipsize(column.history().label(), width, TextStyle.SMALL);
            surface.colour(comparison.colourOf(column.history()))
                    .text(label, x, 33, Surface.Align.LEFT, TextStyle.SMALL);
            for (int row = 0; row < column.culprits().size() && (row + 1) * ROW <= rows.getHeight(); row++) {
                Rectangle2D bounds = new Rectangle2D(x - 4, rows.getMinY() + row * ROW, width + 8, ROW);
                paintRow(surface, bounds, column.history(), column.culprits().get(row));
            }
            left += column.width();
        }
    }

    private void paintRow(Surface surface, Rectangle2D bounds, RunHistory history, Culprit culprit) {
        double x = bounds.getMinX() + 4;
        double y = bounds.getMinY() + ROW / 2;
        String count = Numbers.grouped(culprit.packets().size()) + " lost";
        double countWidth = surface.textWidth(count, TextStyle.SMALL);
        String when = culprit.when().isEmpty() ? "" : ", " + culprit.when();
        String and = culprit.nodes().size() > 1 ? " and " : "";
        double room = bounds.getWidth() - 14 - countWidth - surface.textWidth(and + when, TextStyle.SMALL);
        for (int at = 0; at < culprit.nodes().size(); at++) {
            int node = culprit.nodes().getInt(at);
            String name = surface.ellipsize(
                    history.nameOf(node), room / culprit.nodes().size(), TextStyle.SMALL);
            double width = paintLink(surface, name, x, y);
            Rectangle2D box = new Rectangle2D(x - 4, bounds.getMinY(), width + 8, ROW);
            links.add(new CulpritLink(box, history, culprit, OptionalInt.of(node)));
            String after = at + 1 < culprit.nodes().size() ? and : when;
            x += width + surface.textWidth(after, TextStyle.SMALL);
            surface.colour(ColourRole.TEXT).text(after, x, y, Surface.Align.RIGHT, TextStyle.SMALL);
        }
        paintLink(surface, count, bounds.getMaxX() - 4 - countWidth, y);
        links.add(new CulpritLink(bounds, history, culprit, OptionalInt.empty()));
    }

    /** Returns the text's width. */
    private static double paintLink(Surface surface, String text, double x, double y) {
        surface.colour(ColourRole.ACCENT).text(text, x, y, Surface.Align.LEFT, TextStyle.SMALL);
        return surface.textWidth(text, TextStyle.SMALL);
    }
}
