package org.dtnexplorer.experiment;

import java.util.List;
import java.util.stream.IntStream;
import org.dtnexplorer.sim.Metric;

/** One protocol's metrics in one run of a sweep, as the CSV cells of {@link Metric#STORED}. */
public record RunResult(int run, String label, String protocol, List<String> values) {
    RunResult withRun(int number) {
        return new RunResult(number, label, protocol, values);
    }

    /** NaN if the run has no value for the metric. */
    public double value(Metric metric) {
        if (metric == Metric.TX_PER_PACKET) {
            return value(Metric.TRANSMISSIONS) / value(Metric.CREATED);
        }
        String text = values.get(Metric.STORED.indexOf(metric));
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    /** Equal in every metric that both have. An older release stored fewer. */
    boolean agreesWith(RunResult other) {
        return label.equals(other.label)
                && protocol.equals(other.protocol)
                && IntStream.range(0, values.size())
                        .filter(at -> !values.get(at).isEmpty()
                                && !other.values.get(at).isEmpty())
                        .allMatch(at -> values.get(at).equals(other.values.get(at)));
    }
}
