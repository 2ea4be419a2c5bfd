package org.dtnexplorer.render;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.render.CardPainter.Card;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.units.Numbers;

/** Paints one node's card small, as a tile of the wall. */
record TilePainter(Surface surface, GridLabels labels, CardPainter cards) {
    private static final double HEADER_HEIGHT = 20;
    private static final double LINE_HEIGHT = 13;

    void paint(Card card, Rectangle2D box) {
        cards.paintBox(box, ColourRole.PAPER, card.edge());
        Rectangle2D body = body(box);
        double used =
                cards.paintName(card.node(), body.getX(), box.getY() + 11, 15, body.getWidth() / 2, TextStyle.SMALL);
        cards.paintStatus(card, body.getMaxX(), box.getY() + 11, body.getWidth() - used - 4, TextStyle.TINY);
        if (card.grids().isEmpty()) {
            List<StateView.Fact> facts = card.views().stream()
                    .flatMap(view -> view instanceof StateView.NodeSet set
                            ? Stream.of(new StateView.Fact(
                                    set.title(), Numbers.count(set.nodes().size(), "node"), ""))
                            : cards.factsOf(view).stream())
                    .limit((long) Math.max(0, body.getHeight() / LINE_HEIGHT))
                    .toList();
            for (int line = 0; line < facts.size(); line++) {
                cards.paintFact(facts.get(line), body, body.getY() + (line + 0.6) * LINE_HEIGHT, TextStyle.TINY);
            }
        } else if (!card.grids().get(0).rows().isEmpty()) {
            StateView.Grid main = card.grids().get(0);
            StateView.Grid grid = GridRows.isShaded(main) ? main : withPeersCounted(card.grids());
            new GridPainter(
                            surface,
                            grid,
                            GridLayout.thumbnail(grid, labels.longestName(), body.getWidth(), body.getHeight())
                                    .at(body.getX(), body.getY()),
                            labels)
                    .paint(Set.of());
        }
    }

    /** The least height at which a tile has room for text in the rows of a grid, and in the row that counts peers. */
    static double legibleHeight(int gridRows) {
        return HEADER_HEIGHT
                + 5
                + (gridRows + 1) * GridPainter.MIN_TEXT_HEIGHT
                + GridLayout.Size.THUMBNAIL.overviewHeight;
    }

    static Rectangle2D body(Rectangle2D box) {
        return new Rectangle2D.Double(
                box.getX() + 5,
                box.getY() + HEADER_HEIGHT + 1,
                box.getWidth() - 9,
                box.getHeight() - HEADER_HEIGHT - 4);
    }

    /** A tile has no room for a row for each peer, so one more row counts the peers in each column. */
    private static StateView.Grid withPeersCounted(List<StateView.Grid> grids) {
        StateView.Grid main = grids.get(0);
        List<StateView.GridRow> rows = new ArrayList<>(main.rows());
        List<StateView.GridCell> cells = new ArrayList<>(main.cells());
        grids.stream()
                .skip(1)
                .flatMap(grid -> grid.cells().stream())
                .collect(Collectors.groupingBy(StateView.GridCell::column, Collectors.counting()))
                .forEach((column, peers) ->
                        cells.add(new StateView.GridCell(rows.size(), column, peers.toString(), Focus.ANY, "")));
        rows.add(new StateView.GridRow(""));
        return new StateView.Grid(
                main.title(),
                "",
                rows,
                main.columns(),
                main.presentColumn(),
                cells,
                main.key(),
                main.spots(),
                main.slotLength());
    }
}
