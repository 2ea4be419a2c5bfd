package org.dtnexplorer.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableConsumer;
import org.dtnexplorer.debug.Breakpoint;
import org.dtnexplorer.experiment.SeedRange;
import org.dtnexplorer.experiment.Shard;
import org.dtnexplorer.io.Encodings;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.TextFile;
import org.dtnexplorer.lesson.Lesson;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.Trigger;
import org.dtnexplorer.table.DataColumn;
import org.dtnexplorer.table.TableModel;
import org.dtnexplorer.trace.format.CommunitiesReader;
import org.dtnexplorer.trace.format.OneMessagesReader;
import org.dtnexplorer.trace.format.Role;
import org.dtnexplorer.trace.format.TimestampParser;
import org.dtnexplorer.trace.format.TraceFormat;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Rates;
import org.dtnexplorer.units.Sizes;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each parser gets damaged input, and must give a result or an error that is written for the user. For a longer search,
 * set the properties {@code fuzz.rounds} and {@code fuzz.seed}.
 */
class ParsersFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 4);
    private static final long SEED = Long.getLong("fuzz.seed", 1);

    /** It only catches a parser that hangs: an input takes milliseconds. */
    private static final Duration HANG = Duration.ofSeconds(60);

    private static final Pattern FOR_PROGRAMMERS = Pattern.compile(
            "Exception|java\\.(lang|util|time|io)|For input string|out of bounds|[oO]verflow$|: null|\\(null\\)");
    private static final Path TRACES = Path.of("samples/traces");
    private static final Path INPUTS = Path.of("src/test/resources/inputs");

    @TempDir
    Path folder;

    /** One input for each place that failed. */
    private final Map<String, String> failures = new TreeMap<>();

    private int results;
    private int refusals;

    @AfterEach
    void eachInputGaveAResultOrAClearError() {
        assertThat(failures.values()).isEmpty();
        assertThat(results).as("inputs that were read").isPositive();
        assertThat(refusals).as("inputs that were refused").isPositive();
    }

    /** A new format is covered as soon as it has a sample. */
    @Test
    void sampleTraces() throws IOException {
        for (Path file : copy(TRACES)) {
            fuzzFile(file, 8 * ROUNDS, this::readTrace);
        }
    }

    @Test
    void inputsThatAreEasyToMisread() throws IOException {
        for (Path file : copy(INPUTS)) {
            fuzzFile(file, ROUNDS, path -> Scenario.load(ScenarioDocument.open(path)));
        }
    }

    @Test
    void packedTraces() throws IOException {
        for (Path file : copy(TRACES)) {
            Path packed = folder.resolve(file.getFileName() + ".gz");
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
                Files.copy(file, out);
            }
            fuzzFile(packed, ROUNDS / 2, this::readTrace);
        }
    }

    @Test
    void tracesReadAsAnyFormat() throws IOException {
        Mutator formats = new Mutator(SEED);
        for (Path file : copy(TRACES)) {
            fuzzFile(
                    file,
                    ROUNDS,
                    path -> Scenario.load(ScenarioDocument.open(path)
                            .with(
                                    "trace.format",
                                    formats.oneOf(List.of(TraceFormat.values())).id())));
        }
    }

    @Test
    void messagesAndCommunities() throws IOException {
        copy(TRACES);
        copy(INPUTS);
        for (String name : List.of("one-sizes.txt", "one-lonely.txt", "one-seventh-column.txt", "unix-times.one")) {
            fuzzFile(folder.resolve(name), 4 * ROUNDS, path -> OneMessagesReader.read(new TextFile(path)));
        }
        for (String name : List.of("office.teams.txt", "teams-with-spaces.txt")) {
            fuzzFile(
                    folder.resolve(name),
                    4 * ROUNDS,
                    path -> CommunitiesReader.read(new TextFile(path), node -> node.length() == 1));
        }
    }

    @Test
    void scenariosAndLessons() throws IOException {
        copy(Path.of("samples"));
        for (String name : List.of("paper-example", "self-healing", "two-deadlines", "new-map", "new-timetable")) {
            fuzzFile(folder.resolve(name + ".json"), 3 * ROUNDS, path -> Scenario.load(ScenarioDocument.open(path)));
        }
        for (String name : List.of("paper-example", "store-carry-forward", "self-healing")) {
            Scenario scenario = Scenario.load(ScenarioDocument.open(folder.resolve(name + ".json")));
            fuzzFile(
                    folder.resolve(name + ".lesson.json"),
                    2 * ROUNDS,
                    path -> Lesson.of(LessonFile.read(ScenarioDocument.open(path), scenario)));
        }
    }

    @Test
    void valuesThatUsersType() {
        fuzzText("2d14h 30.5min", Times::parse);
        fuzzText("1h, 90s, 2d", Times::parseAll);
        fuzzText("20ms", TimestampParser::parseUnit);
        fuzzText("14:20:05", DayClock::parseTimeOfDay);
        fuzzText("1.5 MB", Sizes::parse);
        fuzzText("250 kbps", Rates::parse);
        fuzzText("0.25", text -> Numbers.parse(text, 0, 1));
        fuzzText("12", text -> Numbers.parseWhole(text, 1, 100));
        fuzzText("1..10", SeedRange::parse);
        fuzzText("2/4", Shard::parse);
        fuzzText("a,b,start,duration", Role::parse);
        fuzzText("windows-1250", Encodings::parse);
    }

    @Test
    void filtersAndBreakpoints() {
        TableModel table = new TableModel(
                "row",
                List.of(
                        new DataColumn.Categorical("Node", List.of("1", "12"), row -> row % 2, Optional.empty()),
                        DataColumn.Numeric.durations("Delay", row -> row * Times.HOUR),
                        new DataColumn.FreeText("Reason", row -> "it was kept")),
                TableModel.rowsUpTo(5),
                row -> {},
                Optional.empty());
        fuzzText("node:12 delay>1h delay<2d \"was kept\" reason:it", table::filtered);
        List<RunHistory> runs = RunHistory.allOf(Scenario.load(Sample.PAPER_EXAMPLE.document()));
        for (Trigger trigger :
                List.of(Trigger.HANDED_OVER, Trigger.BUFFER_LEVEL, Trigger.CELL_CHANGED, Trigger.GUARD_FAILED)) {
            for (Trigger.Filter filter : trigger.filters()) {
                fuzzText("C.1", text -> new Breakpoint(trigger, Map.of(filter, text)).applicableRuns(runs));
            }
        }
    }

    /** A file in a folder is a part of the trace that the folder holds. */
    private void readTrace(Path file) {
        Path trace = folder.resolve(folder.relativize(file).getName(0));
        try {
            assertThat(Scenario.load(ScenarioDocument.open(trace)).trace().contactCount())
                    .isPositive();
        } catch (InputException refused) {
            assertThat(refused).hasMessageContaining(String.valueOf(trace.getFileName()));
            throw refused;
        }
    }

    /** Copies all files, so that a scenario finds its trace. */
    private List<Path> copy(Path source) throws IOException {
        List<Path> copies = new ArrayList<>();
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                Path copy = folder.resolve(source.relativize(file));
                Files.createDirectories(copy.getParent());
                copies.add(Files.copy(file, copy));
            }
        }
        return copies;
    }

    private void fuzzFile(Path file, int rounds, Consumer<Path> parser) throws IOException {
        String original = Files.readString(file, ISO_8859_1);
        fuzz(
                String.valueOf(file.getFileName()),
                original,
                rounds,
                InputException.class,
                text -> parser.accept(Files.writeString(file, text, ISO_8859_1)));
        Files.writeString(file, original, ISO_8859_1);
    }

    private void fuzzText(String example, Consumer<String> parser) {
        fuzz(example, example, 8 * ROUNDS, IllegalArgumentException.class, parser::accept);
    }

    private void fuzz(
            String name, String original, int rounds, Class<?> refusal, FailableConsumer<String, IOException> parser) {
        Mutator mutator = new Mutator(SEED * 31 + name.hashCode());
        for (int round = 0; round < rounds; round++) {
            String text = mutator.mutate(original);
            String input = name + ", round " + round + ": " + changeOf(original, text);
            assertTimeoutPreemptively(HANG, () -> attempt(input, text, refusal, parser), input);
        }
    }

    private void attempt(String input, String text, Class<?> refusal, FailableConsumer<String, IOException> parser)
            throws IOException {
        try {
            parser.accept(text);
            results++;
        } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError e) {
            refusals++;
            String message = StringUtils.defaultString(e.getMessage());
            if (!refusal.isInstance(e)
                    || e instanceof NumberFormatException
                    || message.isBlank()
                    || FOR_PROGRAMMERS.matcher(message).find()) {
                String place = Stream.of(e.getStackTrace())
                        .map(StackTraceElement::toString)
                        .filter(frame -> frame.contains("org.dtnexplorer"))
                        .limit(2)
                        .toList()
                        .toString();
                failures.putIfAbsent(
                        place, StringUtils.abbreviate(e.toString(), 300) + "\n at " + place + "\n for " + input + "\n");
            }
        }
    }

    /** The damaged text from just before its first change. */
    private static String changeOf(String original, String text) {
        int from = Math.max(0, StringUtils.indexOfDifference(original, text) - 40);
        return StringUtils.abbreviate(text.substring(from), 160).replace("\n", "\\n");
    }
}
