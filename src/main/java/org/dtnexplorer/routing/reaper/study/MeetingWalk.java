package org.dtnexplorer.routing.reaper.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.StateView.Grid;
import org.dtnexplorer.routing.StateView.Light;
import org.dtnexplorer.routing.StateView.Spot;
import org.dtnexplorer.routing.reaper.Grids;
import org.dtnexplorer.routing.reaper.Route;
import org.dtnexplorer.routing.reaper.RoutingProcess;
import org.dtnexplorer.routing.reaper.SFrame;
import org.dtnexplorer.routing.reaper.TFrame;
import org.dtnexplorer.routing.reaper.Wiretap;
import org.dtnexplorer.routing.reaper.Witness;
import org.dtnexplorer.units.Numbers;

/** Shows cell by cell how the sender builds an s-frame, and how the receiver applies it. */
public final class MeetingWalk implements Witness {
    public static final List<String> CODE = List.of(
            "action 4: for each beta slot, search the sender's slots up to the next one",
            "skip routes that lead back, or have K hops",
            "in each row, offer the least wait + delay, with one hop more",
            "drop an offer that more hops make no faster",
            "action 5: if an earlier offer has got worse, reset the sender's cells",
            "action 6: take an offer that beats its cell and those above",
            "otherwise refuse it",
            "empty each cell that is no faster than one above it");

    private static final int SENDER = 0;
    private static final int BETA = 1;
    private static final int OFFER = 2;
    private static final int RECEIVER = 3;

    private final Grids grids;
    private final int sender;
    private final int receiver;
    private final Destination destination;
    private final List<Walk.Stage> stages = new ArrayList<>();
    private final List<Route> entries = new ArrayList<>();
    private final Grid[] boards = new Grid[4];
    private List<Route> cells = List.of();
    private List<Spot> window = List.of();
    private int meeting;

    private MeetingWalk(Grids grids, int sender, int receiver, Destination destination) {
        this.grids = grids;
        this.sender = sender;
        this.receiver = receiver;
        this.destination = destination;
    }

    public static Walk of(Grids grids, int sender, int receiver, Destination destination, Wiretap.Exchange exchange) {
        MeetingWalk walk = new MeetingWalk(grids, sender, receiver, destination);
        walk.run(exchange);
        return new Walk(
                List.of(sender, receiver, destination.index(), grids.now()).toString(), CODE, walk.stages);
    }

    private void run(Wiretap.Exchange exchange) {
        boolean fromDestination = destination.contains(sender);
        String title = "t-frame of " + name(sender) + ", the sender";
        boards[SENDER] = fromDestination
                ? grids.sheet().grid(title, "A destination has only its 0-hop route.")
                : grids.routes(title, "", exchange.senderTable().routes(), sender, destination)
                        .withKey("Next hop");
        boards[BETA] = grids.sheet().row("beta").betas(exchange.beta(), sender).grid("Their beta-frame", "");
        showEntries();
        showCells(exchange.before().routes());
        add(
                -1,
                name(sender) + " meets " + name(receiver) + ", and offers its routes to " + destination.name()
                        + " at the slots in which they expect to meet again.",
                Map.of());
        if (!fromDestination) {
            SFrame.construct(exchange.senderTable(), sender, receiver, exchange.beta(), grids.settings(), this);
        }
        window = List.of();
        entries.clear();
        entries.addAll(exchange.offer().routes());
        showEntries();
        add(
                -1,
                fromDestination
                        ? name(sender) + " is the destination, so each beta slot is a route of 1 hop and no delay."
                        : entries.isEmpty()
                                ? "The s-frame is empty: " + name(sender) + " has nothing to offer."
                                : "The s-frame is complete, and goes to " + name(receiver) + " (action 4).",
                Map.of());
        TFrame trusted = RoutingProcess.action5Quarantine(exchange.before(), sender, exchange.offer(), this);
        TFrame after = RoutingProcess.action6Update(trusted, exchange.offer(), this);
        showCells(after.routes());
        add(
                -1,
                "That was action 6. The t-frame of " + name(receiver)
                        + (after.routes().equals(exchange.before().routes())
                                ? " is as it was."
                                : " has changed, and it will tell those it meets."),
                Map.of());
    }

    @Override
    public void window(int betaSlot, int length) {
        meeting = betaSlot;

        int slots = grids.settings().framing().slots();
        window = IntStream.range(0, length * grids.settings().maxHops())
                .mapToObj(at -> new Spot(at / length, (betaSlot + at % length) % slots, Light.WINDOW))
                .toList();
        int last = (betaSlot + length - 1) % slots + 1;
        String span = length == 1 ? "slot " + last : "slots " + (betaSlot % slots + 1) + " to " + last;
        add(
                0,
                "A packet that " + name(sender) + " takes in slot " + betaSlot + " can go on in " + span
                        + ", before they meet again.",
                Map.of());
    }

