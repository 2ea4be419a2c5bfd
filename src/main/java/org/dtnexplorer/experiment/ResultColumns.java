package org.dtnexplorer.experiment;

import java.util.List;
import java.util.stream.Stream;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.units.Numbers;

/** The columns of {@code run --json}, which are also those of {@code results.csv}. */
public final class ResultColumns {
    public static final List<String> NAMES = List.of(
            "created",
            "delivered",
            "deliveryRatio",
            "transmissions",
            "meanHops",
            "meanDelay",
            "throughput",
            "expired",
            "overflowed",
            "aborted",
            "controlBytes",
            "held",
            "lostToOverflow");

    private ResultColumns() {}

    /** The values in the order of {@link #NAMES}. Means are empty if nothing was delivered. */
    public static List<String> of(Metrics metrics) {
        boolean noneDelivered = metrics.delivered() == 0;
        return Stream.of(
                        metrics.created(),
                        metrics.delivered(),
                        Numbers.exact(metrics.deliveryRatio()),
                        metrics.transmissions(),
                        noneDelivered ? "" : Numbers.exact(metrics.meanHops()),
                        noneDelivered ? "" : Csv.seconds(Math.round(metrics.meanDelay())),
                        Numbers.exact(metrics.throughput()),
                        metrics.expired(),
                        metrics.overflowed(),
                        metrics.aborted(),
                        metrics.controlBytes(),
                        metrics.held(),
                        metrics.lostToOverflow())
                .map(String::valueOf)
                .toList();
    }
}
