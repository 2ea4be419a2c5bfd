package org.dtnexplorer.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.dtnexplorer.units.Words;

/** The scenarios that come with the product. Each is one file of {@code samples/} that refers to no other. */
public enum Sample {
    CAMPUS("Campus: station in a food court"),
    CAMPUS_OPEN_GROUND("Campus: station on open ground"),
    PAPER_EXAMPLE("The paper's four-node example"),
    TWO_DEADLINES("One table, two deadlines"),
    SELF_HEALING("A forged s-frame spreads and heals"),
    PAPER_EVALUATION_QUICK("The paper's evaluation, in a minute"),
    PAPER_EVALUATION("The paper's evaluation, in full");

    private final String label;

    Sample(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public ScenarioDocument document() {
        String name = Words.of(this) + ".json";
        try (InputStream bytes = Objects.requireNonNull(Sample.class.getResourceAsStream("/samples/" + name))) {
            return ScenarioDocument.parse(Path.of(name), new InputStreamReader(bytes, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
