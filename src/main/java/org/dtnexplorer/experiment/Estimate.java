package org.dtnexplorer.experiment;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.units.Numbers;

/**
 * A mean over seeds, with its 95% confidence interval from Student's t distribution.
 *
 * @param margin half the interval's width; NaN with fewer than two values
 */
public record Estimate(int count, double mean, double margin) {
    /** Values that are NaN are left out. */
    public static Estimate of(DoubleStream values) {
        SummaryStatistics sample = new SummaryStatistics();
        values.filter(value -> !Double.isNaN(value)).forEachOrdered(sample::addValue);
        int count = (int) sample.getN();
        double margin = count < 2
                ? Double.NaN
                : new TDistribution(null, count - 1.0).inverseCumulativeProbability(0.975)
                        * sample.getStandardDeviation()
                        / Math.sqrt(count);
        return new Estimate(count, sample.getMean(), margin);
    }

    public double low() {
        return mean - margin;
    }

    public double high() {
        return mean + margin;
    }

    public boolean excludesZero() {
        return Math.abs(mean) > margin;
    }

    /** As in {@code 70.1% ± 3.2}. */
    public String text(Metric metric) {
        return text(metric, "%");
    }

    /** As in {@code +4.0 ± 3.2}, where a difference of shares is in points. */
    public String differenceText(Metric metric) {
        return (mean > 0 ? "+" : "") + text(metric, "");
    }

    private String text(Metric metric, String shareUnit) {
        if (count == 0) {
            return metric.reportText(mean);
        }
        return format(metric, mean)
                + (metric.unit == Metric.Unit.SHARE ? shareUnit : "")
                + (Double.isNaN(margin) ? "" : " ± " + format(metric, margin));
    }

    /** A share is given in points. */
    static String format(Metric metric, double value) {
        return switch (metric.unit) {
            case SHARE -> Numbers.fixed(100 * value, 1).replace('-', '−');
            case NUMBER -> Numbers.fixed(value, 2).replace('-', '−');
            case COUNT, TIME, RATE, BYTES -> metric.reportText(value);
        };
    }
}
