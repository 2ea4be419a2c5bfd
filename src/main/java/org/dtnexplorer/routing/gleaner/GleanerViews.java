package org.dtnexplorer.routing.gleaner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.routing.Belief;
import org.dtnexplorer.routing.BeliefLegend;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Reason;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.StateView.Grid;
import org.dtnexplorer.routing.StateView.GridCell;
import org.dtnexplorer.routing.StateView.GridRow;
import org.dtnexplorer.routing.base.DestinationChoice;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** What the window shows of a GLEANER node. Nothing here changes the node. */
record GleanerViews(Node node, GleanerSettings settings, Planner planner) {
    private static final List<String> LEVELS = List.of("80–100%", "60–80%", "40–60%", "20–40%", "under 20%");

    /** Smaller chances round to 0%, and are left out. */
    private static final double LEAST_SHOWN = 0.005;

    /** Nearly every peer has a small chance in every slot, which would hide the meetings that are expected. */
    private static final double LEAST_MEETING_SHOWN = 0.03;

    static BeliefLegend legend(GleanerSettings settings, Destination destination) {
        return new BeliefLegend(
                        "Reaches " + destination.name() + " in " + Times.formatRounded(settings.horizonLength()),
                        LEVELS,
                        "no chance")
                .withArrow("likeliest next hop");
    }

    Belief belief(Destination destination) {
        ChanceTable table = planner.latestTable(destination);
        double chance =
                planner.outlook(destination, table).chance(settings.horizon().size() - 1, 0);
        if (chance < LEAST_SHOWN) {
            return new Belief(Belief.NONE, "almost no chance of reaching " + destination.name());
        }
        return new Belief(
                        (int) Math.min(LEVELS.size() - 1, (1 - chance) * LEVELS.size()),
                        percent(chance) + " likely to reach " + destination.name() + " within "
                                + Times.formatRounded(settings.horizonLength()))
                .withNextHop(
                        nextHop(destination, table, settings.horizon().slots()).orElse(Belief.NONE));
    }

    private OptionalInt nextHop(Destination destination, ChanceTable table, double slotsLeft) {
        int station = destination
                .nodes()
                .intStream()
                .boxed()
                .max(Comparator.comparing(node::inContactWith).thenComparingDouble(this::meetingsPerFrame))
                .orElseThrow();
        return node.inContactWith(station)
                ? OptionalInt.of(station)
                : table.likeliestNextHop(
                        presentSlot(),
                        (int) Math.ceil(Math.min(settings.horizon().slots(), slotsLeft)),
                        station);
    }

    private double meetingsPerFrame(int peer) {
        float[] chances = planner.estimator.chancesOfRelay(peer);
        return IntStream.range(0, chances.length)
                .mapToDouble(slot -> chances[slot])
                .sum();
    }

    String status(ForwardingRule rule, Packet packet) {
        int chosen = rule.choose(packet.deadline());
        if (chosen != ForwardingRule.KEEP) {
            return "goes to " + node.nameOf(chosen) + " now";
        }
        Destination destination = packet.destination();
        double left = settings.slotsBetween(node.now(), packet.deadline());
        return percent(rule.chance(rule.keeping(), packet.deadline(), 0)) + " likely"
                + nextHop(destination, planner.latestTable(destination), left).stream()
                        .mapToObj(next -> (destination.contains(next) ? ", probably straight to " : ", probably via ")
                                + node.nameOf(next))
                        .findFirst()
                        .orElse("");
    }

    Reason reason(ForwardingRule rule, Packet packet, int peer) {
        long deadline = packet.deadline();
        Optional<Outlook> theirs = rule.outlookOf(peer);
        String name = node.nameOf(peer);
        if (theirs.isEmpty()) {
            return Reason.of(name + " has not told its chance yet");
        }
        double keeping = rule.chance(rule.keeping(), deadline, 0);
        double handing = rule.chance(theirs.get(), deadline, 0);
        double worth = rule.chance(theirs.get(), deadline, settings.hopPrice());
        int chosen = rule.choose(deadline);
        String verdict;
        if (chosen == peer) {
            verdict = name + " has a better chance: " + against(handing, keeping);
        } else if (chosen != ForwardingRule.KEEP) {
            double best = rule.chance(rule.outlookOf(chosen).orElseThrow(), deadline, 0);
            verdict = node.nameOf(chosen) + " has a better chance than " + name + ": " + against(best, handing);
        } else {
            verdict = name
                    + (handing > keeping ? " is not worth a hop: " : " has no better chance: ")
                    + against(handing, keeping);
        }
        return Reason.of(verdict)
                .with("Time left", deadline == Node.NEVER ? "no deadline" : Times.formatRounded(deadline - node.now()))
                .with("Kept by " + node.nameOf(node.id()), Numbers.percent(keeping))
                .with("Handed to " + name, Numbers.percent(handing))
                .with("Less the hop price", Numbers.percent(worth));
    }

