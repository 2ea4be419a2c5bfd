package org.dtnexplorer.routing.reaper.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.StateView.Grid;
import org.dtnexplorer.routing.StateView.Light;
import org.dtnexplorer.routing.StateView.Spot;
import org.dtnexplorer.routing.reaper.AlgorithmListener;
import org.dtnexplorer.routing.reaper.ExchangeRecorder;
import org.dtnexplorer.routing.reaper.ReaperGrids;
import org.dtnexplorer.routing.reaper.Route;
import org.dtnexplorer.routing.reaper.RoutingProcess;
import org.dtnexplorer.routing.reaper.SFrame;
import org.dtnexplorer.routing.reaper.TFrame;
import org.dtnexplorer.units.Numbers;

/** Shows cell by cell how the sender builds an s-frame, and how the receiver applies it. */
public final class MeetingWalkthrough implements AlgorithmListener {
    public static final List<String> CODE = List.of(
            "action 4: for each beta slot, search the sender's slots up to the next one",
            "skip routes that lead back, or have K hops",
            "in each row, offer the least wait + delay, with one hop more",
            "drop an offer that more hops make no faster",
            "action 5: if an earlier offer has got worse, reset the sender's cells",
            "action 6: take an offer that beats its cell and those above",
            "otherwise refuse it",
            "empty each cell that is no faster than one above it");

    // Indices into CODE.
    public static final int OFFER_LINE = 2;
    public static final int RESET_LINE = 4;
    public static final int TAKE_LINE = 5;
    public static final int REFUSE_LINE = 6;

    // Indices into a stage's grids.
    public static final int SENDER = 0;
    public static final int BETA = 1;
    public static final int OFFER = 2;
    public static final int RECEIVER = 3;

    private final ReaperGrids grids;
    private final int sender;
    private final int receiver;
    private final Destination destination;
    private final List<Walkthrough.Stage> stages = new ArrayList<>();
    private final List<Route> entries = new ArrayList<>();
    private final Grid[] panels = new Grid[4];
    private List<Route> cells = List.of();
    private List<Spot> window = List.of();
    private int meeting;

    private MeetingWalkthrough(ReaperGrids grids, int sender, int receiver, Destination destination) {
        this.grids = grids;
        this.sender = sender;
        this.receiver = receiver;
        this.destination = destination;
    }

    public static Walkthrough of(
            ReaperGrids grids,
            int sender,
            int receiver,
            Destination destination,
            ExchangeRecorder.FrameExchange exchange) {
        MeetingWalkthrough walk = new MeetingWalkthrough(grids, sender, receiver, destination);
        walk.run(exchange);
        return new Walkthrough(
                List.of(sender, receiver, destination.index(), grids.now()).toString(), CODE, walk.stages);
    }

    /** How many stages it takes to build the s-frame. The last of them is the second that has no line. */
    public static int stagesToBuild(Walkthrough walk) {
        return 1
                + IntStream.range(1, walk.stages().size())
                        .filter(at -> walk.stages().get(at).line() < 0)
                        .findFirst()
                        .orElseThrow();
    }

    private void run(ExchangeRecorder.FrameExchange exchange) {
        boolean fromDestination = destination.contains(sender);
        String title = "t-frame to " + destination.name();
        panels[SENDER] = fromDestination
                ? grids.builder().build(title, "A destination has only its 0-hop route.")
                : grids.routes(title, "", exchange.senderTable().routes(), sender, destination)
                        .withKey("Next hop");
        panels[BETA] =
                grids.builder().row("beta").betas(exchange.beta(), sender).build("Their beta-frame", "");
        showEntries();
        showCells(exchange.before().routes());
        addStage(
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
        addStage(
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
        addStage(
                -1,
                "That was action 6. The t-frame of " + name(receiver)
                        + (after.routes().equals(exchange.before().routes())
                                ? " is as it was."
                                : " has changed, and it will tell those it meets."),
                Map.of());
    }

    @Override
    public void windowStarted(int betaSlot, int length) {
        meeting = betaSlot;

        int slots = grids.settings().framing().slots();
        window = IntStream.range(0, length * grids.settings().maxHops())
                .mapToObj(at -> new Spot(at / length, (betaSlot + at % length) % slots, Light.WINDOW))
                .toList();
        int last = (betaSlot + length - 1) % slots + 1;
        String span = length == 1 ? "slot " + last : "slots " + (betaSlot % slots + 1) + " to " + last;
        addStage(
                0,
                "A packet that " + name(sender) + " takes in slot " + betaSlot + " can go on in " + span
                        + ", before they meet again.",
                Map.of());
    }

    @Override
    public void skipped(Route onward) {
        addStage(
                1,
                "The route at " + cellText(onward) + " is skipped: "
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
        addStage(
                OFFER_LINE,
                "The route at " + cellText(onward) + " wins its row: " + delayText(onward, entry)
                        + grids.probabilityText(entry) + ". It is offered as " + cellText(entry) + ".",
                Map.of(SENDER, spot(onward, Light.WINNER), OFFER, spot(entry, Light.TAKEN)));
    }

    @Override
    public void dominated(Route onward, Route entry, Route better) {

        addStage(
                3,
                "The route at " + cellText(onward) + " wins its row: " + delayText(onward, entry) + ". But "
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
        addStage(
                RESET_LINE,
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
        addStage(
                TAKE_LINE,
                name(receiver) + " takes a delay of " + entry.delay() + " at " + cellText(entry) + ": " + was + ".",
                Map.of(OFFER, spot(entry, Light.WINNER), RECEIVER, spot(entry, Light.TAKEN)));
    }

    @Override
    public void refused(Route entry, Route holder) {
        addStage(
                REFUSE_LINE,
                name(receiver) + " refuses a delay of " + entry.delay() + " at " + cellText(entry) + ": it has "
                        + holder.delay()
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
        addStage(
                7,
                "Order enforcement empties " + cellText(cell) + ": its " + cell.delay() + " is no faster than "
                        + better.delay() + " with " + Numbers.count(better.hops(), "hop") + ".",
                Map.of(RECEIVER, both));
    }

    private void showEntries() {
        panels[OFFER] = grids.routes(
                "s-frame from " + name(sender) + " to " + name(receiver), "", entries, receiver, destination);
    }

    private void showCells(List<Route> now) {
        cells = List.copyOf(now);
        panels[RECEIVER] = grids.routes("t-frame to " + destination.name(), "", cells, receiver, destination)
                .withKey("Next hop");
    }

    private void addStage(int line, String sentence, Map<Integer, List<Spot>> spots) {
        List<Grid> lit = new ArrayList<>();
        for (int panel = 0; panel < panels.length; panel++) {
            List<Spot> all = new ArrayList<>(panel == SENDER ? window : List.of());
            all.addAll(spots.getOrDefault(panel, List.of()));
            if (panel == BETA && !window.isEmpty()) {
                all.add(new Spot(0, meeting - 1, Light.WINNER));
            }
            lit.add(panels[panel].withSpots(all));
        }
        stages.add(new Walkthrough.Stage(sentence, line, lit));
    }

    private static List<Spot> spot(Route route, Light light) {
        return List.of(new Spot(route.hops() - 1, route.slot() - 1, light));
    }

    private static String cellText(Route route) {
        return "(" + Numbers.count(route.hops(), "hop") + ", slot " + route.slot() + ")";
    }

    private static String delayText(Route onward, Route entry) {
        return "wait " + (entry.delay() - onward.delay()) + " + delay " + onward.delay() + " = " + entry.delay();
    }

    private String name(int node) {
        return grids.names().apply(node);
    }
}
