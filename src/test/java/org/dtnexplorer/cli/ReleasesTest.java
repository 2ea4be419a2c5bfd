package org.dtnexplorer.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What was written against a release, or stored with it, still works. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.dtnexplorer.cli.Release#all")
class ReleasesTest extends CommandFixture {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setHeader().get();
    private static final String LESSON = ".lesson.json";
    private static final List<String> PINNED =
            List.of("format", "nodes", "contacts", "created", "delivered", "transmissions", "meanDelay");

    @Parameter
    Release release;

    @Test
    void itsScenariosOpen() throws IOException {
        List<String> scenarios =
                inputs(".json").stream().filter(file -> !file.endsWith(LESSON)).toList();
        assertThat(scenarios).isNotEmpty();
        for (String scenario : scenarios) {
            Outcome outcome = run("info", scenario);
            assertThat(outcome.status()).as(outcome.err()).isZero();
        }
    }

    @Test
    void itsLessonsOpenAndTheirFiguresHold() throws IOException {
        JsonNode exceptions = JSON.readTree(release.path("lessons.json").toFile());
        assertThat(inputs(LESSON)).isNotEmpty();
        for (String lesson : inputs(LESSON)) {
            JsonNode exception = exceptions.path(Path.of(lesson).getFileName().toString());
            Outcome outcome = run(Stream.concat(Stream.of("check", lesson, "--json"), texts(exception.path("options")))
                    .toArray(String[]::new));
            assertThat(outcome.out()).as(outcome.err()).isNotEmpty();
            assertThat(JSON.readTree(outcome.out()).path("checks"))
                    .as(lesson)
                    .filteredOn(check -> check.path("label").asText().equals("Lesson"))
                    .isNotEmpty()
                    .filteredOn(check -> texts(exception.path("mayDiffer"))
                            .noneMatch(check.path("check").asText()::contains))
                    .allMatch(check -> check.path("problem").isNull());
        }
    }

