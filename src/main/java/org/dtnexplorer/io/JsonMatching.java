package org.dtnexplorer.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;

/** Finds which entry of a changed list was which before, so that each keeps its comments. */
final class JsonMatching {
    static final int NEW = -1;

    /** A changed entry is looked for among this many, which keeps long lists quick. */
    private static final int CANDIDATES = 50;

    private JsonMatching() {}

    /** Forms write numbers as text, and readers take both alike, so that is no change. */
    static boolean isSame(JsonNode one, JsonNode other) {
        return one.equals(JsonMatching::compareValues, other);
    }

    private static int compareValues(JsonNode one, JsonNode other) {
        boolean same = one.isValueNode()
                && other.isValueNode()
                && one.isNull() == other.isNull()
                && one.asText().equals(other.asText());
        return same ? 0 : 1;
    }

    /** For each entry of {@code after}, its index in {@code before}, or {@link #NEW}. */
    static int[] origins(JsonNode before, JsonNode after) {
        int[] origins = new int[after.size()];
        Arrays.fill(origins, NEW);
        int shorter = Math.min(before.size(), after.size());
        int head = 0;
        for (; head < shorter && isSame(before.get(head), after.get(head)); head++) {
            origins[head] = head;
        }
        int tail = 0;
        for (;
                head + tail < shorter
                        && isSame(before.get(before.size() - 1 - tail), after.get(after.size() - 1 - tail));
                tail++) {
            origins[after.size() - 1 - tail] = before.size() - 1 - tail;
        }
        BitSet free = new BitSet();
        free.set(head, before.size() - tail);
        Map<String, Queue<Integer>> byText = new HashMap<>();
        free.stream()
                .forEach(at -> byText.computeIfAbsent(JsonText.compact(before.get(at)), text -> new ArrayDeque<>())
                        .add(at));
        for (int at = head; at < after.size() - tail; at++) {
            Queue<Integer> equal = byText.get(JsonText.compact(after.get(at)));
            if (equal != null && !equal.isEmpty()) {
                origins[at] = equal.remove();
                free.clear(origins[at]);
            }
        }
        matchChanged(before, after, origins, free);
        return origins;
    }

    /** A changed entry comes from the most similar of the free ones that follow its predecessor's origin. */
    private static void matchChanged(JsonNode before, JsonNode after, int[] origins, BitSet free) {
        int next = 0;
        for (int at = 0; at < origins.length; at++) {
            if (origins[at] == NEW) {
                JsonNode entry = after.get(at);
                origins[at] = IntStream.range(next, next + CANDIDATES)
                        .takeWhile(free::get)
                        .reduce((best, other) ->
                                likeness(before.get(other), entry) > likeness(before.get(best), entry) ? other : best)
                        .orElse(NEW);
            }
            if (origins[at] != NEW) {
                free.clear(origins[at]);
                next = origins[at] + 1;
            }
        }
    }

    private static long likeness(JsonNode one, JsonNode other) {
        return isSame(one, other)
                ? Long.MAX_VALUE
                : one.propertyStream()
                        .filter(field -> isSame(field.getValue(), other.path(field.getKey())))
                        .count();
    }
}
