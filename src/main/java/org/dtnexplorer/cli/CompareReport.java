package org.dtnexplorer.cli;

import static org.dtnexplorer.cli.FileCommand.CommandReport.writeList;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dtnexplorer.experiment.Estimate;
import org.dtnexplorer.experiment.SeedComparison;
import org.dtnexplorer.experiment.SeedComparison.ProtocolPair;
import org.dtnexplorer.experiment.Verdict;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.units.Numbers;

/** The output of {@code compare}: means, paired differences and the verdict. */
record CompareReport(SeedComparison comparison, boolean succeeded) implements FileCommand.CommandReport {
    private static final List<Metric> COLUMNS =
            List.of(Metric.DELIVERY, Metric.TX_PER_PACKET, Metric.MEAN_HOPS, Metric.MEAN_DELAY, Metric.CONTROL_BYTES);

    @Override
    public void print(PrintWriter out) {
        int seeds = comparison.seeds().size();
        if (seeds > 0) {
            out.println("Means over " + Numbers.count(seeds, "seed") + (seeds > 1 ? ", with 95% intervals" : ""));
            out.println();
            TextTable table = new TextTable(true).row("Protocol", headings());
            for (String label : comparison.labels()) {
                table.row(
                        label
                                + comparison
                                        .boundOf(label)
                                        .map(bound -> " (" + bound + ")")
                                        .orElse(""),
                        COLUMNS.stream()
                                .map(metric ->
                                        comparison.estimate(label, metric).text(metric)));
            }
            table.row("").row("Difference, seed by seed", Stream.concat(headings(), Stream.of("Ahead", "Behind")));
            comparison.pairs().forEach(pair -> table.row(pair.first() + " − " + pair.second(), cellsOf(pair)));
            table.print(out);
            out.println();
        }
        out.println(TextTable.printable(Verdict.of(comparison).text()));
    }

    private static Stream<String> headings() {
        return COLUMNS.stream().map(metric -> metric.heading);
    }

    private Stream<String> cellsOf(ProtocolPair pair) {
        return Stream.concat(
                COLUMNS.stream()
                        .map(metric -> comparison.difference(pair, metric).differenceText(metric)),
                Stream.of(pair, pair.reversed()).map(order -> Numbers.grouped(comparison.seedsAhead(order))));
    }

    @Override
    public void write(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("seeds");
        for (long seed : comparison.seeds()) {
            json.writeNumber(seed);
        }
        json.writeEndArray();
        Verdict verdict = Verdict.of(comparison);
        json.writeStringField("verdict", verdict.text());
        json.writeStringField("winner", verdict.winner().orElse(null));
        writeList(json, "protocols", comparison.labels(), label -> {
            json.writeStringField("label", label);
            json.writeStringField("protocol", comparison.typeOf(label));
            json.writeStringField("bound", comparison.boundOf(label).orElse(null));
            writeMetrics(json, metric -> comparison.estimate(label, metric));
        });
        writeList(json, "differences", comparison.pairs(), pair -> {
            json.writeStringField("label", pair.first());
            json.writeStringField("less", pair.second());
            json.writeNumberField("ahead", comparison.seedsAhead(pair));
            json.writeNumberField("behind", comparison.seedsAhead(pair.reversed()));
            writeMetrics(json, metric -> comparison.difference(pair, metric));
        });
    }

    private static void writeMetrics(JsonGenerator json, Function<Metric, Estimate> estimates) throws IOException {
        for (Metric metric : Metric.values()) {
            Estimate estimate = estimates.apply(metric);
            json.writeObjectFieldStart(metric.key);
            writeNumber(json, "mean", estimate.mean());
            writeNumber(json, "low", estimate.low());
            writeNumber(json, "high", estimate.high());
            json.writeEndObject();
        }
    }

    private static void writeNumber(JsonGenerator json, String key, double value) throws IOException {
        json.writeNumberField(key, Double.isFinite(value) ? new BigDecimal(Numbers.exact(value)) : null);
    }
}