    private static Stream<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText);
    }

    private List<String> inputs(String ending) throws IOException {
        return Release.filesIn(release.folder(), ending).stream()
                .filter(file -> file.startsWith("samples") || file.startsWith("scenarios"))
                .map(file -> release.folder().resolve(file).toString())
                .toList();
    }

    @Test
    void itsCommandsAndOptionsAreStillThere() throws IOException {
        assertKept(release.lines("commands.txt"), Signatures.ofCommands());
    }

    @Test
    void itsPluginApiIsStillThere() throws IOException, ReflectiveOperationException {
        List<String> then = release.lines("api.txt");
        assertKept(then, Signatures.ofTypes(ownersOf(then)));
    }

    /** A type or command may gain members, but not lose any or add required ones. */
    private static void assertKept(List<String> then, Set<String> now) {
        Set<String> owners = ownersOf(then);
        assertThat(owners).isNotEmpty();
        assertThat(then.stream().filter(line -> !Signatures.isNeed(line) && !now.contains(line)))
                .as("removed or changed")
                .isEmpty();
        assertThat(now.stream().filter(line -> Signatures.isNeed(line) && !then.contains(line)))
                .filteredOn(line -> owners.contains(Signatures.ownerOf(line)))
                .as("newly needed")
                .isEmpty();
    }

    private static Set<String> ownersOf(List<String> lines) {
        return lines.stream().map(Signatures::ownerOf).collect(toSet());
    }

    @Test
    void aPluginBuiltAgainstItPassesTheCheck() {
        Outcome outcome = run(
                "check",
                release.path("plugin/scenario.json").toString(),
                "--plugin",
                release.path("plugin/plugin.jar").toString());
        assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
    }

    @Test
    void itsJsonKeysAndCsvColumnsAreStillWritten() throws IOException {
        for (Release.Call call : release.calls()) {
            if (!call.isPinned()) {
                assertAnswersAsBefore(call, List.of("protocol"));
            }
        }
        Path outputs = release.path("outputs");
        assertThat(Release.filesIn(outputs, ".csv")).isNotEmpty();
        for (Path table : Release.filesIn(outputs, ".csv")) {
            // A program may read columns by their place, so new ones go last.
            assertThat(read(folder.resolve(table)).getHeaderNames())
                    .as(table.toString())
                    .startsWith(read(outputs.resolve(table)).getHeaderNames().toArray(String[]::new));
        }
    }

    /** The path of every key, and again with the type of its value unless that is null. */
    private static Set<String> keysOf(String path, JsonNode json) {
        Set<String> keys = new TreeSet<>(Set.of(path));
        if (!json.isNull()) {
            keys.add(path + " is " + json.getNodeType());
        }
        if (json.isArray()) {
            json.forEach(item -> keys.addAll(keysOf(path + "[]", item)));
        }
        json.properties().forEach(entry -> keys.addAll(keysOf(path + "." + entry.getKey(), entry.getValue())));
        return keys;
    }

    @Test
    void itsDefaultsGiveTheSameResults() throws IOException {
        List<Release.Call> calls =
                release.calls().stream().filter(Release.Call::isPinned).toList();
        assertThat(calls).isNotEmpty();
        for (Release.Call call : calls) {
            assertAnswersAsBefore(call, PINNED);
        }
    }

    /** The call still gives all of its keys, and the same values for some. */
    private void assertAnswersAsBefore(Release.Call call, List<String> sameValues) throws IOException {
        String printed = release.make(call, folder);
        if (call.printsJson()) {
            JsonNode then = JSON.readTree(release.outputOf(call).toFile());
            JsonNode now = JSON.readTree(printed);
            assertThat(keysOf("", now)).as(call.name()).containsAll(keysOf("", then));
            for (String key : sameValues) {
                assertThat(now.findValues(key)).as(call.name() + ": " + key).isEqualTo(then.findValues(key));
            }
        }
    }

    @Test
    void itsHalfFinishedSweepIsReportedAndResumed() throws IOException {
        Path half = copyOfHalf();
        Outcome early = run("report", half.toString());
        assertThat(early.status()).as(early.err()).isEqualTo(1);
        assertThat(early.err()).contains("Missing");
        assertThat(half.resolve("report.html")).isNotEmptyFile();

        JsonNode resumed = sweep(half, "1/1");
        assertThat(resumed.path("foundDone").asInt())
                .isEqualTo(
                        Release.filesIn(release.path("sweep/half/runs"), ".csv").size());
        assertWholeReport(run("report", half.toString()), half);
    }

    @Test
    void itsShardJoinsANewOne() throws IOException {
        Path half = copyOfHalf();
        Path other = half.resolveSibling("other");
        sweep(other, "2/2");
        assertWholeReport(run("report", other.toString(), half.toString()), other);
    }

    /** Copies the half-finished sweep, and the samples that it reads. */
    private Path copyOfHalf() throws IOException {
        Release.copy(release.path("samples"), folder.resolve("samples"), "");
        Release.copy(release.path("sweep"), folder.resolve("sweep"), "");
        return folder.resolve("sweep/half");
    }

    private JsonNode sweep(Path out, String shard) throws IOException {
        String scenario = folder.resolve("sweep/scenario.json").toString();
        return run("sweep", scenario, "--out", out.toString(), "--shard", shard, "--json")
                .json();
    }

    /** No run is missing, and the stored ones have the figures that they had. */
    private void assertWholeReport(Outcome report, Path sweep) throws IOException {
        assertThat(report.status()).as(report.err()).isZero();
        assertThat(sweep.resolve("report.html")).isNotEmptyFile();
        List<Map<String, String>> stored = rowsOf(release.path("sweep/half/results.csv"));
        List<Map<String, String>> now = rowsOf(sweep.resolve("results.csv"));
        now.forEach(row -> row.keySet().retainAll(stored.get(0).keySet()));
        assertThat(now).containsAll(stored).hasSize(2 * stored.size());
    }

    private static List<Map<String, String>> rowsOf(Path table) throws IOException {
        return read(table).stream().map(CSVRecord::toMap).toList();
    }

    private static CSVParser read(Path table) throws IOException {
        return CSVParser.parse(Files.readString(table), CSV);
    }
}
