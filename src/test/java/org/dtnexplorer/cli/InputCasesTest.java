package org.dtnexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that are easy to misread, with their right answers in {@code expected.json}. A case gives figures to {@code
 * expect}, or words of which a {@code refusal} or a {@code note} must hold one. Where a file can be read in two ways,
 * {@code orRefusal} and {@code orNote} will do in place of the figures.
 */
class InputCasesTest extends CommandFixture {
    private static final Path INPUTS = Path.of("src/test/resources/inputs").toAbsolutePath();

    static Stream<Named<JsonNode>> cases() throws IOException {
        return new ObjectMapper()
                .readTree(INPUTS.resolve("expected.json").toFile())
                .valueStream()
                .map(each -> Named.of(each.get("file").asText(), each));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheRightAnswer(JsonNode given) throws IOException {
        String name = given.get("file").asText();
        String path = INPUTS.resolve(name).toString();
        List<String> args = new ArrayList<>(List.of(given.get("command").asText(), path, "--json"));
        given.get("options").forEach(option -> args.add(option.asText().replace(name, path)));
        Outcome outcome = run(args.toArray(String[]::new));
        String why = given.get("why").asText() + "\n" + outcome.err();

        if (given.has("refusal") || (outcome.status() != 0 && given.has("orRefusal"))) {
            assertThat(outcome.status()).as(why + outcome.out()).isEqualTo(2);
            assertThat(holdsAny(outcome.err(), given.path(given.has("refusal") ? "refusal" : "orRefusal"), name))
                    .as(why)
                    .isTrue();
            return;
        }
        JsonNode answer = outcome.json();
        String notes = outcome.err() + answer.path("notes");
        if (given.has("note")) {
            assertThat(holdsAny(notes, given.get("note"), name)).as(why + notes).isTrue();
        }
        if (!holdsAny(notes, given.path("orNote"), name)) {
            JsonNode figures = answer.has("results") ? answer.get("results").get(0) : answer;
            given.path("expect")
                    .forEachEntry((key, value) -> assertThat(figures.path(key).asDouble(Double.NaN))
                            .as(key + ": " + why + notes)
                            .isCloseTo(
                                    value.asDouble(),
                                    within(value.asDouble()
                                            * given.path("tolerance").asDouble())));
        }
    }

    /** A word in the file's own name or folder does not count. */
    private static boolean holdsAny(String text, JsonNode words, String name) {
        String said = text.replace(INPUTS.toString(), "").replace(name, "").toLowerCase(Locale.ROOT);
        return words.valueStream().anyMatch(word -> said.contains(word.asText()));
    }
}
