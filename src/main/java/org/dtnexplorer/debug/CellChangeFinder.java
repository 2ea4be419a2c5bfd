package org.dtnexplorer.debug;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dtnexplorer.debug.Breakpoint.Filter;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.Route;
import org.dtnexplorer.routing.reaper.TFrame;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.units.Numbers;
import org.jspecify.annotations.Nullable;

/** Replays a REAPER run, and compares the watched t-frames after each instant. */
final class CellChangeFinder {
    private final RunHistory history;
    private final int[] nodes;
    private final List<Destination> destinations;
    private final IntPredicate hops;
    private final IntPredicate slot;

    /** At most one per node and instant. {@code before} or {@code after} is null for an empty cell. */
    private record Change(
            long time,
            int node,
            Destination destination,
            @Nullable Route before,
            @Nullable Route after) {}

    CellChangeFinder(Breakpoint breakpoint, RunHistory history) {
        this.history = history;
        nodes = IntStream.range(0, history.world().trace().nodeCount())
                .filter(breakpoint.predicate(Filter.NODE, history))
                .toArray();
        IntPredicate wanted = breakpoint.predicate(Filter.DESTINATION, history);
        destinations = history.world().traffic().destinations().stream()
                .filter(each -> wanted.test(each.index()))
                .toList();
        hops = breakpoint.predicate(Filter.HOPS, history);
        slot = breakpoint.predicate(Filter.SLOT, history);
    }

    Hits find() {
        Run run = new Run(history);
        SimulationView view = run.simulation().inspect();
        ReaperRouter[] routers = new ReaperRouter[nodes.length];
        long[] revisions = new long[nodes.length];
        TFrame[][] tables = new TFrame[nodes.length][];
        Arrays.setAll(tables, at -> tablesOf((ReaperRouter) view.router(nodes[at])));
        List<Change> changes = new ArrayList<>();
        for (long time = run.simulation().nextEventTime();
                time <= history.world().end();
                time = run.simulation().nextEventTime()) {
            run.playTo(time);
            for (int at = 0; at < nodes.length; at++) {
                ReaperRouter router = (ReaperRouter) view.router(nodes[at]);
                // A restart replaces the router object.
                if (!router.equals(routers[at]) || router.revision() != revisions[at]) {
                    routers[at] = router;
                    revisions[at] = router.revision();
                    TFrame[] after = tablesOf(router);
                    firstChange(time, nodes[at], tables[at], after).ifPresent(changes::add);
                    tables[at] = after;
                }
            }
        }
        return new Hits(changes.stream().mapToLong(Change::time).toArray(), at -> describe(changes.get(at)));
    }

    private TFrame[] tablesOf(ReaperRouter router) {
        return destinations.stream().map(router::tFrame).toArray(TFrame[]::new);
    }

    private Optional<Change> firstChange(long time, int node, TFrame[] before, TFrame[] after) {
        for (int at = 0; at < before.length; at++) {
            if (!before[at].equals(after[at])) {
                List<Route> removed = watchedRoutes(before[at], after[at]);
                List<Route> added = watchedRoutes(after[at], before[at]);
                if (!removed.isEmpty() || !added.isEmpty()) {
                    Route cell = (added.isEmpty() ? removed : added).get(0);
                    Route was = removed.stream()
                            .filter(cell::sharesCellWith)
                            .findFirst()
                            .orElse(null);
                    return Optional.of(
                            new Change(time, node, destinations.get(at), was, added.isEmpty() ? null : cell));
                }
            }
        }
        return Optional.empty();
    }

    private List<Route> watchedRoutes(TFrame table, TFrame butNotIn) {
        List<Route> others = butNotIn.routes();
        return table.routes().stream()
                .filter(route -> hops.test(route.hops()) && slot.test(route.slot()) && !others.contains(route))
                .toList();
    }

    private Hit describe(Change change) {
        Route cell = Objects.requireNonNull(change.after() != null ? change.after() : change.before());
        String sentence = "in the t-frame of " + history.nameOf(change.node()) + " to "
                + change.destination().name() + ", the cell of " + Numbers.count(cell.hops(), "hop")
                + " and slot " + cell.slot() + " goes from " + content(change.before()) + " to "
                + content(change.after());
        return new Hit(history, change.time(), change.node(), Optional.empty(), sentence);
    }

    private String content(@Nullable Route route) {
        return route == null ? "empty" : "delay " + route.delay() + " by " + history.nameOf(route.nextHop());
    }
}
