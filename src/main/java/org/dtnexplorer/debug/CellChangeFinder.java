package org.dtnexplorer.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.base.SlottedRouting.SlottedRouter;
import org.dtnexplorer.routing.base.SlottedRouting.TableEntry;
import org.dtnexplorer.scenario.Trigger.Filter;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.units.Numbers;
import org.jspecify.annotations.Nullable;

/** Replays a run, and compares the watched tables after each instant. */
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
            @Nullable TableEntry before,
            @Nullable TableEntry after) {}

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
        SlottedRouter[] routers = new SlottedRouter[nodes.length];
        long[] revisions = new long[nodes.length];
        List<List<List<TableEntry>>> tables = new ArrayList<>();
        IntStream.of(nodes).forEach(node -> tables.add(tablesOf((SlottedRouter) view.router(node))));
        List<Change> changes = new ArrayList<>();
        for (long time = run.simulation().nextEventTime();
                time <= history.world().end();
                time = run.simulation().nextEventTime()) {
            run.playTo(time);
            for (int at = 0; at < nodes.length; at++) {
                SlottedRouter router = (SlottedRouter) view.router(nodes[at]);
                // A restart replaces the router object.
                if (!router.equals(routers[at]) || router.revision() != revisions[at]) {
                    routers[at] = router;
                    revisions[at] = router.revision();
                    List<List<TableEntry>> after = tablesOf(router);
                    firstChange(time, nodes[at], tables.get(at), after).ifPresent(changes::add);
                    tables.set(at, after);
                }
            }
        }
        return new Hits(changes.stream().mapToLong(Change::time).toArray(), at -> describe(changes.get(at)));
    }

    private List<List<TableEntry>> tablesOf(SlottedRouter router) {
        return destinations.stream().map(router::entries).toList();
    }

    private Optional<Change> firstChange(
            long time, int node, List<List<TableEntry>> before, List<List<TableEntry>> after) {
        for (int at = 0; at < before.size(); at++) {
            if (!before.get(at).equals(after.get(at))) {
                List<TableEntry> removed = watchedRoutes(before.get(at), after.get(at));
                List<TableEntry> added = watchedRoutes(after.get(at), before.get(at));
                if (!removed.isEmpty() || !added.isEmpty()) {
                    TableEntry cell = (added.isEmpty() ? removed : added).get(0);
                    TableEntry was = removed.stream()
                            .filter(old -> old.hops() == cell.hops() && old.slot() == cell.slot())
                            .findFirst()
                            .orElse(null);
                    return Optional.of(
                            new Change(time, node, destinations.get(at), was, added.isEmpty() ? null : cell));
                }
            }
        }
        return Optional.empty();
    }

    private List<TableEntry> watchedRoutes(List<TableEntry> table, List<TableEntry> butNotIn) {
        return table.stream()
                .filter(route -> hops.test(route.hops()) && slot.test(route.slot()) && !butNotIn.contains(route))
                .toList();
    }

    private Hit describe(Change change) {
        TableEntry cell = Objects.requireNonNull(change.after() != null ? change.after() : change.before());
        String sentence = "in the t-frame of " + history.nameOf(change.node()) + " to "
                + change.destination().name() + ", the cell of " + Numbers.count(cell.hops(), "hop")
                + " and slot " + cell.slot() + " goes from " + content(change.before()) + " to "
                + content(change.after());
        return new Hit(history, change.time(), change.node(), Optional.empty(), sentence);
    }

    private String content(@Nullable TableEntry route) {
        return route == null ? "empty" : "delay " + route.delay() + " by " + history.nameOf(route.nextHop());
    }
}
