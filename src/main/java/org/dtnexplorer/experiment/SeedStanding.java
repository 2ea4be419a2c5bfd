package org.dtnexplorer.experiment;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.dtnexplorer.experiment.SeedComparison.ProtocolPair;
import org.dtnexplorer.sim.Metric;

/** Says where one seed stands among the others. */
public final class SeedStanding {
    /** Seeds that agree within a point are all typical, however small their spread. */
    private static final double LEAST_TOLERANCE = 0.01;

    private SeedStanding() {}

    /**
     * A seed is typical if the difference between the two best rivals is within one standard deviation of its mean.
     *
     * @param all has at least one seed
     * @param one has just the seed in question
     */
    public static String describe(SeedComparison all, SeedComparison one) {
        ProtocolPair pair = all.bestTwo();
        DescriptiveStatistics leads = new DescriptiveStatistics(all.leads(pair));
        double lead = one.leads(pair)[0];
        double excess = lead - leads.getMean();
        String standing = Math.abs(excess) <= Math.max(LEAST_TOLERANCE, leads.getStandardDeviation())
                ? "is typical"
                : "flatters " + (excess > 0 ? pair.first() : pair.second());
        String seed = "Seed " + one.seeds().get(0) + " " + standing + ": ";
        if (all.seedChangesNothing() && lead == all.leads(pair)[0]) {
            return seed + "every seed gives the same result.";
        }
        if (lead == 0 && leads.getMean() == 0) {
            return seed + "neither leads, here or on average.";
        }
        return seed + pair.first() + (lead < 0 ? " trails by " : " leads by ")
                + Estimate.format(Metric.DELIVERY, Math.abs(lead)) + " points here, "
                + (lead < 0 ? "but leads by " : "and by ") + Estimate.format(Metric.DELIVERY, leads.getMean())
                + " on average.";
    }
}
