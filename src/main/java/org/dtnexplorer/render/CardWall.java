package org.dtnexplorer.render;

import java.awt.geom.Rectangle2D;

/** The places of the tiles of a wall, which scrolls by whole rows. */
public record CardWall(int nodes, int columns, int rowsInView, double tileWidth, double tileHeight) {
    static final double MARGIN = 8;
    static final double CAPTION_HEIGHT = 22;

    private static final double GAP = 5;
    private static final double MIN_WIDTH = 112;
    private static final double MIN_HEIGHT = 98;
    private static final double MAX_HEIGHT = 240;
    private static final double FULL_CARD_WIDTH = 190;
    private static final double FULL_CARD_HEIGHT = 150;

    /** The fewest columns with which all tiles fit, or else the most that are legible. */
    static CardWall of(int nodes, int gridRows, double width, double height) {
        double across = width - 2 * MARGIN + GAP;
        double down = height - CAPTION_HEIGHT;
        int mostRows = Math.max(1, (int) (down / minHeight(gridRows)));
        int wanted =
                Math.max(ceilDiv(nodes, mostRows), (int) Math.ceil(Math.sqrt(nodes * across / Math.max(1, down) / 2)));
        int columns = Math.max(1, Math.min(wanted, (int) (across / MIN_WIDTH)));
        int rows = Math.max(1, Math.min(mostRows, ceilDiv(nodes, columns)));
        return new CardWall(
                nodes, columns, rows, Math.floor(across / columns), Math.floor(Math.min(MAX_HEIGHT, down / rows)));
    }

    /** The height at which a wall of this width does not scroll. */
    static int heightFor(int nodes, int gridRows, double width) {
        return (int) (CAPTION_HEIGHT
                + minHeight(gridRows) * of(nodes, gridRows, width, 0).rows());
    }

    private static double minHeight(int gridRows) {
        return Math.min(MAX_HEIGHT, Math.max(MIN_HEIGHT, GAP + TilePainter.legibleHeight(gridRows)));
    }

    private static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    /** Whether a tile has room for a card in full. */
    boolean holdsFullCards() {
        return tileWidth >= FULL_CARD_WIDTH && tileHeight >= FULL_CARD_HEIGHT;
    }

    public int rows() {
        return ceilDiv(nodes, columns);
    }

    public int lastTopRow() {
        return Math.max(0, rows() - rowsInView);
    }

    public int firstNode(int topRow) {
        return Math.min(topRow, lastTopRow()) * columns;
    }

    public int nodesInView() {
        return columns * rowsInView;
    }

    /** {@code place} counts the tiles in view. */
    Rectangle2D box(int place) {
        int row = place / columns;
        return new Rectangle2D.Double(
                MARGIN + place % columns * tileWidth,
                CAPTION_HEIGHT + row * tileHeight,
                tileWidth - GAP,
                tileHeight - GAP);
    }
}
