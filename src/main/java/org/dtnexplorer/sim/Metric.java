package org.dtnexplorer.sim;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Rates;
import org.dtnexplorer.units.Sizes;
import org.dtnexplorer.units.Times;

/**
 * The table of metrics. Commands, sweeps, reports, live charts and lessons all read it, so a new metric is one entry.
 * This order is that of the columns of {@code results.csv}, which later releases must keep.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its charts are records of text, and its readers are pure functions.
public enum Metric {
    CREATED("created", "Created", Unit.COUNT, Better.NEITHER, Metrics::created),
    DELIVERED("delivered", "Delivered", Unit.COUNT, Better.HIGHER, Metrics::delivered),
    DELIVERY(
            "deliveryRatio",
            "Ratio",
            Unit.SHARE,
            Better.HIGHER,
            run -> (double) run.delivered() / run.created(),
            new Chart(1, "Delivered", "The share of the packets made so far that have been delivered."),
            new Chart(1, "Delivery probability", "Packets delivered, of those made.")),
    TRANSMISSIONS("transmissions", "", Unit.COUNT, Better.LOWER, Metrics::transmissions),
    TX_PER_PACKET(
            "transmissionsPerPacket",
            "Tx/packet",
            Unit.NUMBER,
            Better.LOWER,
            run -> (double) run.transmissions() / run.created(),
            new Chart(3, "Transmissions/packet", "Completed transfers, the last hop included, for each packet made."),
            new Chart(5, "Transmissions", "For each packet made.")),
    MEAN_HOPS(
            "meanHops",
            "Hops",
            Unit.NUMBER,
            Better.LOWER,
            Metrics::meanHops,
            new Chart(2, "Mean hops", "Hops of the first copy to arrive, over delivered packets: the paper's cost."),
            new Chart(3, "Cost", "Mean hops of delivered packets.")),
    MEAN_DELAY(
            "meanDelay",
            "Delay",
            Unit.TIME,
            Better.LOWER,
            Metrics::meanDelay,
            new Chart(4, "Mean delay", "From creation to delivery, over delivered packets."),
            new Chart(4, "Delay", "Of delivered packets, so unfair where some are lost.")),
    THROUGHPUT(
            "throughput",
            "Throughput",
            Unit.RATE,
            Better.HIGHER,
            Metrics::throughput,
            Chart.NONE,
            new Chart(2, "Throughput", "Bits delivered a second.")),
    EXPIRED("expired", "Expired", Unit.COUNT, Better.LOWER, Metrics::expired),
    OVERFLOWED("overflowed", "Overflowed", Unit.COUNT, Better.LOWER, Metrics::overflowed),
    ABORTED("aborted", "Aborted", Unit.COUNT, Better.LOWER, Metrics::aborted),
    CONTROL_BYTES(
            "controlBytes",
            "Control",
            Unit.BYTES,
            Better.LOWER,
            Metrics::controlBytes,
            new Chart(5, "Control bytes", "All that the routers have told each other: the paper's overhead."),
            new Chart(6, "Control bytes", "All that routers tell each other.")),
    HELD("held", "", Unit.COUNT, Better.NEITHER, Metrics::held),
    LOST_TO_OVERFLOW("lostToOverflow", "", Unit.COUNT, Better.LOWER, Metrics::lostToOverflow);

    /** The keys of {@code run --json} and the columns of {@code results.csv}. */
    public static final List<Metric> STORED =
            Stream.of(values()).filter(metric -> metric != TX_PER_PACKET).toList();

    public static final List<Metric> IN_TABLE =
            Stream.of(values()).filter(metric -> !metric.heading.isEmpty()).toList();
    public static final List<Metric> LIVE = charted(metric -> metric.live);
    public static final List<Metric> IN_REPORT = charted(metric -> metric.report);

    public enum Unit {
        COUNT,
        NUMBER,
        SHARE,
        TIME,
        RATE,
        BYTES
    }

    public enum Better {
        HIGHER,
        LOWER,
        NEITHER
    }

    /** A metric's chart, with its position among the others, counted from 1. */
    public record Chart(int position, String title, String description) {
        static final Chart NONE = new Chart(0, "", "");

        /** The title's first word, which names the chart's file. */
        public String id() {
            return StringUtils.substringBefore(title, ' ').toLowerCase(Locale.ROOT);
        }
    }

    public final String key;

    /** Its column in the table of {@code run}; empty if it has none. */
    public final String heading;

    public final Unit unit;
    public final Better better;
    public final Chart live;
    public final Chart report;

    private final ToDoubleFunction<Metrics> reader;

    Metric(String key, String heading, Unit unit, Better better, ToDoubleFunction<Metrics> reader) {
        this(key, heading, unit, better, reader, Chart.NONE, Chart.NONE);
    }

    Metric(
            String key,
            String heading,
            Unit unit,
            Better better,
            ToDoubleFunction<Metrics> reader,
            Chart live,
            Chart report) {
        this.key = key;
        this.heading = heading;
        this.unit = unit;
        this.better = better;
        this.reader = reader;
        this.live = live;
        this.report = report;
    }

    private static List<Metric> charted(Function<Metric, Chart> chart) {
        return Stream.of(values())
                .filter(metric -> !chart.apply(metric).equals(Chart.NONE))
                .sorted(Comparator.comparing(chart.andThen(Chart::position)))
                .toList();
    }

    /** NaN while there are no packets to average over. */
    public double of(Metrics run) {
        return reader.applyAsDouble(run);
    }

    /** For tables, live charts and lessons. */
    public String text(Metrics run) {
        double value = of(run);
        if (Double.isNaN(value)) {
            return "-";
        }
        return switch (unit) {
            case COUNT -> Numbers.grouped((long) value);
            case NUMBER -> Numbers.fixed(value, 2);
            case SHARE -> Numbers.percent(value);
            case TIME, RATE, BYTES -> briefText(value);
        };
    }

    /** For a round value, such as the end of a chart's axis. */
    public String briefText(double value) {
        return switch (unit) {
            case COUNT, NUMBER -> Numbers.brief(value);
            case SHARE -> Numbers.brief(100 * value) + "%";
            case TIME -> Times.formatRounded(value);
            case RATE -> Rates.formatRounded(value);
            case BYTES -> Sizes.formatRounded(value);
        };
    }

    /** For JSON and CSV, with times in seconds. With no packets, a share is 0 and a mean is empty. */
    public String storedText(Metrics run) {
        double value = of(run);
        if (Double.isNaN(value)) {
            return unit == Unit.SHARE ? "0" : "";
        }
        return unit == Unit.TIME ? Csv.seconds(Math.round(value)) : Numbers.exact(value);
    }

    /** For a mean or a difference of stored values. Times stay in hours, so that an axis never changes to days. */
    public String reportText(double stored) {
        if (Double.isNaN(stored)) {
            return "–";
        }
        double size = Math.abs(stored) * (unit == Unit.TIME ? Times.SECOND : 1);
        boolean inHours = unit == Unit.TIME && size >= Times.HOUR;
        return (stored < 0 ? "−" : "") + (inHours ? Numbers.brief(size / Times.HOUR) + " h" : briefText(size));
    }
}
