package org.dtnexplorer.trace.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.dtnexplorer.io.Limits;
import org.jspecify.annotations.Nullable;

/** GraphStream's events: {@code st time}, {@code ae id a b}, {@code de id}, {@code dn node} and {@code cl}. */
final class DgsReader extends FormatReader {
    private static final Set<String> IGNORED_EVENTS = Set.of("an", "cn", "ce", "cg", "tf");
    private final Map<String, Edge> edges = new LinkedHashMap<>();

    /** Empty until a node is deleted, which most files never do. */
    private final Map<Integer, Set<String>> edgesByNode = new HashMap<>();

    private long now;
    private boolean hasSteps;
    private boolean nameIsDue;
    private @Nullable Row firstEdge;

    private record Edge(int a, int b, long since, int line) {}

    DgsReader(RecordCollector records, TimestampParser timestamps) {
        super(records, timestamps);
    }

    @Override
    void accept(Row row) {
        String event = row.get(0).toLowerCase(Locale.ROOT);
        // The graph's name follows the version.
        boolean mayBeName = nameIsDue;
        nameIsDue = DgsRows.isVersion(event);
        switch (event) {
            case "st" -> step(row);
            case "ae" -> add(row);
            case "de" -> {
                if (!close(row.name(1))) {
                    records.notes.count("Deletions of an edge that was not there, ignored", row.line());
                }
            }
            case "dn" -> deleteNode(records.node(row.name(1)));
            case "cl" -> closeAll();
            default -> {
                if (!nameIsDue && !mayBeName && !IGNORED_EVENTS.contains(event)) {
                    throw row.error(0, "is not an event of DGS; those are an, cn, dn, ae, ce, de, cg, st and cl");
                }
            }
        }
    }

    private void step(Row row) {
        long time = timestamps.time(row, 1);
        if (hasSteps && time < now) {
            records.notes.count("Steps that go back in time", row.line());
        }
        if (!hasSteps && (time < 0 || time >= RecordCollector.UNIX_TIMES_FROM)) {
            // On such a clock, what comes before the first step does not start at 0.
            edges.replaceAll((id, edge) -> new Edge(edge.a(), edge.b(), time, edge.line()));
        }
        now = time;
        hasSteps = true;
    }

    private void add(Row row) {
        String id = row.name(1);
        Edge edge = new Edge(records.node(row.name(2)), records.node(row.name(3)), now, row.line());
        firstEdge = firstEdge == null ? row : firstEdge;
        close(id);
        if (edges.size() == Limits.CONTACTS) {
            throw new Limits.Exceeded(Limits.TOO_MANY_CONTACTS);
        }
        edges.put(id, edge);
        if (!edgesByNode.isEmpty()) {
            index(id, edge);
        }
    }

    private void index(String id, Edge edge) {
        edgesOf(edge.a()).add(id);
        edgesOf(edge.b()).add(id);
    }

    private void deleteNode(int node) {
        if (edgesByNode.isEmpty()) {
            edges.forEach(this::index);
        }
        List.copyOf(edgesOf(node)).forEach(this::close);
    }

    private Set<String> edgesOf(int node) {
        return edgesByNode.computeIfAbsent(node, first -> new HashSet<>());
    }

    private void closeAll() {
        List.copyOf(edges.keySet()).forEach(this::close);
    }

    /** False if there is no such edge. */
    private boolean close(String id) {
        Edge edge = edges.remove(id);
        if (edge == null) {
            return false;
        }
        if (!edgesByNode.isEmpty()) {
            edgesOf(edge.a()).remove(id);
            edgesOf(edge.b()).remove(id);
        }
        records.addClosed(edge.a(), edge.b(), edge.since(), now, edge.line());
        return true;
    }

    @Override
    void finish() {
        if (firstEdge != null && !hasSteps) {
            throw firstEdge.error("this graph has no steps, so its edges have no times; add lines such as \"st 60\"");
        }
        edges.values().forEach(edge -> records.notes.count("Links still up, closed at the last event", edge.line()));
        closeAll();
    }
}
