package org.dtnexplorer.experiment;

import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Rates;
import org.dtnexplorer.units.Sizes;
import org.dtnexplorer.units.Times;

/** The metrics that a sweep report charts and compares. */
public enum ReportMetric {
    DELIVERY("deliveryRatio", "Delivery probability", "Packets delivered, of those made."),
    THROUGHPUT("throughput", "Throughput", "Bits delivered a second."),
    COST("meanHops", "Cost", "Mean hops of delivered packets."),
    DELAY("meanDelay", "Delay", "Of delivered packets, so unfair where some are lost."),
    TRANSMISSIONS("transmissionsPerPacket", "Transmissions", "For each packet made."),
    CONTROL("controlBytes", "Control bytes", "All that routers tell each other.");

    private final String key;
    private final String title;
    private final String description;

    ReportMetric(String key, String title, String meaning) {
        this.key = key;
        this.title = title;
        this.description = meaning;
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** This metric's value in a run, or NaN if it has none. */
    public double of(RunResult result) {
        return this == TRANSMISSIONS ? result.value("transmissions") / result.value("created") : result.value(key);
    }

    public String text(double value) {
        if (Double.isNaN(value)) {
            return "–";
        }
        String size = switch (this) {
            case DELIVERY -> Numbers.brief(100 * Math.abs(value)) + "%";
            case THROUGHPUT -> Rates.formatRounded(Math.abs(value));
            case COST, TRANSMISSIONS -> Numbers.brief(Math.abs(value));
            case DELAY -> delay(Math.abs(value) * Times.SECOND);
            case CONTROL -> Sizes.formatRounded(Math.abs(value));
        };
        return (value < 0 ? "−" : "") + size;
    }

    /** Never in days: an axis that changes its unit part-way is hard to read. */
    private static String delay(double time) {
        return time >= Times.HOUR ? Numbers.brief(time / Times.HOUR) + " h" : Times.formatRounded(time);
    }
}
