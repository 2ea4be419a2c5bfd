package org.dtnexplorer.routing.reaper.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtnexplorer.routing.StateView.Grid;
import org.dtnexplorer.routing.StateView.Light;
import org.dtnexplorer.routing.StateView.Spot;
import org.dtnexplorer.routing.reaper.Framing;
import org.dtnexplorer.routing.reaper.Grids;
import org.dtnexplorer.routing.reaper.Lookup;
import org.dtnexplorer.routing.reaper.Objective;
import org.dtnexplorer.routing.reaper.Route;
import org.dtnexplorer.units.Numbers;

/** Shows step by step how a node chooses a route for a packet with a given deadline. */
public final class LookupWalk {
    private final Grids grids;
    private final Grid table;
    private final Lookup lookup;
    private final long deadline;
    private final List<Walk.Stage> stages = new ArrayList<>();

    private LookupWalk(Grids grids, Grid table, Lookup lookup, long deadline) {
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

    public static Walk of(Grids grids, Grid table, Lookup lookup, long deadline, boolean sound) {
        List<String> code = code(grids.settings().objective());
        if (lookup.candidates().isEmpty()) {
            return Walk.none(
                    code,
                    table.rows().isEmpty()
                            ? table.meaning()
                            : "This t-frame is empty, so the node keeps every packet until it meets the destination.");
        }
        LookupWalk walk = new LookupWalk(grids, table, lookup, deadline);
        walk.run();
        String warning = sound ? "" : "This t-frame fails a guard and is not yet repaired, so it may be nonsense. ";
        return new Walk(
                table.title() + deadline,
                code,
                walk.stages.stream()
                        .map(stage -> new Walk.Stage(warning + stage.sentence(), stage.line(), stage.grids()))
                        .toList());
    }

    private void run() {
        add(
                0,
                "A cell holds the delay from its own slot. Add the wait for that slot, and you have the slots until arrival.",
                List.of());
        List<Lookup.Candidate> inTime = lookup.candidates().stream()
                .filter(each -> each.arrival() <= deadline)
                .toList();
        List<Spot> late = lookup.candidates().stream()
                .filter(each -> inTime.stream().noneMatch(other -> other.route().sharesCellWith(each.route())))
                .map(each -> spot(each.route(), Light.LATE))
                .toList();
        add(
                1,
                "The deadline is " + Numbers.count(slotsUntil(deadline), "slot") + " after this one. Too late for it: "
                        + (lookup.candidates().size() - inTime.size()) + " of "
                        + Numbers.count(lookup.candidates().size(), "route") + ".",
                late);
        Objective objective = grids.settings().objective();
        boolean settled = false;
        for (int hops = 1; hops <= grids.settings().maxHops() && !settled; hops++) {
            int row = hops;
            Optional<Lookup.Candidate> best =
                    inTime.stream().filter(each -> each.route().hops() == row).min(objective);
            List<Spot> spots = new ArrayList<>(late);
            IntStream.range(0, table.columns())
                    .forEach(column -> spots.add(new Spot(rowOf(row), column, Light.WINDOW)));
            best.ifPresent(each -> spots.add(spot(each.route(), Light.WINNER)));
            add(
                    2,
                    "With " + Numbers.count(hops, "hop") + ": "
                            + best.map(each -> "the best in time " + describe(each))
                                    .orElse("nothing is in time."),
                    spots);
            settled = best.isPresent() && objective == Objective.COST;
        }
        Lookup.Candidate choice = lookup.choose(deadline);
        if (choice == null) {
            add(4, "No route arrives in time, so the node keeps the packet. Drag the deadline later.", late);
        } else {
            List<Spot> spots = new ArrayList<>(late);
            spots.add(spot(choice.route(), Light.TAKEN));
            add(
                    3,
                    (inTime.isEmpty() ? "No route is in time. The fastest has " : "The chosen route has ")
                            + Numbers.count(choice.route().hops(), "hop") + ", and " + describe(choice),
                    spots);
        }
    }

    private String describe(Lookup.Candidate candidate) {
        Route route = candidate.route();
        return "goes to " + grids.names().apply(route.nextHop()) + " by slot " + route.slot() + ": wait "
                + candidate.slotsToWait() + " + delay " + route.delay() + " = "
                + Numbers.count(slotsUntil(candidate.arrival()), "slot") + grids.chance(route) + ".";
    }

    private void add(int line, String sentence, List<Spot> spots) {
        stages.add(new Walk.Stage(
                sentence, line, List.of(table.withSpots(spots), arrivals().withSpots(spots))));
    }

    private Grid arrivals() {
        Grids.Sheet sheet = grids.sheet();
        for (int row = 0; row < table.rows().size(); row++) {
            sheet.row(table.rows().get(row));
            int lastSlot = 0;
            for (Lookup.Candidate each : lookup.candidates()) {
                if (rowOf(each.route().hops()) == row && each.route().slot() != lastSlot) {
                    lastSlot = each.route().slot();
                    sheet.cell(
                            lastSlot,
                            String.valueOf(slotsUntil(each.arrival())),
                            each.route().nextHop(),
                            "This route " + describe(each));
                }
            }
        }
        return sheet.grid("Slots until arrival, from now", "The wait for each cell's slot, plus its delay.");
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
