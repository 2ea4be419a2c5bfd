package org.dtnexplorer.chart;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.io.Csv;

/**
 * Curves over two axes.
 *
 * @param marked an x value to highlight
 * @param level a y value at which to draw a reference line
 */
public record Plot(
        String title,
        String caption,
        Scale x,
        Scale y,
        List<Series> series,
        OptionalDouble marked,
        OptionalDouble level)
        implements Figure {
    private static final double KEY_Y = 52;
    private static final double KEY_LINE = 15;
    private static final double KEY_CHARACTER = 6.8;
    private static final double REACH = 14;

    public record Pick(int series, int point) {}

    public Plot(String title, String caption, Scale x, Scale y, List<Series> series) {
        this(title, caption, x, y, series, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** The x and y of each legend entry. Text widths are estimated, so that no surface is needed. */
    private List<double[]> key(double width) {
        List<double[]> places = new ArrayList<>();
        double left = PAD;
        double line = KEY_Y;
        for (Series each : series.size() > 1 ? series : List.<Series>of()) {
            double length = 30 + KEY_CHARACTER * Math.min(40, each.name().length());
            if (left + length > width && left > PAD) {
                left = PAD;
                line += KEY_LINE;
            }
            places.add(new double[] {left, line});
            left += length;
        }
        return places;
    }

    private Frame frame(double width, double height) {
        return Frame.within(
                width,
                height,
                key(width).stream().mapToDouble(place -> place[1] + 18).max().orElse(KEY_Y + 2));
    }

    @Override
    public void paintBody(Surface surface) {
        Frame frame = frame(surface.width(), surface.height());
        List<double[]> key = key(surface.width());
        for (int at = 0; at < key.size(); at++) {
            double[] place = key.get(at);
            join(surface, series.get(at), place[0], place[1], place[0] + 14, place[1]);
            surface.ink(Ink.TEXT)
                    .text(
                            StringUtils.abbreviate(series.get(at).name(), 40),
                            place[0] + 19,
                            place[1],
                            Surface.Align.LEFT,
                            Lettering.SMALL);
        }
        marked.ifPresent(value -> surface.ink(Ink.PACKET, 0.3)
                .fillBox(frame.x(x, value) - 6, frame.top() - 4, 12, frame.bottom() - frame.top() + 4, 0));
        frame.paintBeside(surface, y);
        level.ifPresent(value ->
                surface.ink(Ink.MUTED).dashed(1, frame.left(), frame.y(y, value), frame.right(), frame.y(y, value)));
        frame.paintBelow(surface, x);
        series.forEach(each -> paint(surface, frame, each));
    }

    private void paint(Surface surface, Frame frame, Series curve) {
        List<Series.Point> points = curve.points().stream()
                .filter(point -> !Double.isNaN(point.y()))
                .toList();
        for (int at = 0; at < points.size(); at++) {
            Series.Point point = points.get(at);
            Series.Point next = points.get(Math.min(at + 1, points.size() - 1));
            double left = frame.x(x, point.x());
            double top = frame.y(y, point.y());
            double right = frame.x(x, next.x());
            switch (curve.style()) {
                case BARS ->
                    surface.ink(curve.ink())
                            .fillBox(
                                    Math.rint(left),
                                    top,
                                    Math.rint(at + 1 < points.size() ? right : frame.right()) - Math.rint(left),
                                    frame.bottom() - top,
                                    0);
                case STEPS -> surface.ink(curve.ink()).line(1.8, left, top, right, top, right, frame.y(y, next.y()));
                case MARKED, BROKEN -> join(surface, curve, left, top, right, frame.y(y, next.y()));
            }
        }
        if (curve.style() == Series.Style.MARKED || curve.style() == Series.Style.BROKEN) {
            points.forEach(point -> mark(surface, frame, curve, point));
        }
    }

    private static void join(Surface surface, Series curve, double x1, double y1, double x2, double y2) {
        if (curve.style() == Series.Style.BROKEN) {
            surface.ink(curve.ink()).dashed(1.8, x1, y1, x2, y2);
        } else {
            surface.ink(curve.ink()).line(1.8, x1, y1, x2, y2);
        }
    }

    private void mark(Surface surface, Frame frame, Series curve, Series.Point point) {
        double at = frame.x(x, point.x());
        if (!Double.isNaN(point.low())) {
            double low = frame.y(y, point.low());
            double high = frame.y(y, point.high());
            surface.ink(curve.ink(), 0.7)
                    .line(1, at - 3, low, at + 3, low, at, low, at, high, at - 3, high, at + 3, high);
        }
        surface.ink(curve.ink()).fillCircle(at, frame.y(y, point.y()), 3.2);
        if (curve.style() == Series.Style.BROKEN) {
            surface.ink(Ink.PAPER).fillCircle(at, frame.y(y, point.y()), 1.8);
        }
    }

    /** The data point nearest to a pixel position, if it is within {@link #REACH}. */
    public Optional<Pick> pick(double atX, double atY, double width, double height) {
        Frame frame = frame(width, height);
        ToDoubleFunction<Pick> distance = pick -> {
            Series.Point point = pointOf(pick);
            return Math.hypot(
                    frame.x(x, point.x()) - atX,
                    series.get(pick.series()).style() == Series.Style.BARS && frame.holds(atX, atY)
                            ? 0
                            : frame.y(y, point.y()) - atY);
        };
        return IntStream.range(0, series.size())
                .boxed()
                .flatMap(curve ->
                        IntStream.range(0, series.get(curve).points().size()).mapToObj(point -> new Pick(curve, point)))
                .filter(pick -> distance.applyAsDouble(pick) < REACH)
                .min(Comparator.comparingDouble(distance));
    }

    public Series.Point pointOf(Pick pick) {
        return series.get(pick.series()).points().get(pick.point());
    }

    /** The x and y of a data point, in pixels, when painted at the given size. */
    public double[] placeOf(Pick pick, double width, double height) {
        return new double[] {
            frame(width, height).x(x, pointOf(pick).x()),
            frame(width, height).y(y, pointOf(pick).y())
        };
    }

    @Override
    public String describe(double atX, double atY, double width, double height) {
        return pick(atX, atY, width, height)
                .map(pick -> {
                    Series.Point point = pointOf(pick);
                    return series.get(pick.series()).name() + " at " + x.text().apply(point.x()) + ": "
                            + y.text().apply(point.y())
                            + (Double.isNaN(point.low()) ? "" : " ± " + y.text().apply(point.high() - point.y()));
                })
                .orElse("");
    }

    @Override
    public void writeCsv(CSVPrinter csv) throws IOException {
        boolean intervals =
                series.stream().flatMap(each -> each.points().stream()).anyMatch(point -> !Double.isNaN(point.low()));
        int columns = intervals ? 5 : 3;
        csv.printRecord(List.of("series", Csv.text(x.heading()), Csv.text(y.heading()), "low", "high")
                .subList(0, columns));
        for (Series each : series) {
            for (Series.Point point : each.points()) {
                String place = x.min() == -0.5 ? Csv.text(x.text().apply(point.x())) : x.plain(point.x());
                csv.printRecord(List.of(
                                Csv.text(each.name()),
                                place,
                                y.plain(point.y()),
                                y.plain(point.low()),
                                y.plain(point.high()))
                        .subList(0, columns));
            }
        }
    }
}
