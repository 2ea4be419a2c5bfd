package org.dtnexplorer.render;

import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;

/**
 * Positions of a grid's cells. Columns that do not fit the width wrap into further bands below, so a frame of 144 slots
 * can still be read.
 */
public record GridLayout(int rows, int columns, int perBand, double cellWidth, double rowHeight) {
    static final double LABEL_WIDTH = 52;
    static final double AXIS_HEIGHT = 15;

    private static final double BAND_GAP = 4;
    private static final double MAX_CELL_WIDTH = 56;
    private static final double MAX_HEIGHT = 3000;
    private static final int MAX_BANDS = 12;
    private static final int MAX_ROWS_TO_WRAP = 12;

    /** {@code digitWidth} is the width of a digit in the smallest text style. */
    public static GridLayout of(StateView.Grid grid, double width, double digitWidth, double maxRowHeight) {
        int rows = grid.rows().size();
        int columns = grid.columns();
        double room = Math.max(1, width - LABEL_WIDTH);
        int fitting = Math.max(1, (int) (room / (digitWidth * (columns > 24 ? 3 : 2) + 1.5)));
        int bands = rows > MAX_ROWS_TO_WRAP ? 1 : Math.min(MAX_BANDS, (columns + fitting - 1) / fitting);
        int perBand = (columns + bands - 1) / bands;
        double cellWidth = Math.min(MAX_CELL_WIDTH, room / perBand);
        boolean numbers = grid.rows().stream().noneMatch(row -> row.peer() != Focus.ANY);
        double rowHeight = numbers ? Math.min(maxRowHeight, Math.max(15, Math.floor(cellWidth))) : 15;
        return new GridLayout(rows, columns, perBand, cellWidth, Math.min(rowHeight, MAX_HEIGHT / Math.max(1, rows)));
    }

    public int bands() {
        return (columns + perBand - 1) / perBand;
    }

    private double bandHeight() {
        return AXIS_HEIGHT + rows * rowHeight + BAND_GAP;
    }

    public double height() {
        return rows == 0 ? 0 : bands() * bandHeight();
    }

    public double left(int column) {
        return Math.rint(LABEL_WIDTH + column % perBand * cellWidth);
    }

    /** Excludes the gap before the next cell. */
    public double width(int column) {
        double full = Math.rint(LABEL_WIDTH + (column % perBand + 1) * cellWidth) - left(column);
        return Math.max(1, cellWidth >= 5 ? full - 1 : full);
    }

    public double top(int row, int column) {
        int band = column / perBand;
        return band * bandHeight() + AXIS_HEIGHT + row * rowHeight;
    }

    /** The row at a height, or -1. */
    public int rowAt(double y) {
        int row = (int) Math.floor((y % bandHeight() - AXIS_HEIGHT) / rowHeight);
        return row >= 0 && row < rows ? row : -1;
    }

    /** The column at a point, or -1. */
    public int columnAt(double x, double y) {
        int inBand = (int) Math.floor((x - LABEL_WIDTH) / cellWidth);
        int band = (int) (y / bandHeight());
        int column = band * perBand + inBand;
        return inBand >= 0 && inBand < perBand && column < columns ? column : -1;
    }
}
