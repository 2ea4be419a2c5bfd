package org.dtnexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweep folders from before a protocol was corrected or a column was added. */
class OlderSweepTest extends CommandFixture {
    private static final String RESUMED = "Warning: New runs cannot be compared with those in this folder";
    private static final String MIXED = "This folder mixes runs from before and after a correction of BUBBLE Rap,";
    private String scenario;

    @BeforeEach
    void copyTheFirstReleasesFolder() throws IOException {
        Path release = Path.of("src/test/resources/releases/0.1.0");
        Release.copy(release.resolve("samples/traces"), folder.resolve("samples/traces"), "office.one.txt");
        Release.copy(release.resolve("sweep"), folder.resolve("sweep"), "");
        scenario = at("scenario.json");
    }

    private String at(String name) {
        return folder.resolve("sweep").resolve(name).toString();
    }

    private String sweep(String out, String shard) {
        Outcome outcome = run("sweep", scenario, "--out", at(out), "--shard", shard);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.err();
    }

    private void assertReportedAsMixed(String name) {
        assertThat(run("report", at(name)).err()).contains(MIXED);
        assertThat(Path.of(at(name), "report.html")).content().contains(MIXED);
    }

    @Test
    void aResumeWarnsAndSoDoesEverythingAfterIt() {
        assertThat(sweep("half", "1/1")).contains(RESUMED, "BUBBLE Rap").doesNotContain("REAPER");
        assertReportedAsMixed("half");
        assertThat(sweep("half", "1/1")).contains(MIXED);
        assertReportedAsMixed("half");
    }

    @Test
    void aFolderThatGainsNoRunStaysUnmixed() {
        assertThat(sweep("half", "1/2")).doesNotContain("correction");
        assertThat(run("report", at("half")).err()).contains("Missing").doesNotContain("correction");
        assertThat(sweep("half", "2/2")).contains(RESUMED);
    }

    @ParameterizedTest
    @CsvSource({"half, new", "new, half"})
    void aNewShardThatJoinsItWarns(String first, String second) {
        assertThat(sweep("new", "2/2")).doesNotContain("correction");
        assertThat(run("report", at(first), at(second)).err()).contains(MIXED);
        assertReportedAsMixed(first);
        assertThat(run("report", at(second)).err()).doesNotContain("correction");
    }

    @Test
    void aFolderWithoutRunsTakesTheRevisionsOfThoseThatJoinIt() throws IOException {
        Files.delete(Path.of(at("half/runs/0000001.csv")));
        Files.delete(Path.of(at("half/runs/0000003.csv")));
        sweep("new", "1/1");
        assertThat(run("report", at("half"), at("new")).err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    {'type': 'maxprop', 'fewHops': 2}         | 'seed': [1, 2]                                   | true
    {'type': 'MaxProp'}                       | 'seed': [1, 2]                                   | true
    {'type': 'direct'}                        | 'protocols[0].type': ['simbet', 'maxprop']       | true
    {'type': 'bubble'}                        | 'protocols[0].familiarAfter': ['1h', '2h']       | false
    {'type': 'bubble', 'familiarAfter': '1h'} | 'seed': [1, 2]                                   | false
    {'type': 'prophet'}, {'type': 'simbet'}   | 'seed': [1, 2]                                   | false
    """)
    void onlyACorrectedProtocolWarns(String protocols, String grid, boolean warns) throws IOException {
        scenario = file(
                "s.json",
                ("{'trace': {'file': 'samples/traces/office.one.txt'}, 'protocols': [" + protocols + "], 'sweep': {"
                                + grid + "}}")
                        .replace('\'', '"'));
        sweep("old", "1/2");
        File manifest = new File(at("old/manifest.json"));
        ObjectNode json = (ObjectNode) new ObjectMapper().readTree(manifest);
        assertThat(json.path("sweepVersion").asInt()).isOne();
        assertThat(json.remove("revisions")).isNotEmpty();
        new ObjectMapper().writeValue(manifest, json);

        assertThat(sweep("old", "1/1").contains(RESUMED)).isEqualTo(warns);
        assertThat(run("report", at("old")).err().contains("mixes")).isEqualTo(warns);
    }

    @Test
    void aRunWithoutTheLastColumnsIsReadAndAgreesWithItsDouble() throws IOException {
        sweep("short", "1/1");
        sweep("full", "1/1");
        Path file = Path.of(at("short/runs/0000001.csv"));
        List<String> lines = Files.readAllLines(file).stream()
                .map(line -> line.replaceAll("(,[^,]*){3}$", ""))
                .toList();
        Files.write(file, lines);
        Outcome joined = run("report", at("short"), at("full"));
        assertThat(joined.status()).as(joined.err()).isZero();
        assertThat(Files.readAllLines(Path.of(at("short/results.csv")))).contains(lines.get(1) + ",,,");

        Files.write(file, List.of(lines.get(0), lines.get(1).replaceAll(",[^,]*$", "")));
        assertThat(run("report", at("short")).err()).contains("damaged");
        Files.write(file, List.of(lines.get(0).replace("created", "made"), lines.get(1)));
        assertThat(run("report", at("short")).err()).contains("damaged");
    }
}
