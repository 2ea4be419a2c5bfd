package org.dtnexplorer.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeTrace() throws IOException {
        Files.writeString(folder.resolve("t.dat"), "A B 0 100\nB D 200 300\nB C 1000 2000\n");
    }

    /** Single quotes stand for double ones. */
    private Scenario load(String json) throws IOException {
        return Scenario.load(
                ScenarioDocument.open(Files.writeString(folder.resolve("s.json"), json.replace('\'', '"'))));
    }

    private Scenario loadWithTrace(String keys) throws IOException {
        return load("{ 'trace': { 'file': 't.dat' }, " + keys + " }");
    }

    @Test
    void everythingButTheContactsHasADefault() throws IOException {
        Scenario scenario = load("// comments are fine\n{ 'trace': { 'file': 't.dat' }, }");
        assertThat(scenario.protocols()).extracting(ConfiguredProtocol::label).containsExactly("REAPER", "BUBBLE Rap");
        assertThat(scenario.defaultsUsed()).containsEntry("traffic.to", "B").containsEntry("link.rate", "1Mbps");
        assertThat(scenario.world().traffic().packets().size()).isBetween(295, 305);
    }

    @Test
    void aRateMakesEvenlySpacedPacketsAwayFromTheBaseStations() throws IOException {
        Scenario scenario = loadWithTrace(
                "'traffic': { 'to': ['D', 'C'], 'rate': '96bps', 'size': '12B', 'start': 10, 'end': '1min', 'deadline': 5 }");
        assertThat(scenario.world().traffic().packets()).hasSize(50).allSatisfy(packet -> {
            assertThat(packet.created()).isEqualTo((10 + packet.index()) * Times.SECOND);
            assertThat(packet.deadline()).isEqualTo(packet.created() + 5 * Times.SECOND);
            assertThat(packet.destination().name()).isEqualTo("C+D");
            assertThat(packet.source()).isIn(0, 1);
        });
    }

    @Test
    void anyMeansRandomPairs() throws IOException {
        List<Packet> packets =
                loadWithTrace("'traffic': { 'to': 'any' }").world().traffic().packets();
        assertThat(packets).noneMatch(packet -> packet.destination().contains(packet.source()));
        assertThat(packets.stream()
                        .map(packet -> packet.source() + packet.destination().name())
                        .distinct())
                .hasSize(12);
    }

    @Test
    void packetsComeFromAListOrFromTheOnesMessages() throws IOException {
        Files.writeString(folder.resolve("m.txt"), "50 C M2 A D 1k\n7 CONN A B up\n5 C M1 C A 20\n");
        assertThat(loadWithTrace("'traffic': { 'file': 'm.txt', 'deadline': 10 }")
                        .world()
                        .traffic()
                        .packets())
                .extracting(Packet::id, Packet::size, Packet::deadline)
                .containsExactly(tuple("M1", 20L, 15_000_000L), tuple("M2", 1000L, 60_000_000L));
        Scenario listed = loadWithTrace("'traffic': { 'to': ['D'], 'deadline': 9, 'packets': ["
                + "{ 'id': 'x', 'at': 2, 'from': 'A', 'to': 'C', 'deadline': 'none' }, { 'at': 1, 'from': 'A' }] }");
        assertThat(listed.world().traffic().packets())
                .extracting(Packet::id, packet -> packet.destination().name(), Packet::deadline)
                .containsExactly(tuple("P2", "D", 10_000_000L), tuple("x", "C", Times.NEVER));
    }

    @Test
    void deadlinesAreDrawnFromAListOrARangeAndLeaveTheSourcesAlone() throws IOException {
        List<Packet> listed = loadWithTrace("'traffic': { 'deadline': [5, '1min'] }")
                .world()
                .traffic()
                .packets();
        assertThat(listed.stream()
                        .map(packet -> Times.format(packet.deadline() - packet.created()))
                        .distinct())
                .containsExactlyInAnyOrder("5s", "1min");
        List<Packet> ranged = loadWithTrace("'traffic': { 'deadline': { 'min': 10, 'max': 20 } }")
                .world()
                .traffic()
                .packets();
        assertThat(ranged.stream()
                        .map(packet -> (packet.deadline() - packet.created()) / Times.SECOND)
                        .distinct()
                        .sorted())
                .containsExactlyElementsOf(LongStream.range(10, 20).boxed().toList());
        assertThat(ranged.stream().map(Packet::source))
                .containsExactlyElementsOf(listed.stream().map(Packet::source).toList());
    }

    @Test
    void listsOfListsAreClassesOfBaseStations() throws IOException {
        Scenario scenario = loadWithTrace("'traffic': { 'to': [['C', 'D'], ['B']] }");
        assertThat(scenario.world().traffic().packets().stream()
                        .map(packet ->
                                packet.source() + ">" + packet.destination().name())
                        .distinct())
                .containsExactlyInAnyOrder("0>C+D", "0>B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"6h", "6h, 2d", "6h..2d", "C, D; B"})
    void listsAndRangesSurviveAForm(String text) {
        assertThat(Sample.PAPER_EXAMPLE
                        .document()
                        .withText("traffic.deadline", text)
                        .text("traffic.deadline"))
                .isEqualTo(text);
    }

    @Test
    void labelsNeverClash() throws IOException {
        assertThat(loadWithTrace("'protocols': [{ 'type': 'direct' }, { 'type': 'epidemic', 'label': 'Direct' }]")
                        .protocols())
                .extracting(ConfiguredProtocol::label)
                .containsExactly("Direct 2", "Direct");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'trafic': {} | key trafic: this key is not known; did you mean \"traffic\"?",
                "'link': { 'rate': 'fast' } | key link.rate: \"fast\" is not a rate",
                "'link': 5 | key link: must be an object",
                "'buffer': -1 | key buffer: \"-1\" is not a size",
                "'version': 2 | key version: this release reads version 1",
                "'tvcm': {} | key tvcm: this cannot stand beside trace",
                "'traffic': { 'to': ['E'] } | key traffic.to[0]: there is no node \"E\"",
                "'traffic': { 'start': 9, 'end': 5 } | key traffic.end: must be later",
                "'traffic': { 'rate': '1Gbps' } | more than 20 million packets",
                "'traffic': { 'file': 'gone.txt' } | key traffic.file: there is no file",
                "'traffic': { 'packets': [{ 'at': 1, 'from': 'A', 'to': 'A' }] } | key traffic.packets[0].from: A is the packet's own",
                "'protocols': [{ 'type': 'reeper' }] | key protocols[0].type: \"reeper\" is not known; did you mean \"reaper\"?",
                "'protocols': [{ 'tpye': 'reaper' }] | did you mean \"type\"?",
                "'protocols': [{ 'type': 'reaper', 'slot': '7h' }] | key protocols[0].slot: a slot of 7h and a frame of 1d do not fit",
                "'protocols': [{ 'type': 'reaper', 'history': 0 }] | key protocols[0].history: must be a whole number from 1",
                "'faults': [{ 'at': 5, 'node': 'Z', 'type': 'corrupt' }] | key faults[0].node: there is no node \"Z\"",
                "'faults': [{ 'at': '9d', 'node': 'A', 'type': 'restart' }] | key faults[0].at: must lie in the run",
                "'faults': [{ 'at': 5, 'node': 'A', 'type': 'edit', 'hops': 4, 'slot': 1 }] | key faults[0].hops: must be a whole number from 0 to 3",
                "'faults': [{ 'at': 5, 'node': 'A', 'type': 'remove', 'peer': 'A' }] | key faults[0].peer: must be another node",
                "'traffic': { 'deadline': { 'min': 9, 'max': 5 } } | key traffic.deadline.max: must be no shorter",
                "'traffic': { 'to': [['A'], ['Z']] } | key traffic.to[1][0]: there is no node",
                "'traffic': { 'file': '' } | key traffic.file: there is no file",
                "'protocols': [] | the list is empty",
                "'seed': 1, 'seed': 2 | line 1: this is not valid JSON: duplicate field 'seed'",
                "'seed' 1 | line 1: this is not valid JSON"
            })
    void aMistakeNamesTheFileTheKeyAndTheCause(String keys, String message) {
        assertThatThrownBy(() -> loadWithTrace(keys))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.json", message);
    }

    @ParameterizedTest
    @CsvSource({
        // A long trace has daily frames; a sparse one coarser slots and a longer deadline.
        "10d, 200, 1d, 1h, 1d",
        "10d, 5, 1d, 2h, 2d",
        "30h, 200, 2h, 5min, 2h",
        "1h, 200, 4min, 10s, 4min"
    })
    void defaultsSuitATracesLengthAndDensity(String span, int contacts, String frame, String slot, String deadline) {
        TraceBuilder builder = new TraceBuilder();
        long gap = Times.parse(span) / contacts;
        IntStream.range(0, contacts).forEach(at -> builder.add("A", "B", at * gap, (at + 1) * gap - 1));
        TraceDefaults defaults = TraceDefaults.of(builder.build());
        assertThat(Stream.of(defaults.frame(), defaults.slot(), defaults.deadline())
                        .map(Times::format))
                .containsExactly(frame, slot, deadline);
        assertThat(defaults.trafficStart())
                .isGreaterThanOrEqualTo(defaults.frame())
                .isLessThan(defaults.trafficEnd());
        assertThat(defaults.trafficEnd() + defaults.deadline()).isLessThanOrEqualTo(Times.parse(span));
    }

    @Test
    void everyScenarioInSamplesIsInTheMenuAndIsStrictJson() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("samples"))) {
            List<Path> scenarios =
                    files.filter(file -> file.toString().endsWith(".json")).toList();
            assertThat(scenarios.stream().map(Path::getFileName))
                    .containsExactlyInAnyOrderElementsOf(Stream.of(
                                    Stream.of(Sample.values())
                                            .map(sample -> sample.document().path()),
                                    Stream.of(Template.values())
                                            .map(template -> template.document().path()),
                                    LessonFile.COURSE.stream()
                                            .map(sample -> Path.of(Keywords.of(sample) + ".lesson.json")))
                            .flatMap(paths -> paths)
                            .toList());
            for (Path scenario : scenarios) {
                assertThat(new ObjectMapper()
                                .readTree(scenario.toFile())
                                .path("version")
                                .asInt())
                        .isEqualTo(1);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void everySampleDeliversUnderEachOfItsProtocols(Sample sample) {
        Scenario scenario = Scenario.load(sample.document());
        World world = scenario.world();
        assertThat(scenario.warnings()).isEmpty();
        assertThat(scenario.protocols())
                .allSatisfy(protocol -> assertThat(new Simulation(world, protocol.routing())
                                .runTo(world.end())
                                .metrics()
                                .delivered())
                        .isPositive());
    }
}
