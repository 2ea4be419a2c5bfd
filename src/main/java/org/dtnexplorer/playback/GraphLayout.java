package org.dtnexplorer.playback;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dtnexplorer.analysis.ContactStatistics;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.trace.Pairs;
import org.dtnexplorer.trace.Trace;
import org.graphstream.graph.Graph;
import org.graphstream.graph.implementations.SingleGraph;
import org.graphstream.ui.graphicGraph.GraphPosLengthUtils;
import org.graphstream.ui.layout.springbox.implementations.SpringBox;

/** A seeded GraphStream layout of a trace's aggregate graph. Nodes that meet most are placed close. */
public final class GraphLayout {
    /** A dense trace links almost every pair, so only each node's strongest edges are used. */
    private static final int EDGES_PER_NODE = 3;

    private static final int NODE_STEPS = 60_000;
    private static final int FEW_NODES = 15;

    private GraphLayout() {}

    public static Placement.OnGraph of(Trace trace, long seed) {
        int nodes = trace.nodeCount();
        LongList edges = strongestEdges(trace);
        Graph graph = new SingleGraph("aggregate");
        SpringBox layout = new SpringBox(false, new Random(seed));
        graph.addSink(layout);
        layout.addAttributeSink(graph);
        IntStream.range(0, nodes).forEach(node -> graph.addNode(String.valueOf(node)));
        edges.forEach(pair -> graph.addEdge(String.valueOf(pair), Pairs.first(pair), Pairs.second(pair)));
        for (int step = Math.max(3, Math.min(400, NODE_STEPS / nodes)); step > 0; step--) {
            Cancellation.check();
            layout.compute();
        }
        double[] xs = new double[nodes];
        double[] ys = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            double[] position = GraphPosLengthUtils.nodePosition(graph.getNode(node));
            xs[node] = position[0];
            ys[node] = position[1];
        }
        if (nodes > FEW_NODES) {
            spreadEvenly(xs, ys);
        }
        double margin = nodes > FEW_NODES ? 0 : 0.12;
        return new Placement.OnGraph(normalized(xs, margin), normalized(ys, margin), edges);
    }

    private static LongList strongestEdges(Trace trace) {
        LongList pairs = ContactStatistics.pairsByContactTime(trace);
        int[] seen = new int[trace.nodeCount()];
        LongList edges = new LongArrayList();
        for (long pair : pairs) {
            if (Math.min(seen[Pairs.first(pair)]++, seen[Pairs.second(pair)]++) < EDGES_PER_NODE) {
                edges.add(pair);
            }
        }
        return edges;
    }

    /** A spring layout has tight clusters and far outliers. Ranks keep the order and fill the pane. */
    private static void spreadEvenly(double[] xs, double[] ys) {
        toRanks(xs);
        toRanks(ys);
        OverlapRemover.separate(xs, ys, 0.85 / Math.sqrt(xs.length), 40);
    }

    private static void toRanks(double[] values) {
        int[] order = IntStream.range(0, values.length).toArray();
        DoubleArrays.radixSortIndirect(order, values, true);
        for (int rank = 0; rank < order.length; rank++) {
            values[order[rank]] = (double) rank / order.length;
        }
    }

    private static DoubleList normalized(double[] values, double margin) {
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        double size = Math.max(1e-9, range.getMax() - range.getMin());
        return DoubleArrayList.toList(
                DoubleStream.of(values).map(value -> margin + (1 - 2 * margin) * (value - range.getMin()) / size));
    }
}
