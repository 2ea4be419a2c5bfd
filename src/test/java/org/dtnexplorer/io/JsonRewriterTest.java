package org.dtnexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonRewriterTest {
    private static final List<String> GAPS = List.of("", "", " ", "\n  ", "\r\n", " // a, \"b\n", "/* c,\n // */");

    private static JsonNode read(String text) throws IOException {
        return JsonText.read(new StringReader(text));
    }

    private static String rewrite(String text, String changed) throws IOException {
        return JsonRewriter.rewrite(text, read(changed), Set.of("sweep"));
    }

    @Test
    void commentsStayWithWhatTheyDescribe() throws IOException {
        String text = """
                // Title
                {
                  "seed": 1, // lucky

                  // About the buffer
                  "buffer": "1kB", // small
                  "packets": [
                    // Morning
                    { "id": "a", "at": 1 }, // first
                    { "id": "b", /* late */ "at": 2 }, // second
                    { "id": "c", "at": 3 } // third
                  ],
                  "url": "a//b"
                }
                """;
        assertThat(rewrite(text, """
                {"url":"a//b","seed":"2","packets":[{"id":"b","at":"9s"},{"id":"c","at":"3"},{"id":"d"}],"end":[1,2]}
                """)).isEqualTo("""
                // Title
                {
                  "seed": 2, // lucky
                  // About the buffer
                  // small
                  "packets": [
                    // Morning
                    { "id": "b", /* late */ "at": "9s" }, // second
                    { "id": "c", "at": 3 }, // third
                    { "id": "d" }
                  ],
                  "url": "a//b",
                  "end": [1, 2]
                }
                """);
    }

    @Test
    void keysWhoseOrderHasAMeaningTakeTheNewOrder() throws IOException {
        assertThat(rewrite("{\"sweep\": {\"a\": 1, \"b\": 2}}", "{\"sweep\":{\"b\":2,\"a\":1}}"))
                .isEqualTo("{\"sweep\": {\"b\": 2, \"a\": 1}}");
    }

    @Test
    void anyTextStaysAsItIsOrReadsBackAsTheChangedValue() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            // The first gap moves the rest across the end of the parser's buffer.
            String text = " ".repeat(3900 + random.nextInt(100)) + container(random, 3, true) + gap(random);
            JsonNode value = read(text);
            assertThat(JsonRewriter.rewrite(text, value, Set.of())).isEqualTo(text);
            boolean removedEntry = change(value, random);
            String written = JsonRewriter.rewrite(text, value, Set.of());
            assertThat(JsonMatching.isSame(read(written), value)).as(written).isTrue();
            if (!removedEntry) {
                assertThat(JsonSource.commentsIn(written)).as(text).hasSameSizeAs(JsonSource.commentsIn(text));
            }
        }
    }

    private static String gap(Random random) {
        return GAPS.get(random.nextInt(GAPS.size()));
    }

    private static String value(Random random, int depth) {
        return depth > 0 && random.nextBoolean()
                ? container(random, depth - 1, random.nextBoolean())
                : List.of("1", "-2.50", "1e3", "true", "null", "\"x\\\"//\\u00e9\"")
                        .get(random.nextInt(6));
    }

    private static String container(Random random, int depth, boolean object) {
        int size = random.nextInt(4);
        return IntStream.range(0, size)
                .mapToObj(at -> gap(random)
                        + (object ? "\"k" + at + "\"" + gap(random) + ":" + gap(random) : "")
                        + value(random, depth)
                        + gap(random))
                .collect(Collectors.joining(
                        ",",
                        object ? "{" : "[",
                        (size > 0 && random.nextBoolean() ? "," : "") + gap(random) + (object ? "}" : "]")));
    }

    /** Returns whether an entry of a list may have gone. */
    private static boolean change(JsonNode value, Random random) throws IOException {
        boolean removed = false;
        for (JsonNode member : value) {
            removed |= change(member, random);
        }
        if (value instanceof ObjectNode object) {
            object.remove("k" + random.nextInt(8));
            String key = "k" + random.nextInt(8);
            removed |= object.path(key).isContainerNode();
            object.set(key, read(value(random, 1)));
        } else if (value instanceof ArrayNode list) {
            removed |= list.valueStream().anyMatch(JsonNode::isContainerNode);
            removed |= list.remove(random.nextInt(8)) != null;
            list.add(read(value(random, 1)));
        }
        return removed;
    }
}
