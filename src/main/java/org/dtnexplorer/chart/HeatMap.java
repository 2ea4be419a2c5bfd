package org.dtnexplorer.chart;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.units.Numbers;

/** A heat map with named rows: higher values are darker. Cells smaller than a pixel are merged. */
public final class HeatMap implements Figure {
    private static final double TOP = 48;
    private static final int SHADES = 12;
    private final String title;
    private final String caption;
    private final Scale x;
    private final List<String> rows;
    private final double[][] values;
    private final DoubleFunction<String> text;

    public HeatMap(
            String title, String caption, Scale x, List<String> rows, double[][] values, DoubleFunction<String> text) {
        this.title = title;
        this.caption = caption;
        this.x = x;
        this.rows = rows;
        this.values = values;
        this.text = text;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String caption() {
        return caption;
    }

    @Override
    public void paintBody(Surface surface) {
        Frame frame = Frame.within(surface.width(), surface.height(), TOP);
        double[][] cells = merged(
                (int) Math.max(1, frame.bottom() - frame.top()), (int) Math.max(1, frame.right() - frame.left()));
        double most = Stream.of(cells).flatMapToDouble(DoubleStream::of).max().orElse(0);
        double height = (frame.bottom() - frame.top()) / cells.length;
        double width = (frame.right() - frame.left()) / cells[0].length;
        double gap = Math.min(width, height) >= 8 ? 1 : 0;
        double free = 0;
        surface.ink(Ink.WELL)
                .fillBox(frame.left(), frame.top(), frame.right() - frame.left(), frame.bottom() - frame.top(), 0);
        for (int row = 0; row < cells.length; row++) {
            double top = Math.rint(frame.top() + row * height);
            for (int column = 0; column < cells[row].length; column++) {
                if (cells[row][column] > 0) {
                    double left = Math.rint(frame.left() + column * width);
                    double shade = Math.ceil(SHADES * cells[row][column] / most) / SHADES;
                    surface.ink(Ink.SERIES_1, gap > 0 ? shade : Math.sqrt(shade))
                            .fillBox(
                                    left,
                                    top,
                                    Math.rint(frame.left() + (column + 1) * width) - left - gap,
                                    Math.rint(frame.top() + (row + 1) * height) - top - gap,
                                    0);
                }
            }
            if (top + height / 2 >= free) {
                frame.label(surface, rows.get(row * rows.size() / cells.length), top + height / 2);
                free = top + height / 2 + (height < 4 ? 30 : 13);
            }
        }
        frame.paintBelow(surface, x);
    }

    /** Averages blocks of cells, so that there are no more cells than pixels. */
    private double[][] merged(int mostRows, int mostColumns) {
        double[][] sums = new double[Math.min(values.length, mostRows)][Math.min(values[0].length, mostColumns)];
        double[][] counts = new double[sums.length][sums[0].length];
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values[row].length; column++) {
                sums[row * sums.length / values.length][column * sums[0].length / values[row].length] +=
                        values[row][column];
                counts[row * sums.length / values.length][column * sums[0].length / values[row].length]++;
            }
        }
        for (int row = 0; row < sums.length; row++) {
            double[] sum = sums[row];
            double[] count = counts[row];
            Arrays.setAll(sum, column -> sum[column] / count[column]);
        }
        return sums;
    }

    private double startOf(int column) {
        return x.min() + (x.max() - x.min()) * column / values[0].length;
    }

    @Override
    public String describe(double atX, double atY, double width, double height) {
        Frame frame = Frame.within(width, height, TOP);
        if (!frame.holds(atX, atY)) {
            return "";
        }
        int row = (int) ((atY - frame.top()) / (frame.bottom() - frame.top()) * values.length);
        int column = (int) ((atX - frame.left()) / (frame.right() - frame.left()) * values[0].length);
        return rows.get(row) + ", " + x.text().apply(startOf(column)) + ": " + text.apply(values[row][column]);
    }

    /** Cells of 0 are left out. */
    @Override
    public void writeCsv(CSVPrinter csv) throws IOException {
        csv.printRecord("row", x.heading(), "value");
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values[row].length; column++) {
                if (values[row][column] != 0) {
                    csv.printRecord(
                            Csv.text(rows.get(row)), x.plain(startOf(column)), Numbers.exact(values[row][column]));
                }
            }
        }
    }
}
