package org.dtnexplorer.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.experiment.Estimate;
import org.dtnexplorer.experiment.Quantity;
import org.dtnexplorer.experiment.Summary;
import org.dtnexplorer.graphics.Ink;

/** The charts of a sweep: one quantity along the swept key, with a curve for each protocol. */
public final class SweepFigures {
    private static final double SPREAD_FOR_LOG = 30;
    private static final List<Ink> INKS = Stream.concat(
                    Ink.SERIES.stream(), Stream.of(Ink.TEXT, Ink.PACKET, Ink.CHANGE, Ink.MUTED))
            .toList();

    private SweepFigures() {}

    /** Each curve has one point for each of {@code points}, even where there is no result yet. */
    public static Plot of(Summary summary, List<List<String>> points, List<String> labels, Quantity quantity) {
        List<Series> curves = new ArrayList<>();
        for (String label : labels) {
            List<Series.Point> line = IntStream.range(0, points.size())
                    .mapToObj(at -> {
                        Estimate estimate = summary.estimate(points.get(at), label, quantity);
                        // Shift the curves slightly in x so that their error bars do not overlap. Throughput is not
                        // shifted: on its steep slope that would mislead.
                        return new Series.Point(
                                at
                                        + (quantity == Quantity.THROUGHPUT ? 0 : 0.3)
                                                * ((curves.size() + 0.5) / labels.size() - 0.5),
                                estimate.mean(),
                                estimate.low(),
                                estimate.high());
                    })
                    .toList();
            curves.add(new Series(
                    label,
                    INKS.get(curves.size() % INKS.size()),
                    curves.size() < INKS.size() ? Series.Style.MARKED : Series.Style.BROKEN,
                    line));
        }
        return new Plot(
                quantity.title() + (summary.xKey().isEmpty() ? "" : " against " + summary.xKey()),
                quantity.meaning(),
                Scale.categories(
                        summary.xKey(), points.stream().map(summary::xLabel).toList()),
                scale(quantity, curves),
                curves);
    }

    private static Scale scale(Quantity quantity, List<Series> curves) {
        List<Series.Point> points = curves.stream()
                .flatMap(curve -> curve.points().stream())
                .filter(point -> point.y() > 0)
                .toList();
        double least = points.stream().mapToDouble(Series.Point::y).min().orElse(1);
        double most = points.stream()
                .mapToDouble(point -> Double.isNaN(point.high()) ? point.y() : Math.min(point.high(), 1.5 * point.y()))
                .max()
                .orElse(1);
        if (quantity == Quantity.DELIVERY) {
            return Scale.linear(quantity.key(), 1, quantity::text);
        }
        if (quantity == Quantity.DELAY) {
            return Scale.linear(quantity.key(), most, most > 7200 ? 3600 : most > 120 ? 60 : 1, quantity::text);
        }
        return most > SPREAD_FOR_LOG * least
                ? Scale.logarithmic(
                        quantity.key(), Math.pow(10, Math.floor(Math.log10(least))), 1.2 * most, quantity::text)
                : Scale.linear(quantity.key(), most, quantity::text);
    }
}
