package org.dtnexplorer.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import org.dtnexplorer.scenario.Scenario;
import picocli.CommandLine.Model.CommandSpec;

/** Results go to standard output, and notes to standard error. */
record Console(PrintWriter out, PrintWriter err) {

    /** Writes one JSON object's fields. */
    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    Console(CommandSpec command) {
        this(command.commandLine().getOut(), command.commandLine().getErr());
    }

    void json(Fields fields) {
        try (JsonGenerator json = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build()
                .createGenerator(out)
                .useDefaultPrettyPrinter()) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    void note(String note) {
        err.println(Table.printable(note));
    }

    /** What was repaired in the trace, which defaults are in use, and what looks like a slip. */
    void describe(Scenario scenario) {
        scenario.source().notes().forEach(note -> note("Note: " + note));
        if (!scenario.assumed().isEmpty()) {
            note("Defaults (change one with --set KEY=VALUE): "
                    + scenario.assumed().entrySet().stream()
                            .map(entry -> entry.getKey() + "=" + entry.getValue())
                            .collect(Collectors.joining(" ")));
        }
        scenario.warnings().forEach(warning -> note("Warning: " + warning));
    }
}
