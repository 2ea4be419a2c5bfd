package org.dtnexplorer.sim;

/**
 * A run's metrics at one time.
 *
 * @param held packets that are still on their way
 * @param lostToOverflow packets whose last copy overflowed; {@code overflowed} counts copies
 * @param meanHops of the first copy of each delivered packet; NaN if there is none
 * @param meanDelay likewise, in microseconds
 * @param throughput bits delivered per second since the first packet was created
 */
public record Metrics(
        long created,
        long delivered,
        long held,
        long expired,
        long lostToOverflow,
        long overflowed,
        long aborted,
        long transmissions,
        long controlBytes,
        double meanHops,
        double meanDelay,
        double throughput) {

    public double deliveryRatio() {
        return created == 0 ? 0 : (double) delivered / created;
    }
}
