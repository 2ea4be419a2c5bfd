package org.dtnexplorer.sim;

import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Sizes;
import org.dtnexplorer.units.Times;

/** The metrics by which protocols are compared, formatted alike in the terminal and the window. */
public enum Measure {
    DELIVERY("Delivered", "The share of the packets made so far that have been delivered."),
    HOPS("Mean hops", "Hops of the first copy to arrive, over delivered packets: the paper's cost."),
    TRANSMISSIONS("Transmissions/packet", "Completed transfers, the last hop included, for each packet made."),
    DELAY("Mean delay", "From creation to delivery, over delivered packets."),
    CONTROL("Control bytes", "All that the routers have told each other: the paper's overhead.");

    private final String title;
    private final String description;

    Measure(String title, String meaning) {
        this.title = title;
        this.description = meaning;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** NaN while there are no packets to average over. */
    public double of(Metrics metrics) {
        return switch (this) {
            case DELIVERY -> metrics.created() == 0 ? Double.NaN : metrics.deliveryRatio();
            case HOPS -> metrics.meanHops();
            case TRANSMISSIONS -> metrics.created() == 0 ? Double.NaN : metrics.transmissionsPerPacket();
            case DELAY -> metrics.meanDelay();
            case CONTROL -> (double) metrics.controlBytes();
        };
    }

    public String text(Metrics metrics) {
        double value = of(metrics);
        if (Double.isNaN(value)) {
            return "-";
        }
        return switch (this) {
            case DELIVERY -> Numbers.percent(value);
            case HOPS, TRANSMISSIONS -> Numbers.fixed(value, 2);
            case DELAY, CONTROL -> axisText(value);
        };
    }

    /** Formats a round value, such as the end of a chart's axis. */
    public String axisText(double value) {
        return switch (this) {
            case DELIVERY -> Numbers.brief(100 * value) + "%";
            case HOPS, TRANSMISSIONS -> Numbers.brief(value);
            case DELAY -> Times.formatRounded(value);
            case CONTROL -> Sizes.formatRounded(value);
        };
    }
}
