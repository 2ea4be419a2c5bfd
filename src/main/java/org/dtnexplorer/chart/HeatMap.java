package org.dtnexplorer.chart;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.units.Numbers;

/** A heat map with named rows: higher values are darker. Cells smaller than a pixel are merged. */
public record HeatMap(
        String title,
        String caption,
        ChartAxis x,
        List<String> rows,
        List<double[]> values,
        DoubleFunction<String> format)
        implements Figure {
    private static final double TOP = 48;
    private static final int SHADES = 12;

    @Override
    public void paintBody(Surface surface) {
        PlotArea area = PlotArea.within(surface.width(), surface.height(), TOP);
        double[][] cells = downsample(
                (int) Math.max(1, area.bottom() - area.top()), (int) Math.max(1, area.right() - area.left()));
        double max = Stream.of(cells).flatMapToDouble(DoubleStream::of).max().orElse(0);
        double height = (area.bottom() - area.top()) / cells.length;
        double width = (area.right() - area.left()) / cells[0].length;
        double gap = Math.min(width, height) >= 8 ? 1 : 0;
        double free = 0;
        surface.colour(ColourRole.WELL)
                .fillBox(area.left(), area.top(), area.right() - area.left(), area.bottom() - area.top(), 0);
        for (int row = 0; row < cells.length; row++) {
            double top = Math.rint(area.top() + row * height);
            double bottom = Math.rint(area.top() + (row + 1) * height);
            for (int column = 0; column < cells[row].length; column++) {
                if (cells[row][column] > 0) {
                    double left = Math.rint(area.left() + column * width);
                    double right = Math.rint(area.left() + (column + 1) * width);
                    double shade = Math.ceil(SHADES * cells[row][column] / max) / SHADES;
                    surface.colour(ColourRole.SERIES_1, gap > 0 ? shade : Math.sqrt(shade))
                            .fillBox(left, top, right - left - gap, bottom - top - gap, 0);
                }
            }
            if (top + height / 2 >= free) {
                area.paintYLabel(surface, rows.get(row * rows.size() / cells.length), top + height / 2);
                free = top + height / 2 + (height < 4 ? 30 : 13);
            }
        }
        area.paintXAxis(surface, x);
    }

    /** Averages blocks of cells, so that there are no more cells than pixels. */
    private double[][] downsample(int maxRows, int maxColumns) {
        double[][] sums = new double[Math.min(values.size(), maxRows)][Math.min(values.get(0).length, maxColumns)];
        double[][] counts = new double[sums.length][sums[0].length];
        for (int row = 0; row < values.size(); row++) {
            int toRow = row * sums.length / values.size();
            for (int column = 0; column < values.get(row).length; column++) {
                int toColumn = column * sums[0].length / values.get(row).length;
                sums[toRow][toColumn] += values.get(row)[column];
                counts[toRow][toColumn]++;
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
        return x.min() + (x.max() - x.min()) * column / values.get(0).length;
    }

    @Override
    public String describe(double atX, double atY, double width, double height) {
        PlotArea area = PlotArea.within(width, height, TOP);
        if (!area.contains(atX, atY)) {
            return "";
        }
        int row = (int) ((atY - area.top()) / (area.bottom() - area.top()) * values.size());
        int column = (int) ((atX - area.left()) / (area.right() - area.left()) * values.get(0).length);
        return rows.get(row) + ", " + x.format().apply(startOf(column)) + ": " + format.apply(values.get(row)[column]);
    }

    /** Cells of 0 are left out. */
    @Override
    public void writeCsv(CSVPrinter csv) throws IOException {
        csv.printRecord("row", x.heading(), "value");
        for (int row = 0; row < values.size(); row++) {
            for (int column = 0; column < values.get(row).length; column++) {
                if (values.get(row)[column] != 0) {
                    csv.printRecord(
                            Csv.escape(rows.get(row)),
                            x.csvValue(startOf(column)),
                            Numbers.exact(values.get(row)[column]));
                }
            }
        }
    }
}
