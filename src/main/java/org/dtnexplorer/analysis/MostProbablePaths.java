package org.dtnexplorer.analysis;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.trace.Pairs;

/** The largest product of link probabilities between nodes, by Dijkstra's algorithm. */
final class MostProbablePaths {
    private MostProbablePaths() {}

    private record NodeProbability(int node, double probability) {}

    /** The path probability from each source to each other node that it can reach, in ascending order. */
    static double[] from(int[] sources, int nodes, Long2DoubleMap links) {
        List<List<NodeProbability>> peers = Stream.<List<NodeProbability>>generate(ArrayList::new)
                .limit(nodes)
                .toList();
        for (Long2DoubleMap.Entry link : links.long2DoubleEntrySet()) {
            peers.get(Pairs.first(link.getLongKey()))
                    .add(new NodeProbability(Pairs.second(link.getLongKey()), link.getDoubleValue()));
            peers.get(Pairs.second(link.getLongKey()))
                    .add(new NodeProbability(Pairs.first(link.getLongKey()), link.getDoubleValue()));
        }
        DoubleArrayList found = new DoubleArrayList();
        for (int source : sources) {
            Cancellation.check();
            double[] best = new double[nodes];
            best[source] = 1;
            PriorityQueue<NodeProbability> queue =
                    new PriorityQueue<>((a, b) -> Double.compare(b.probability(), a.probability()));
            for (NodeProbability next = new NodeProbability(source, 1); next != null; next = queue.poll()) {
                if (next.probability() == best[next.node()]) {
                    for (NodeProbability peer : peers.get(next.node())) {
                        if (next.probability() * peer.probability() > best[peer.node()]) {
                            best[peer.node()] = next.probability() * peer.probability();
                            queue.add(new NodeProbability(peer.node(), best[peer.node()]));
                        }
                    }
                }
            }
            IntStream.range(0, nodes)
                    .filter(node -> node != source && best[node] > 0)
                    .forEach(node -> found.add(best[node]));
        }
        double[] sorted = found.toDoubleArray();
        Arrays.sort(sorted);
        return sorted;
    }
}
