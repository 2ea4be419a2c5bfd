package org.dtnexplorer.trace.format;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Dynamic GEXF, in the rows of {@link GexfRows}. The times of nodes and of the graph only close what an edge leaves open. */
final class GexfReader extends FormatReader {
    private static final Span ALWAYS = new Span(OpenRecords.FIRST, OpenRecords.LAST);

    private final Map<Integer, Span> nodes = new HashMap<>();
    private Span graph = ALWAYS;
    private boolean dynamic;
    private @Nullable Row firstEdge;

    private record Span(long start, long end) {
        Span around(Span other) {
            return new Span(Math.min(start, other.start), Math.max(end, other.end));
        }

        Span within(Span other) {
            return new Span(Math.max(start, other.start), Math.min(end, other.end));
        }
    }

    GexfReader(RecordCollector records, TimestampParser timestamps) {
        super(records, timestamps);
    }

    @Override
    void startFile(String stem, FileHead head) {
        nodes.clear();
        graph = ALWAYS;
    }

    @Override
    void accept(Row row) {
        Span span = new Span(
                row.get(2).isEmpty() ? OpenRecords.FIRST : timestamps.time(row, 2),
                row.get(3).isEmpty() ? OpenRecords.LAST : timestamps.time(row, 3));
        if (row.get(0).isEmpty()) {
            graph = span;
        } else if (row.get(1).isEmpty()) {
            nodes.merge(records.node(row.get(0)), span, Span::around);
        } else {
            firstEdge = firstEdge == null ? row : firstEdge;
            dynamic |= !span.equals(ALWAYS);
            addEdge(records.node(row.get(0)), records.node(row.get(1)), span, row.line());
        }
    }

    private void addEdge(int a, int b, Span span, int line) {
        if (span.start() != OpenRecords.FIRST && span.end() != OpenRecords.LAST) {
            records.addClosed(a, b, span.start(), span.end(), line);
            return;
        }
        records.notes.count(
                (span.equals(ALWAYS) ? "Edges with no times" : "Edges with no start or no end")
                        + ", taken to last as long as their nodes and the graph",
                line);
        Span bounds = graph.within(nodes.getOrDefault(a, ALWAYS)).within(nodes.getOrDefault(b, ALWAYS));
        records.open.add(
                a,
                b,
                span.start() == OpenRecords.FIRST ? bounds.start() : span.start(),
                span.end() == OpenRecords.LAST ? bounds.end() : span.end(),
                line);
    }

    @Override
    void finish() {
        if (firstEdge != null && !dynamic) {
            throw firstEdge.error("the edges of this graph are static and have no times, so they are no contacts;"
                    + " give each a start and an end, or spells");
        }
    }
}
