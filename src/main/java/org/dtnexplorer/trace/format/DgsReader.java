package org.dtnexplorer.trace.format;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** GraphStream's events: {@code st time}, {@code ae id a b}, {@code de id}, {@code dn node} and {@code cl}. */
final class DgsReader extends FormatReader {
    private static final Set<String> IGNORED_EVENTS = Set.of("an", "cn", "ce", "cg");
    private final Map<String, Edge> edges = new LinkedHashMap<>();
    private long now;
    private int rowCount;

    private record Edge(int a, int b, long since, int line) {}

    DgsReader(RecordCollector records, TimestampParser timestamps) {
        super(records, timestamps);
    }

    @Override
    void accept(Row row) {
        String event = row.get(0).toLowerCase(Locale.ROOT);
        rowCount++;
        switch (event) {
            case "st" -> now = timestamps.time(row, 1);
            case "ae" -> add(row);
            case "de" ->
                Optional.ofNullable(edges.remove(row.name(1)))
                        .ifPresentOrElse(
                                this::close,
                                () -> records.notes.count(
                                        "Deletions of an edge that was not there, ignored", row.line()));
            case "dn" -> {
                int node = records.node(row.name(1));
                closeAll(edge -> edge.a() == node || edge.b() == node);
            }
            case "cl" -> closeAll(edge -> true);
            default -> {
                // The first two lines give the version and the graph's name.
                if (rowCount > 2 && !IGNORED_EVENTS.contains(event)) {
                    throw row.error(0, "is not an event of DGS; those are an, cn, dn, ae, ce, de, cg, st and cl");
                }
            }
        }
    }

    private void add(Row row) {
        boolean directed = row.has(3, ">") || row.has(3, "<");
        Edge edge = new Edge(records.node(row.name(2)), records.node(row.name(directed ? 4 : 3)), now, row.line());
        Optional.ofNullable(edges.put(row.name(1), edge)).ifPresent(this::close);
    }

    private void closeAll(Predicate<Edge> which) {
        edges.values().stream().filter(which).forEach(this::close);
        edges.values().removeIf(which);
    }

    private void close(Edge edge) {
        records.add(edge.a(), edge.b(), edge.since(), now, edge.line());
    }

    @Override
    void finish() {
        edges.values().forEach(edge -> records.notes.count("Links still up, closed at the last event", edge.line()));
        closeAll(edge -> true);
    }
}
