package org.dtnexplorer.experiment;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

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
}
