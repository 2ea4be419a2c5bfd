package org.dtnexplorer.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.dtnexplorer.experiment.Estimate;
import org.dtnexplorer.experiment.SweepFolder;
import org.dtnexplorer.experiment.SweepSummary;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.OutputFile;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.units.Numbers;

/** Writes a folder's {@code results.csv}, its means and differences as CSV, its charts as SVG, and {@code report.html}. */
public final class SweepReport {
    private SweepReport() {}

    /** Returns the path of {@code report.html}. */
    public static Path write(SweepFolder folder) {
        folder.writeResults();
        SweepSummary summary = folder.summary(folder.results());
        Path charts = folder.path().resolve("charts");
        try {
            Files.createDirectories(charts);
        } catch (IOException e) {
            throw InputException.inFile(charts.toString(), "this folder cannot be made; check the permissions");
        }
        new OutputFile(folder.path().resolve("means.csv"))
                .writeText(out -> writeMeans(new CSVPrinter(out, Csv.FILE), summary));
        new OutputFile(folder.path().resolve("differences.csv"))
                .writeText(out -> writeDifferences(new CSVPrinter(out, Csv.FILE), summary));
        String page = new ReportPage(
                        folder,
                        summary,
                        (name, svg) -> new OutputFile(charts.resolve(name + ".svg")).writeText(out -> out.write(svg)))
                .html();
        Path file = folder.path().resolve("report.html");
        new OutputFile(file).writeText(out -> out.write(page));
        return file;
    }

    private static void writeMeans(CSVPrinter csv, SweepSummary summary) throws IOException {
        print(csv, summary.keys(), List.of("label", "quantity", "seeds", "mean", "low", "high"));
        for (List<String> point : summary.points()) {
            for (String label : summary.labels()) {
                for (Metric metric : summary.results(point, label).isEmpty() ? List.<Metric>of() : Metric.IN_REPORT) {
                    print(csv, point, List.of(label, metric.key), cells(summary.estimate(point, label, metric)));
                }
            }
        }
    }

    private static void writeDifferences(CSVPrinter csv, SweepSummary summary) throws IOException {
        print(csv, summary.keys(), List.of("label", "less", "quantity", "seeds", "mean", "low", "high", "base"));
        List<List<String>> pairs = summary.groups().values().stream()
                .flatMap(group -> SweepSummary.pairsOf(group).stream())
                .distinct()
                .toList();
        for (List<String> point : summary.points()) {
            for (List<String> pair : pairs) {
                for (Metric metric : Metric.IN_REPORT) {
                    SweepSummary.Difference difference = summary.difference(point, pair.get(0), pair.get(1), metric);
                    List<String> baseline = List.of(cell(difference.baseline()));
                    print(csv, point, pair, List.of(metric.key), cells(difference.estimate()), baseline);
                }
            }
        }
    }

    private static List<String> cells(Estimate estimate) {
        return DoubleStream.of(estimate.count(), estimate.mean(), estimate.low(), estimate.high())
                .mapToObj(SweepReport::cell)
                .toList();
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Numbers.exact(value);
    }

    @SafeVarargs
    private static void print(CSVPrinter csv, List<String>... parts) throws IOException {
        csv.printRecord(Stream.of(parts).flatMap(List::stream).map(Csv::escapeUnlessNumber));
    }
}
