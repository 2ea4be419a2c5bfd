package org.dtnexplorer.routing.reaper;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.Trial;
import org.dtnexplorer.units.Framing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected values whose routes were found by an exhaustive search outside this code. */
class ReaperCasesTest {
    private static Stream<JsonNode> cases(String kind) throws IOException {
        try (InputStream json = ReaperCasesTest.class.getResourceAsStream("/reaper-cases.json")) {
            return new ObjectMapper().readTree(json).required(kind).valueStream();
        }
    }

    static Stream<JsonNode> betaFrames() throws IOException {
        return cases("betaFrames");
    }

    static Stream<JsonNode> delayBounds() throws IOException {
        return cases("delayBounds");
    }

    static Stream<JsonNode> networks() throws IOException {
        return cases("networks");
    }

    private static List<Integer> numbers(JsonNode list) {
        return list.valueStream().map(JsonNode::asInt).toList();
    }

    @ParameterizedTest
    @MethodSource
    void betaFrames(JsonNode expected) {
        JsonNode history = expected.get("history");
        int slots = history.get(0).asText().length();
        Net net = new Net().station("D").node("A");
        for (int at = 0; at < history.size() * slots; at++) {
            if (history.get(at / slots).asText().charAt(at % slots) == '1') {
                net.contact("A", "D", at * 100, at * 100 + 100);
            }
        }
        Trial trial =
                net.start("reaper", "frame", "" + slots * 100, "slot", "100").at(history.size() * slots * 100);
        List<Integer> learned = ((ReaperRouter) trial.router("A"))
                .neighbours().stream()
                        .flatMap(peer -> peer.beta().slots().intStream().boxed())
                        .toList();
        assertThat(learned).isEqualTo(numbers(expected.get("beta")));
    }

    @ParameterizedTest
    @MethodSource
    void delayBounds(JsonNode expected) {
        BetaFrame beta = new BetaFrame(new IntArrayList(numbers(expected.get("beta"))).toIntArray(), new float[0]);
        Framing framing = new Framing(
                Net.seconds(expected.get("slotSeconds").asInt()),
                expected.get("slots").asInt());
        assertThat(beta.delayBound(Net.seconds(expected.get("now").asInt()), framing))
                .isEqualTo(Net.seconds(expected.get("bound").asInt()));
    }

    @ParameterizedTest
    @MethodSource
    void networks(JsonNode expected) {
        Map<String, List<Integer>> meetings = new LinkedHashMap<>();
        expected.get("meetings").forEachEntry((pair, slots) -> meetings.put(pair, numbers(slots)));
        PeriodicNet periodic = new PeriodicNet(
                expected.get("slots").asInt(), expected.get("maxHops").asInt(), meetings, 1);
        Trial trial = periodic.start(periodic.net(10)).at(periodic.settled());
        assertThat(expected.get("routes")).isNotEmpty().allSatisfy(route -> {
            Optional<PeriodicNet.Best> best = route.get(3).isNull()
                    ? Optional.empty()
                    : Optional.of(new PeriodicNet.Best(
                            route.get(3).asInt(), route.get(4).asInt()));
            String node = route.get(0).asText();
            assertThat(periodic.lookUp(
                            trial, node, route.get(1).asInt(), route.get(2).asInt()))
                    .isEqualTo(best);
            assertThat(periodic.search(node, route.get(1).asInt(), route.get(2).asInt()))
                    .isEqualTo(best);
        });
    }
}
