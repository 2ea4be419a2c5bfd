package org.dtnexplorer.mobility;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.dtnexplorer.trace.Trace;

/** A map with the nodes' movement on it; {@code movers} is in the order of the trace's nodes. */
public record Terrain(Area field, List<Tvcm.Community> communities, List<Mover> movers) {
    /** A map just large enough for the tracks of a trace's nodes. */
    public static Terrain around(List<Mover> all, Trace trace) {
        List<Mover> movers = inOrderOf(trace, all);
        DoubleSummaryStatistics xs =
                movers.stream().flatMapToDouble(mover -> mover.track().xs()).summaryStatistics();
        DoubleSummaryStatistics ys =
                movers.stream().flatMapToDouble(mover -> mover.track().ys()).summaryStatistics();
        double margin = Math.max(1, 0.03 * Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
        return new Terrain(
                new Area(
                        xs.getMin() - margin,
                        ys.getMin() - margin,
                        xs.getMax() - xs.getMin() + 2 * margin,
                        ys.getMax() - ys.getMin() + 2 * margin),
                List.of(),
                movers);
    }

    /** The movers that are nodes of the trace, sorted by node number. */
    public static List<Mover> inOrderOf(Trace trace, List<Mover> movers) {
        return movers.stream()
                .filter(mover -> trace.node(mover.name()).isPresent())
                .sorted(Comparator.comparingInt(mover -> trace.requireNode(mover.name())))
                .toList();
    }
}
