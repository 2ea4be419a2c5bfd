package org.dtnexplorer.routing.reaper.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView.Grid;
import org.dtnexplorer.routing.StateView.Light;
import org.dtnexplorer.routing.StateView.Spot;
import org.dtnexplorer.routing.reaper.Objective;
import org.dtnexplorer.routing.reaper.ReaperGrids;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.ReaperViews;
import org.dtnexplorer.routing.reaper.Route;
import org.dtnexplorer.routing.reaper.RouteLookup;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Numbers;

/** Shows step by step how a node chooses a route for a packet with a given deadline. */
public final class LookupWalkthrough {
    private final ReaperGrids grids;
    private final Grid table;
    private final RouteLookup lookup;
    private final long deadline;
    private final List<Walkthrough.Stage> stages = new ArrayList<>();

    private LookupWalkthrough(ReaperGrids grids, Grid table, RouteLookup lookup, long deadline) {
        this.grids = grids;
        this.table = table;
        this.lookup = lookup;
        this.deadline = deadline;
    }

    private static List<String> code(Objective objective) {
        return List.of(
                "a cell arrives after the wait for its slot + its delay",
                "grey out the cells that arrive after the deadline",
                "go down the rows, looking at the cells that are left",
                "take " + objective.rule(),
                "with none left, keep the packet");
    }

    public static Walkthrough of(ReaperRouter router, Destination destination, long deadline) {
        ReaperViews views = router.views(Focus.DEFAULT);
        ReaperGrids grids = views.grids();
        Grid table = views.tFrame(destination);
        RouteLookup lookup = router.lookup(destination);
        boolean guardsHold =
                router.process(destination).c1() && router.process(destination).c2();
        List<String> code = code(grids.settings().objective());
        if (lookup.candidates().isEmpty()) {
            return Walkthrough.empty(
                    code,
                    table.rows().isEmpty()
                            ? table.meaning()
                            : "This t-frame is empty, so the node keeps every packet until it meets the destination.");
        }
        LookupWalkthrough walk = new LookupWalkthrough(grids, table, lookup, deadline);
        walk.run();
        String warning =
                guardsHold ? "" : "This t-frame fails a guard and is not yet repaired, so it may be nonsense. ";
        return new Walkthrough(
                table.title() + deadline,
                code,
                walk.stages.stream()
                        .map(stage -> new Walkthrough.Stage(warning + stage.sentence(), stage.line(), stage.grids()))
                        .toList());
    }

    private void run() {
        addStage(
                0,
                "A cell holds the delay from its own slot. Add the wait for that slot, and you have the slots until arrival.",
                List.of());
        List<RouteLookup.Candidate> inTime = lookup.candidates().stream()
                .filter(each -> each.arrival() <= deadline)
                .toList();
        List<Spot> late = lookup.candidates().stream()
                .filter(each -> inTime.stream().noneMatch(other -> other.route().sharesCellWith(each.route())))
                .map(each -> spot(each.route(), Light.LATE))
                .toList();
        addStage(
                1,
                "The deadline is " + Numbers.count(slotsUntil(deadline), "slot") + " after this one. Too late for it: "
                        + (lookup.candidates().size() - inTime.size()) + " of "
                        + Numbers.count(lookup.candidates().size(), "route") + ".",
                late);
        Objective objective = grids.settings().objective();
        boolean settled = false;
        for (int hops = 1; hops <= grids.settings().maxHops() && !settled; hops++) {
            int row = hops;
            Optional<RouteLookup.Candidate> best =
                    inTime.stream().filter(each -> each.route().hops() == row).min(objective);
            List<Spot> spots = new ArrayList<>(late);
            IntStream.range(0, table.columns())
                    .forEach(column -> spots.add(new Spot(rowOf(row), column, Light.WINDOW)));
            best.ifPresent(each -> spots.add(spot(each.route(), Light.WINNER)));
            addStage(
                    2,
                    "With " + Numbers.count(hops, "hop") + ": "
                            + best.map(each -> "the best in time " + describe(each))
                                    .orElse("nothing is in time."),
                    spots);
            settled = best.isPresent() && objective == Objective.COST;
        }
        RouteLookup.Candidate choice = lookup.choose(deadline);
        if (choice == null) {
            addStage(4, "No route arrives in time.", late);
        } else {
            List<Spot> spots = new ArrayList<>(late);
            spots.add(spot(choice.route(), Light.TAKEN));
            addStage(
                    3,
                    (inTime.isEmpty() ? "No route is in time. The fastest has " : "The chosen route has ")
                            + Numbers.count(choice.route().hops(), "hop") + ", and " + describe(choice),
                    spots);
        }
    }

    private String describe(RouteLookup.Candidate candidate) {
        Route route = candidate.route();
        return "goes to " + grids.names().apply(route.nextHop()) + " by slot " + route.slot() + ": wait "
                + candidate.slotsToWait() + " + delay " + route.delay() + " = "
                + Numbers.count(slotsUntil(candidate.arrival()), "slot") + grids.probabilityText(route) + ".";
    }

    private void addStage(int line, String sentence, List<Spot> spots) {
        stages.add(new Walkthrough.Stage(
                sentence, line, List.of(table.withSpots(spots), arrivals().withSpots(spots))));
    }

    private Grid arrivals() {
        ReaperGrids.GridBuilder builder = grids.builder();
        for (int row = 0; row < table.rows().size(); row++) {
            builder.row(table.rows().get(row));
            int lastSlot = 0;
            for (RouteLookup.Candidate each : lookup.candidates()) {
                if (rowOf(each.route().hops()) == row && each.route().slot() != lastSlot) {
                    lastSlot = each.route().slot();
                    builder.cell(
                            lastSlot,
                            String.valueOf(slotsUntil(each.arrival())),
                            each.route().nextHop(),
                            "This route " + describe(each));
                }
            }
        }
        return builder.build("Slots until arrival, from now", "The wait for each cell's slot, plus its delay.");
    }

    private long slotsUntil(long time) {
        Framing framing = grids.settings().framing();
        return (time - framing.slotEnd(grids.now(), 0)) / framing.slotLength();
    }

    private int rowOf(int hops) {
        return hops - 1 + table.rows().size() - grids.settings().maxHops();
    }

    private Spot spot(Route route, Light light) {
        return new Spot(rowOf(route.hops()), route.slot() - 1, light);
    }
}
