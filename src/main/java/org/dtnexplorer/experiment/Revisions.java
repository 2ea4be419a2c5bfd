package org.dtnexplorer.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.scenario.ProtocolRegistry;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.SweepGrid;

/**
 * The revisions of the built-in protocols that made a sweep's runs. A plugin needs none, since its jar is hashed.
 *
 * @param byType more than one revision for a type means that its runs are not comparable
 */
public record Revisions(Map<String, Set<Integer>> byType) {
    /** That of release 0.1.0, whose manifests name none. */
    private static final int FIRST = 1;

    /** Raise a number here whenever a correction changes the results of an entry that could be stored before it. */
    private static int revisionOf(String type, JsonNode entry) {
        return switch (type) {
            case "maxprop", "optimal" -> 2;
            case "bubble" -> entry.path("familiarAfter").asText("").isBlank() ? 2 : FIRST;
            default -> FIRST;
        };
    }

    /** The revisions with which this release runs a sweep. */
    static Revisions of(ScenarioDocument document) {
        SweepGrid grid = new SweepGrid(document.grid().axes().stream()
                .filter(Revisions::changesProtocols)
                .toList());
        Map<String, Integer> newest = new TreeMap<>();
        IntStream.range(0, grid.size())
                .boxed()
                .flatMap(run -> entriesOf(grid, document, run))
                .forEach(entry -> ProtocolRegistry.ALL.stream()
                        .map(Protocol::type)
                        .filter(entry.path("type").asText().strip()::equalsIgnoreCase)
                        .forEach(type -> newest.merge(type, revisionOf(type, entry), Math::max)));
        Map<String, Set<Integer>> byType = new TreeMap<>();
        newest.forEach((type, revision) -> byType.put(type, Set.of(revision)));
        return new Revisions(byType);
    }

    private static boolean changesProtocols(SweepGrid.SweepAxis axis) {
        return axis.values().stream()
                .flatMap(value -> value.changes().keySet().stream())
                .anyMatch(key -> key.startsWith("protocols"));
    }

    private static Stream<JsonNode> entriesOf(SweepGrid grid, ScenarioDocument document, int run) {
        try {
            return grid.documentOf(document, run).at("protocols").valueStream();
        } catch (InputException reportedWhenTheRunFails) {
            return Stream.empty();
        }
    }

    /** What a manifest records for the protocols of its scenario. */
    static Revisions read(JsonNode json, ScenarioDocument document) {
        Map<String, Set<Integer>> byType = new TreeMap<>();
        for (String type : of(document).byType.keySet()) {
            Set<Integer> listed =
                    json.path(type).valueStream().map(JsonNode::asInt).collect(Collectors.toSet());
            byType.put(type, listed.isEmpty() ? Set.of(FIRST) : listed);
        }
        return new Revisions(byType);
    }

    void write(ObjectNode json) {
        byType.forEach((type, revisions) -> revisions.stream().sorted().forEach(json.putArray(type)::add));
    }

    Revisions union(Revisions other) {
        SortedMap<String, Set<Integer>> both = new TreeMap<>(byType);
        other.byType.forEach((type, theirs) -> both.merge(
                type,
                theirs,
                (one, two) -> Stream.concat(one.stream(), two.stream()).collect(Collectors.toSet())));
        return new Revisions(both);
    }

    /** The names of the protocols that have more than one revision. */
    List<String> mixed() {
        return ProtocolRegistry.ALL.stream()
                .filter(protocol ->
                        byType.getOrDefault(protocol.type(), Set.of()).size() > 1)
                .map(Protocol::name)
                .toList();
    }
}
