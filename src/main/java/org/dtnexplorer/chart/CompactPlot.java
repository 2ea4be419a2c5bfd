package org.dtnexplorer.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dtnexplorer.chart.DataSeries.Point;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;

/**
 * A plot for a low space. It has no title and no legend: each line is named at its end, and intervals are bands.
 *
 * @param markedX the x value to highlight, or NaN
 * @param ring a point to circle
 */
public record CompactPlot(ChartAxis x, ChartAxis y, List<NamedLine> lines, double markedX, Optional<Point> ring) {
    private static final double LEFT = 48;
    private static final double TOP = 7;
    private static final double AXIS_HEIGHT = 22;
    private static final double NAME_HEIGHT = 12;
    private static final double NAME_CHAR_WIDTH = 7;
    private static final double NAME_GAP = 10;

    /** A line with its band, and single values around it. A bound is dashed and thin. */
    public record NamedLine(String name, ColourRole colour, boolean isBound, List<Point> points, List<Point> dots) {}

    /** Text widths are estimated, so that no surface is needed. */
    private PlotArea area(double width, double height, double top) {
        int longest = lines.stream().mapToInt(line -> line.name.length()).max().orElse(0);
        double names = Math.min(0.5 * width, NAME_GAP + 4 + NAME_CHAR_WIDTH * longest);
        return new PlotArea(
                LEFT, top + TOP, Math.max(LEFT + 1, width - names), Math.max(top + TOP + 1, height - AXIS_HEIGHT));
    }

    /** The x value at a pixel; empty beside the axis. */
    public OptionalDouble valueAt(double pixel, double width) {
        PlotArea area = area(width, 0, 0);
        double share = (pixel - area.left()) / (area.right() - area.left());
        return pixel < area.left() - NAME_GAP || pixel > area.right() + NAME_GAP
                ? OptionalDouble.empty()
                : OptionalDouble.of(x.min() + Math.max(0, Math.min(1, share)) * (x.max() - x.min()));
    }

    public double pixelOf(double value, double width) {
        return area(width, 0, 0).x(x, value);
    }

    /** {@code top} is the height to leave free above the plot. */
    public void paint(Surface surface, double top) {
        PlotArea area = area(surface.width(), surface.height(), top);
        if (!Double.isNaN(markedX)) {
            surface.colour(ColourRole.PACKET, 0.35)
                    .fillBox(area.x(x, markedX) - 6, top + 1, 12, area.bottom() - top - 1, 0);
        }
        area.paintYAxis(surface, y);
        area.paintXAxis(surface, x);
        surface.colour(ColourRole.MUTED)
                .text(
                        x.heading(),
                        area.right() + NAME_GAP + 12,
                        area.bottom() + 14,
                        Surface.Align.LEFT,
                        TextStyle.SMALL);
        lines.forEach(line -> paintBand(surface, area, line));
        lines.stream()
                .sorted(Comparator.comparing(line -> !line.isBound))
                .forEach(line -> paintLine(surface, area, line));
        ring.ifPresent(point ->
                surface.colour(ColourRole.TEXT).strokeArc(area.x(x, point.x()), area.y(y, point.y()), 6, 1, 1.5));
        double end = lines.stream()
                .flatMap(line -> line.points.stream())
                .mapToDouble(Point::x)
                .max()
                .orElse(x.max());
        paintNames(surface, area, area.x(x, end) + NAME_GAP);
    }

    private void paintBand(Surface surface, PlotArea area, NamedLine line) {
        List<Point> known =
                line.points.stream().filter(point -> !Double.isNaN(point.low())).toList();
        if (known.size() > 1) {
            Stream<Point> upper = known.stream().map(point -> new Point(point.x(), point.high()));
            Stream<Point> lower = known.stream()
                    .sorted(Comparator.comparingDouble(point -> -point.x()))
                    .map(point -> new Point(point.x(), point.low()));
            surface.colour(line.colour, line.isBound ? 0.12 : 0.2)
                    .fillPolygon(pixels(area, Stream.concat(upper, lower)));
        }
    }

    private void paintLine(Surface surface, PlotArea area, NamedLine line) {
        double[] path = pixels(area, line.points.stream());
        surface.colour(line.colour);
        if (line.isBound) {
            for (int at = 2; at < path.length; at += 2) {
                surface.dashedLine(1.2, path[at - 2], path[at - 1], path[at], path[at + 1]);
            }
        } else if (line.points.size() > 1) {
            surface.line(line.dots.isEmpty() ? 2.4 : 1.2, path);
        }
        for (Point dot : line.points.size() == 1 ? line.points : line.dots) {
            surface.fillCircle(area.x(x, dot.x()), area.y(y, dot.y()), line.isBound ? 1.8 : 3.2);
        }
    }

    private double[] pixels(PlotArea area, Stream<Point> points) {
        return points.flatMapToDouble(point -> DoubleStream.of(area.x(x, point.x()), area.y(y, point.y())))
                .toArray();
    }

    /** Names are moved apart where lines end close together. If not all fit, the first ones are shown. */
    private void paintNames(Surface surface, PlotArea area, double left) {
        List<NamedLine> named = lines.stream()
                .filter(line -> !line.points.isEmpty())
                .limit((long) ((area.bottom() - area.top()) / NAME_HEIGHT) + 1)
                .sorted(Comparator.comparingDouble(line -> endOf(area, line)))
                .toList();
        double free = area.top();
        // A name inside the plot stays above the axis, which would strike it through.
        double bottom = area.bottom() - (left < area.right() ? NAME_HEIGHT / 2 + 2 : 0);
        for (int at = 0; at < named.size(); at++) {
            NamedLine line = named.get(at);
            double lowest = bottom - (named.size() - 1 - at) * NAME_HEIGHT;
            double place = Math.min(lowest, Math.max(free, endOf(area, line)));
            surface.colour(line.colour)
                    .text(line.name, surface.width() - left - 2, left, place, Surface.Align.LEFT, TextStyle.SMALL);
            free = place + NAME_HEIGHT;
        }
    }

    private double endOf(PlotArea area, NamedLine line) {
        return area.y(y, line.points.get(line.points.size() - 1).y());
    }
}
