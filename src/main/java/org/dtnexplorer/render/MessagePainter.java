package org.dtnexplorer.render;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.study.StudyStep;

/** Paints what crosses a link: an arrow, and a note that travels from the sender to free space beside the link. */
final class MessagePainter {
    private static final double PAD = 8;
    private static final double TITLE_HEIGHT = 22;
    private static final double WIDTH = 280;
    private static final double ROW_HEIGHT = 24;
    private static final double SEARCH_STEP = 10;

    private final Surface surface;
    private final CardPainter cards;

    /** What a note should not cover, each with the cost of a pixel of it. */
    private final Map<Rectangle2D, Double> obstacles = new HashMap<>();

    MessagePainter(Surface surface, CardPainter cards) {
        this.surface = surface;
        this.cards = cards;
    }

    void avoid(Rectangle2D box, double cost) {
        obstacles.put(box, cost);
    }

    void avoid(Line2D link) {
        for (double share = 0.1; share < 1; share += 0.2) {
            double x = link.getX1() + share * (link.getX2() - link.getX1());
            double y = link.getY1() + share * (link.getY2() - link.getY1());
            avoid(new Rectangle2D.Double(x - 6, y - 6, 12, 12), 0.4);
        }
    }

    /** {@code link} runs from the sender to the receiver. */
    void paint(StudyStep.LinkMessage message, Line2D link, double progress) {
        Optional<StateView.Grid> grid = message.grid().map(MessagePainter::withoutEmptyRows);
        Optional<GridLayout> layout = grid.map(shown -> GridLayout.card(shown, WIDTH - 2 * PAD, ROW_HEIGHT));
        double width = grid.isPresent() ? WIDTH : surface.textWidth(message.title(), TextStyle.STRONG) + 2 * PAD + 20;
        double height = TITLE_HEIGHT + layout.map(shown -> shown.height() + PAD).orElse(4.0);
        double x = link.getBounds2D().getCenterX();
        double y = link.getBounds2D().getCenterY();
        Rectangle2D rest = freeSpace(x, y, width, height);
        avoid(rest, 1);

        double head = 13;
        double angle = Math.atan2(link.getY2() - link.getY1(), link.getX2() - link.getX1());
        surface.colour(ColourRole.TEXT)
                .fillPolygon(
                        link.getX2(),
                        link.getY2(),
                        link.getX2() - head * Math.cos(angle - 0.5),
                        link.getY2() - head * Math.sin(angle - 0.5),
                        link.getX2() - head * Math.cos(angle + 0.5),
                        link.getY2() - head * Math.sin(angle + 0.5));
        double left = Math.rint(rest.getX() + (1 - progress) * (link.getX1() - x));
        double top = Math.rint(rest.getY() + (1 - progress) * (link.getY1() - y));
        double anchorX = x + left - rest.getX();
        double anchorY = y + top - rest.getY();
        // The line starts clear of the link's label.
        double startY = anchorY + Math.copySign(10, top + height / 2 - anchorY);
        surface.colour(ColourRole.PACKET).line(2, anchorX, startY, left + width / 2, top + height / 2);
        cards.paintBox(new Rectangle2D.Double(left, top, width, height), ColourRole.PAPER, ColourRole.PACKET);
        surface.colour(ColourRole.PACKET, 0.12).fillBox(left, top, width, height, 7);
        if (grid.isEmpty()) {
            surface.colour(ColourRole.PACKET)
                    .fillPolygon(left + 16, top + 6, left + 23, top + 13, left + 16, top + 20, left + 9, top + 13);
        }
        surface.colour(ColourRole.TEXT)
                .text(
                        message.title(),
                        width - PAD,
                        left + PAD + (grid.isEmpty() ? 20 : 0),
                        top + 13,
                        Surface.Align.LEFT,
                        TextStyle.STRONG);
        grid.ifPresent(shown -> cards.paintGrid(shown, layout.orElseThrow().at(left + PAD, top + TITLE_HEIGHT)));
    }

    private static StateView.Grid withoutEmptyRows(StateView.Grid grid) {
        List<Integer> rows = Stream.concat(
                        grid.cells().stream().map(StateView.GridCell::row),
                        grid.spots().stream().map(StateView.Spot::row))
                .distinct()
                .sorted()
                .toList();
        return GridRows.keep(grid, rows.isEmpty() && !grid.rows().isEmpty() ? List.of(0) : rows);
    }

    /** The place that is nearest to a point and covers least. */
    private Rectangle2D freeSpace(double x, double y, double width, double height) {
        Rectangle2D best = new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
        double least = Double.MAX_VALUE;
        for (double left = 2; left + width < surface.width(); left += SEARCH_STEP) {
            for (double top = 2; top + height < surface.height(); top += SEARCH_STEP) {
                // Of two places as near, the upper one wins.
                double cost = Math.hypot(left + width / 2 - x, top + height / 2 + 10 - y);
                for (Map.Entry<Rectangle2D, Double> obstacle : obstacles.entrySet()) {
                    Rectangle2D box = obstacle.getKey();
                    double across = Math.min(left + width + 4, box.getMaxX()) - Math.max(left - 4, box.getX());
                    double down = Math.min(top + height + 4, box.getMaxY()) - Math.max(top - 4, box.getY());
                    cost += obstacle.getValue() * Math.max(0, across) * Math.max(0, down);
                }
                if (cost < least) {
                    least = cost;
                    best.setRect(left, top, width, height);
                }
            }
        }
        return best;
    }
}
