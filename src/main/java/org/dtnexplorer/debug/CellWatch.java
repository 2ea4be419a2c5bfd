package org.dtnexplorer.debug;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dtnexplorer.debug.Breakpoint.Narrowing;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.Route;
import org.dtnexplorer.routing.reaper.TFrame;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.units.Numbers;
import org.jspecify.annotations.Nullable;

/** Replays a REAPER run, and compares the watched t-frames after each instant. */
final class CellWatch {
    private final Lane lane;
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

    CellWatch(Breakpoint breakpoint, Lane lane) {
        this.lane = lane;
        nodes = IntStream.range(0, lane.world().trace().nodeCount())
                .filter(breakpoint.filter(Narrowing.NODE, lane))
                .toArray();
        IntPredicate wanted = breakpoint.filter(Narrowing.DESTINATION, lane);
        destinations = lane.world().traffic().destinations().stream()
                .filter(each -> wanted.test(each.index()))
                .toList();
        hops = breakpoint.filter(Narrowing.HOPS, lane);
        slot = breakpoint.filter(Narrowing.SLOT, lane);
    }

    Hits hits() {
        Run run = new Run(lane);
        Inspection view = run.simulation().inspect();
        ReaperRouter[] routers = new ReaperRouter[nodes.length];
        long[] revisions = new long[nodes.length];
        TFrame[][] tables = new TFrame[nodes.length][];
        Arrays.setAll(tables, at -> tablesOf((ReaperRouter) view.router(nodes[at])));
        List<Change> changes = new ArrayList<>();
        for (long time = run.simulation().nextEventTime();
                time <= lane.world().end();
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
                List<Route> gone = watched(before[at], after[at]);
                List<Route> come = watched(after[at], before[at]);
                if (!gone.isEmpty() || !come.isEmpty()) {
                    Route cell = (come.isEmpty() ? gone : come).get(0);
                    Route was = gone.stream()
                            .filter(cell::sharesCellWith)
                            .findFirst()
                            .orElse(null);
                    return Optional.of(new Change(time, node, destinations.get(at), was, come.isEmpty() ? null : cell));
                }
            }
        }
        return Optional.empty();
    }

    private List<Route> watched(TFrame table, TFrame butNotIn) {
        List<Route> others = butNotIn.routes();
        return table.routes().stream()
                .filter(route -> hops.test(route.hops()) && slot.test(route.slot()) && !others.contains(route))
                .toList();
    }

    private Hit describe(Change change) {
        Route cell = Objects.requireNonNull(change.after() != null ? change.after() : change.before());
        return new Hit(
                lane,
                change.time(),
                change.node(),
                Optional.empty(),
                "in the t-frame of " + lane.nameOf(change.node()) + " to "
                        + change.destination().name() + ", the cell of " + Numbers.count(cell.hops(), "hop")
                        + " and slot " + cell.slot() + " goes from " + content(change.before()) + " to "
                        + content(change.after()));
    }

    private String content(@Nullable Route route) {
        return route == null ? "empty" : "delay " + route.delay() + " by " + lane.nameOf(route.nextHop());
    }
}