    private static String against(double theirs, double ours) {
        return Math.abs(theirs - ours) < 0.02
                ? Numbers.percent(theirs) + " against " + Numbers.percent(ours)
                : percent(theirs) + " against " + percent(ours);
    }

    private static String percent(double chance) {
        return Math.round(100 * chance) + "%";
    }

    List<StateView> state(Focus focus) {
        List<StateView> views = new ArrayList<>();
        DestinationChoice choice = new DestinationChoice(settings.destinations(), focus, node.id());
        choice.chooser().ifPresent(views::add);
        choice.chosen().ifPresent(destination -> views.add(table(destination, focus.packet())));
        views.add(meetings());
        views.add(
                new StateView.Facts(
                        "Learned",
                        List.of(
                                new StateView.Fact(
                                        "Regularity",
                                        percent(planner.estimator.regularity()),
                                        "How often this node's meetings came again in the same slot, beyond what chance would give."))));
        return views;
    }

    private Grid table(Destination destination, Optional<Packet> followed) {
        String title = "Chances to " + destination.name();
        if (destination.contains(node.id())) {
            return grid(title, "This is the destination.", List.of(), List.of());
        }
        ChanceTable table = planner.latestTable(destination);
        Horizon horizon = settings.horizon();
        List<GridRow> rows = new ArrayList<>();
        List<GridCell> cells = new ArrayList<>();
        for (int index = 0; index < horizon.size(); index++) {
            int row = index;
            String left = Times.formatRounded(
                    horizon.deadline(index) * settings.framing().slotLength());
            rows.add(new GridRow(left));
            cells(
                            row,
                            slot -> table.outlook(slot).chance(row, 0),
                            LEAST_SHOWN,
                            "A packet that " + node.nameOf(node.id()) + " holds at the start of this slot reaches "
                                    + destination.name() + " within " + left)
                    .forEach(cells::add);
        }
        return grid(title, "Percent that arrive within the time left", rows, cells)
                .withSpots(followed.filter(packet -> packet.destination().index() == destination.index()).stream()
                        .map(packet -> new StateView.Spot(
                                horizon.indexOf(settings.slotsBetween(node.now(), packet.deadline())),
                                presentSlot(),
                                StateView.Light.IN_USE))
                        .toList());
    }

    private Grid meetings() {
        List<GridRow> rows = new ArrayList<>();
        List<GridCell> cells = new ArrayList<>();
        for (int peer :
                planner.neighbours().stream().mapToInt(each -> each.id).sorted().toArray()) {
            float[] chances = planner.estimator.chancesOfRelay(peer);
            String event = node.nameOf(node.id()) + " meets " + node.nameOf(peer) + " in this slot";
            if (cells.addAll(cells(rows.size(), slot -> chances[slot], LEAST_MEETING_SHOWN, event)
                    .toList())) {
                rows.add(new GridRow(node.nameOf(peer), peer));
            }
        }
        return grid(
                "Meeting chances",
                rows.isEmpty() ? "No meeting is likely yet." : "Percent, for each peer and slot",
                rows,
                cells);
    }

    private Stream<GridCell> cells(int row, IntToDoubleFunction chanceInSlot, double least, String event) {
        return IntStream.range(0, settings.framing().slots())
                .filter(slot -> chanceInSlot.applyAsDouble(slot) >= least)
                .mapToObj(slot -> {
                    long percent = Math.round(100 * chanceInSlot.applyAsDouble(slot));
                    return new GridCell(
                            row,
                            slot,
                            String.valueOf(percent),
                            Focus.ANY,
                            event + " with a chance of " + percent + "%.",
                            OptionalDouble.of(percent / 100.0));
                });
    }

    private Grid grid(String title, String meaning, List<GridRow> rows, List<GridCell> cells) {
        return new Grid(
                title,
                meaning,
                List.copyOf(rows),
                settings.framing().slots(),
                presentSlot(),
                List.copyOf(cells),
                "",
                List.of(),
                settings.framing().slotLength());
    }

    private int presentSlot() {
        return settings.framing().slotAt(node.now()) - 1;
    }
}
