package org.dtnexplorer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dtnexplorer.scenario.ConversionFormat;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Writes the contacts or the movement in another format.")
final class ConvertCommand extends FileCommand {
    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write. For one and ns2, OUT.ids.csv gets the nodes' names.")
    private Path target;

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "one, csv or dgs; ns2 for movement.")
    private String format;

    @Override
    CommandReport report(Scenario scenario, Terminal terminal) {
        ConversionFormat conversion =
                InputOptions.parse("--to", scenario, () -> Keywords.parse(ConversionFormat.class, format));
        Stream.concat(scenario.source().notes().stream(), conversion.write(scenario, target).stream())
                .forEach(note -> terminal.note("Note: " + note));
        return new ConvertReport(scenario.trace(), target);
    }

    private record ConvertReport(Trace trace, Path file) implements CommandReport {
        @Override
        public void print(PrintWriter out) {
            if (!file.startsWith("/dev")) {
                out.println(TextTable.printable("Wrote " + Numbers.count(trace.nodeCount(), "node") + " with "
                        + Numbers.count(trace.contactCount(), "contact") + " to " + file + "."));
            }
        }

        @Override
        public void write(JsonGenerator json) throws IOException {
            json.writeNumberField("nodes", trace.nodeCount());
            json.writeNumberField("contacts", trace.contactCount());
        }
    }
}