    @Override
    public void passedOver(Route onward) {
        add(
                1,
                "The route at " + place(onward) + " is skipped: "
                        + (onward.nextHop() == receiver
                                ? "it leads back through " + name(receiver) + "."
                                : "one hop more would pass K = "
                                        + grids.settings().maxHops() + "."),
                Map.of(SENDER, spot(onward, Light.REFUSED)));
    }

    @Override
    public void offered(Route onward, Route entry) {

        entries.add(entry);
        showEntries();
        add(
                2,
                "The route at " + place(onward) + " wins its row: " + sum(onward, entry) + grids.chance(entry)
                        + ". It is offered as " + place(entry) + ".",
                Map.of(SENDER, spot(onward, Light.WINNER), OFFER, spot(entry, Light.TAKEN)));
    }

    @Override
    public void outdone(Route onward, Route entry, Route better) {

        add(
                3,
                "The route at " + place(onward) + " wins its row: " + sum(onward, entry) + ". But "
                        + Numbers.count(better.hops(), "hop") + " already take " + better.delay()
                        + ", so it is not offered.",
                Map.of(SENDER, spot(onward, Light.WINNER), OFFER, spot(entry, Light.REFUSED)));
    }

    @Override
    public void quarantined(TFrame left) {
        List<Spot> gone = cells.stream()
                .filter(cell -> cell.nextHop() == sender)
                .flatMap(cell -> spot(cell, Light.REFUSED).stream())
                .toList();
        showCells(left.routes());
        add(
                4,
                "C.3 fails: something that " + name(sender)
                        + " offered before is now worse or gone. Action 5 resets the "
                        + Numbers.count(gone.size(), "cell") + " that it supplied.",
                Map.of(RECEIVER, gone));
    }

    @Override
    public void taken(Route entry, List<Route> now) {
        String was = cells.stream()
                .filter(entry::sharesCellWith)
                .findFirst()
                .map(old -> entry.delay() < old.delay()
                        ? "it beats " + old.delay() + " through " + name(old.nextHop())
                        : "it is likelier than the route through " + name(old.nextHop()))
                .orElse("the cell was empty");
        showCells(now);
        add(
                5,
                name(receiver) + " takes " + entry.delay() + " at " + place(entry) + ": " + was + ".",
                Map.of(OFFER, spot(entry, Light.WINNER), RECEIVER, spot(entry, Light.TAKEN)));
    }

    @Override
    public void refused(Route entry, Route holder) {
        add(
                6,
                name(receiver) + " refuses " + entry.delay() + " at " + place(entry) + ": it has " + holder.delay()
                        + " through " + name(holder.nextHop())
                        + (holder.hops() < entry.hops()
                                ? ", with fewer hops."
                                : holder.delay() == entry.delay() ? ", and a tie keeps the owner." : "."),
                Map.of(OFFER, spot(entry, Light.REFUSED), RECEIVER, spot(holder, Light.WINNER)));
    }

    @Override
    public void removed(Route cell, Route better) {
        showCells(cells.stream().filter(other -> !other.equals(cell)).toList());
        List<Spot> both = List.of(
                spot(cell, Light.REFUSED).get(0), spot(better, Light.WINNER).get(0));
        add(
                7,
                "Order enforcement empties " + place(cell) + ": its " + cell.delay() + " is no faster than "
                        + better.delay() + " with " + Numbers.count(better.hops(), "hop") + ".",
                Map.of(RECEIVER, both));
    }

    private void showEntries() {
        boards[OFFER] = grids.routes(
                "s-frame from " + name(sender) + " to " + name(receiver), "", entries, receiver, destination);
    }

    private void showCells(List<Route> now) {
        cells = List.copyOf(now);
        boards[RECEIVER] = grids.routes(
                        "t-frame of " + name(receiver) + ", the receiver", "", cells, receiver, destination)
                .withKey("Next hop");
    }

    private void add(int line, String sentence, Map<Integer, List<Spot>> spots) {
        List<Grid> lit = new ArrayList<>();
        for (int board = 0; board < boards.length; board++) {
            List<Spot> all = new ArrayList<>(board == SENDER ? window : List.of());
            all.addAll(spots.getOrDefault(board, List.of()));
            if (board == BETA && !window.isEmpty()) {
                all.add(new Spot(0, meeting - 1, Light.WINNER));
            }
            lit.add(boards[board].withSpots(all));
        }
        stages.add(new Walk.Stage(sentence, line, lit));
    }

    private static List<Spot> spot(Route route, Light light) {
        return List.of(new Spot(route.hops() - 1, route.slot() - 1, light));
    }

    private static String place(Route route) {
        return "(" + Numbers.count(route.hops(), "hop") + ", slot " + route.slot() + ")";
    }

    private static String sum(Route onward, Route entry) {
        return "wait " + (entry.delay() - onward.delay()) + " + delay " + onward.delay() + " = " + entry.delay();
    }

    private String name(int node) {
        return grids.names().apply(node);
    }
}
