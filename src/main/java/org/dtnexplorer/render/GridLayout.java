package org.dtnexplorer.render;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.dtnexplorer.routing.StateView;

/**
 * Positions of a grid's cells. If the frame is too long for legible cells, only {@code shown} columns from {@code first}
 * are laid out, and an overview of the whole frame lies under them.
 */
public record GridLayout(
        Size size,
        double x,
        double y,
        int rows,
        int columns,
        int first,
        int shown,
        double cellWidth,
        double rowHeight) {
    /** The width of a digit in the smallest text style, unless the text is enlarged for presenting. */
    public static final double DIGIT_WIDTH = 5.7;

    private static final double MAX_CELL_WIDTH = 64;
    private static final double MAX_HEIGHT = 3000;
    private static final double PEER_ROW_HEIGHT = 16;
    private static final List<StateView.Light> BY_IMPORTANCE = List.of(
            StateView.Light.TAKEN,
            StateView.Light.REFUSED,
            StateView.Light.IN_USE,
            StateView.Light.WINNER,
            StateView.Light.WINDOW,
            StateView.Light.LATE);

    /** The room around the cells, and how many digits a cell must have room for. */
    public enum Size {
        FULL(46, 15, 15, 7),
        CARD(40, 14, 11, 5),
        /** No labels, and cells that only name their node. */
        THUMBNAIL(0, 0, 7, 2.5);

        final double labelWidth;
        final double axisHeight;
        final double overviewHeight;
        final double digits;

        Size(double labelWidth, double axisHeight, double overviewHeight, double digits) {
            this.labelWidth = labelWidth;
            this.axisHeight = axisHeight;
            this.overviewHeight = overviewHeight;
            this.digits = digits;
        }
    }

    /** A layout at the origin, which shows the most important highlighted cell, or else the present. */
    public static GridLayout of(StateView.Grid grid, Size size, double width, double digitWidth, double maxRowHeight) {
        int rows = grid.rows().size();
        double room = Math.max(1, width - size.labelWidth - 1);
        int shown = Math.max(1, Math.min(grid.columns(), (int) (room / (digitWidth * size.digits))));
        double rowHeight = grid.hasPeerRows() ? Math.min(maxRowHeight, PEER_ROW_HEIGHT) : maxRowHeight;
        return new GridLayout(
                        size,
                        0,
                        0,
                        rows,
                        grid.columns(),
                        0,
                        shown,
                        Math.min(MAX_CELL_WIDTH, room / shown),
                        Math.min(rowHeight, MAX_HEIGHT / Math.max(1, rows)))
                .following(grid);
    }

    public static GridLayout card(StateView.Grid grid, double width, double maxRowHeight) {
        return of(grid, Size.CARD, width, DIGIT_WIDTH, maxRowHeight);
    }

    /** Cells widen for names of up to four characters. Longer names are cut. */
    public static GridLayout thumbnail(StateView.Grid grid, int nameLength, double width, double height) {
        double digitWidth = DIGIT_WIDTH * Math.max(1, (Math.min(4, nameLength) + 0.5) / Size.THUMBNAIL.digits);
        GridLayout flat = of(grid, Size.THUMBNAIL, width, digitWidth, 0);
        double rowHeight = Math.floor((height - flat.height()) / Math.max(1, flat.rows));
        return of(grid, Size.THUMBNAIL, width, digitWidth, Math.max(1, rowHeight));
    }

    /** The same layout with its top left corner elsewhere. */
    public GridLayout at(double left, double top) {
        return new GridLayout(size, left, top, rows, columns, first, shown, cellWidth, rowHeight);
    }

    /** Shows the columns from this one, as far as the frame allows. */
    public GridLayout from(int column) {
        int start = Math.max(0, Math.min(columns - shown, column));
        return new GridLayout(size, x, y, rows, columns, start, shown, cellWidth, rowHeight);
    }

    public GridLayout around(int column) {
        return from(column - shown / 2);
    }

    /**
     * Shows the columns that matter in a grid, which may be another one of the same frame. Those are the present and
     * what follows it, unless the highlighted cell lies elsewhere.
     */
    public GridLayout following(StateView.Grid grid) {
        int present = grid.presentColumn() >= 0
                ? grid.presentColumn()
                : grid.cells().stream()
                        .mapToInt(StateView.GridCell::column)
                        .min()
                        .orElse(0);
        GridLayout fromNow = from(present - (shown > 2 ? 1 : 0));
        int wanted = highlightedColumn(grid).orElse(present);
        if (fromNow.shows(wanted)) {
            return fromNow;
        }
        return from(present).shows(wanted) ? from(present) : around(wanted);
    }

    private static OptionalInt highlightedColumn(StateView.Grid grid) {
        return grid.spots().stream().min(Comparator.comparingInt(spot -> BY_IMPORTANCE.indexOf(spot.light()))).stream()
                .mapToInt(StateView.Spot::column)
                .findFirst();
    }

    public boolean shows(int column) {
        return column >= first && column < first + shown;
    }

    public boolean hasOverview() {
        return shown < columns;
    }

    public double height() {
        return rows == 0 ? 0 : top(rows) - y + (hasOverview() ? size.overviewHeight : 0) + 1;
    }

    public double left(int column) {
        return Math.rint(x + size.labelWidth + (column - first) * cellWidth);
    }

    public double right() {
        return left(first + shown);
    }

    /** Excludes the gap before the next cell. */
    public double width(int column) {
        return Math.max(1, left(column + 1) - left(column) - 1);
    }

    public double top(int row) {
        return y + size.axisHeight + row * rowHeight;
    }

    /** Where a column starts in the overview. */
    public double overviewLeft(int column) {
        return left(first) + (right() - 1 - left(first)) * column / columns;
    }

    /** The row at a height, or -1. */
    public int rowAt(double atY) {
        int row = (int) Math.floor((atY - top(0)) / rowHeight);
        return row >= 0 && row < rows ? row : -1;
    }

    /** The column of the cells at {@code atX}, or -1. */
    public int columnAt(double atX) {
        int column = first + (int) Math.floor((atX - left(first)) / cellWidth);
        return shows(column) ? column : -1;
    }

    public boolean isInOverview(double atY) {
        return hasOverview() && atY >= top(rows);
    }

    /** The column of the overview that is nearest to {@code atX}. */
    public int overviewColumnAt(double atX) {
        int column = (int) Math.floor((atX - left(first)) / (right() - 1 - left(first)) * columns);
        return Math.max(0, Math.min(columns - 1, column));
    }
}
