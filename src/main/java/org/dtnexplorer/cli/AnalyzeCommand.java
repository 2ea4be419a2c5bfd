package org.dtnexplorer.cli;

import static org.dtnexplorer.cli.FileCommand.CommandReport.writeList;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.analysis.FrameAnalysis;
import org.dtnexplorer.analysis.FrameMetrics;
import org.dtnexplorer.analysis.FrameSweep;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "analyze",
        description = "Measures how reliable and how connected the trace is for each length of frame.")
final class AnalyzeCommand extends FilesCommand {
    @Option(
            names = "--window",
            paramLabel = "TIME",
            description = "One length of frame, as in 1d, with its sweep of P_thresh.")
    private @Nullable String window;

    @Override
    CommandReport report(Scenario scenario, Terminal terminal) {
        Trace trace = scenario.trace();
        String given = window;
        Optional<Long> length = Optional.ofNullable(given)
                .map(text -> InputOptions.parse("--window", scenario, () -> Times.parsePositive(text)));
        scenario.source().notes().forEach(note -> terminal.note("Note: " + note));
        if (trace.nodeCount() > FrameAnalysis.MAX_SOURCES) {
            terminal.note("Note: Paths are followed from " + FrameAnalysis.MAX_SOURCES + " of the "
                    + Numbers.count(trace.nodeCount(), "node") + ".");
        }
        return length.<CommandReport>map(chosen -> new ThresholdReport(FrameSweep.overThresholds(trace, chosen)))
                .orElseGet(() -> new FrameSweepReport(FrameSweep.of(trace)));
    }

    private static void writeFields(JsonGenerator json, FrameMetrics row) throws IOException {
        json.writeNumberField("window", Times.seconds(row.window()));
        json.writeNumberField("windows", row.windows());
        json.writeNumberField("linkProbability", row.linkProbability());
        json.writeNumberField("pathProbability", row.pathProbability());
        json.writeNumberField("connectivity", row.connectivity());
        json.writeNumberField("diameter", row.diameter());
    }

    private static void writeRows(JsonGenerator json, String name, List<FrameMetrics> rows) throws IOException {
        writeList(json, name, rows, row -> {
            writeFields(json, row);
            json.writeNumberField("threshold", row.threshold());
            json.writeNumberField("pathQuality", row.pathQuality());
        });
    }

    private static TextTable table(List<FrameMetrics> rows) {
        TextTable table = new TextTable(true)
                .row("Frame", "Windows", "Link probability", "Path probability", "Connectivity", "Diameter");
        rows.forEach(row -> table.row(
                Times.format(row.window()),
                Numbers.grouped(row.windows()),
                Numbers.fixed(row.linkProbability(), 3),
                Numbers.fixed(row.pathProbability(), 3),
                Numbers.fixed(row.connectivity(), 3),
                String.valueOf(row.diameter())));
        return table;
    }

    private record FrameSweepReport(FrameSweep sweep) implements CommandReport {
        @Override
        public void print(PrintWriter out) {
            table(sweep.rows()).print(out);
            out.println(sweep.summary());
        }

        @Override
        public void write(JsonGenerator json) throws IOException {
            writeRows(json, "sweep", sweep.rows());
            json.writeNumberField(
                    "characteristicFrame",
                    sweep.characteristic()
                            .map(row -> Times.seconds(row.window()))
                            .orElse(null));
        }
    }

    private record ThresholdReport(List<FrameMetrics> byThreshold) implements CommandReport {
        @Override
        public void print(PrintWriter out) {
            table(byThreshold.subList(0, 1)).print(out);
            out.println();
            TextTable table =
                    new TextTable(true).row("P_thresh", "Links kept", "Quality of paths", "Connectivity", "Diameter");
            byThreshold.forEach(row -> table.row(
                    Numbers.fixed(row.threshold(), 2),
                    Numbers.percent(row.linksKept()),
                    Numbers.fixed(row.pathQuality(), 3),
                    Numbers.fixed(row.connectivity(), 3),
                    String.valueOf(row.diameter())));
            table.print(out);
        }

        @Override
        public void write(JsonGenerator json) throws IOException {
            writeFields(json, byThreshold.get(0));
            writeRows(json, "thresholds", byThreshold);
        }
    }
}
