package org.dtnexplorer.routing.reaper;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.StateView.Axis;
import org.dtnexplorer.routing.StateView.Chooser;
import org.dtnexplorer.routing.StateView.Grid;
import org.dtnexplorer.routing.StateView.GridCell;
import org.dtnexplorer.routing.StateView.GridRow;
import org.dtnexplorer.routing.StateView.Option;
import org.dtnexplorer.units.Numbers;
import org.jspecify.annotations.Nullable;

/** A REAPER node's frames as grids on one slot axis, each cell with its meaning in a sentence. */
final class ReaperViews {
    private final ReaperRouter router;
    private final Node node;
    private final Framing framing;
    private final List<Neighbour> neighbours;

    ReaperViews(ReaperRouter router, Node node) {
        this.router = router;
        this.node = node;
        framing = router.settings().framing();
        neighbours = router.neighbours();
    }

    List<StateView> views(Focus focus) {
        List<StateView> views = new ArrayList<>();
        List<Destination> destinations = router.settings().destinations();
        Destination destination = chosenDestination(destinations, focus);
        if (destinations.size() > 1 && destination != null) {
            List<Option> options = destinations.stream()
                    .map(each -> new Option(each.index(), each.name()))
                    .toList();
            views.add(new Chooser("Destination", Axis.DESTINATION, options, destination.index()));
        }
        if (destination != null) {
            views.add(tFrame(destination));
        }
        if (!neighbours.isEmpty()) {
            Neighbour peer = chosenPeer(focus, destination);
            List<Option> options = neighbours.stream()
                    .map(each -> new Option(each.id(), name(each)))
                    .toList();
            views.add(new Chooser("Peer", Axis.PEER, options, peer.id()));
            views.add(history(peer));
            if (destination != null) {
                views.add(sFrame(peer, destination, false));
                views.add(sFrame(peer, destination, true));
            }
        }
        views.add(betaFrames());
        return views;
    }

    private @Nullable Destination chosenDestination(List<Destination> destinations, Focus focus) {
        return destinations.stream()
                .min(Comparator.comparing((Destination each) -> each.index() != focus.destination())
                        .thenComparing(each -> each.contains(node.id())))
                .orElse(null);
    }

    /** Unless one is chosen: a relay that supplies most of the t-frame, since its s-frame has most to show. */
    private Neighbour chosenPeer(Focus focus, @Nullable Destination destination) {
        Int2IntOpenHashMap supplied = new Int2IntOpenHashMap();
        if (destination != null) {
            router.tFrame(destination).routes().stream()
                    .filter(cell -> cell.hops() > 1)
                    .forEach(cell -> supplied.addTo(cell.nextHop(), 1));
        }
        return Collections.min(
                neighbours,
                Comparator.comparing((Neighbour each) -> each.id() != focus.peer())
                        .thenComparing(each -> -supplied.get(each.id()))
                        .thenComparing(each -> -each.beta().size()));
    }

    private Grid tFrame(Destination destination) {
        String title = "t-frame to " + destination.name();
        String meaning = "Slots from hand-over to arrival, coloured by next hop.";
        if (destination.contains(node.id())) {
            return grid(title, meaning, List.of(), List.of(), "This is the destination: its only route has 0 hops.");
        }
        return routes(title, meaning, router.tFrame(destination), node.id(), destination)
                .withKey("Next hop");
    }

    private Grid sFrame(Neighbour peer, Destination destination, boolean sent) {
        String title = sent ? "s-frame sent to " + name(peer) : "s-frame received from " + name(peer);
        String meaning = sent
                ? "The routes that " + name(peer) + " was offered through " + node.nameOf(node.id()) + "."
                : "The routes that " + name(peer) + " offers at their beta slots.";
        if (destination.contains(node.id()) || (sent && destination.contains(peer.id()))) {
            return grid(title, meaning, List.of(), List.of(), "None: a destination takes no s-frames.");
        }
        if (destination.contains(peer.id())) {
            meaning = "A destination sends none: the beta-frame stands in for it.";
        }
        SFrame frame = sent ? peer.sent(destination.index()) : peer.received(destination.index());
        return routes(title, meaning, frame, sent ? peer.id() : node.id(), destination);
    }

    private Grid routes(String title, String meaning, Routes frame, int carrier, Destination destination) {
        List<GridRow> rows = IntStream.rangeClosed(1, router.settings().maxHops())
                .mapToObj(hops -> new GridRow(Numbers.count(hops, "hop")))
                .toList();
        List<GridCell> cells = frame.routes().stream()
                .map(route -> new GridCell(
                        route.hops() - 1,
                        route.slot() - 1,
                        String.valueOf(route.delay()),
                        route.nextHop(),
                        "If " + node.nameOf(carrier) + " hands a packet to " + node.nameOf(route.nextHop())
                                + " by slot " + route.slot() + ", it reaches " + destination.name() + " "
                                + (route.delay() == 0 ? "at once" : Numbers.count(route.delay(), "slot") + " later")
                                + ", in " + Numbers.count(route.hops(), "hop") + "."))
                .toList();
        return grid(title, meaning, rows, cells, "");
    }

    private Grid history(Neighbour peer) {
        History history = peer.history();
        long present = Math.floorDiv(node.now(), framing.frameLength()) + 1;
        List<GridRow> rows = new ArrayList<>();
        List<GridCell> cells = new ArrayList<>();
        for (int row = 0; row < history.frames(); row++) {
            int frame = row;
            addMeetings(rows, cells, "frame " + (present - history.frames() + row), slot -> history.met(frame, slot));
        }
        addBeta(rows, cells, new GridRow("beta"), peer);
        addMeetings(rows, cells, "frame " + present, peer::metIn);
        return grid(
                "History and beta-frame with " + name(peer),
                "Past meetings, the beta slots (β) they give, and this frame so far.",
                rows,
                cells,
                "");
    }

    private void addMeetings(List<GridRow> rows, List<GridCell> cells, String frame, IntPredicate met) {
        for (int slot = 1; slot <= framing.slots(); slot++) {
            if (met.test(slot)) {
                cells.add(new GridCell(
                        rows.size(), slot - 1, "", Focus.ANY, "They met in slot " + slot + " of " + frame + "."));
            }
        }
        rows.add(new GridRow(frame));
    }

    private void addBeta(List<GridRow> rows, List<GridCell> cells, GridRow row, Neighbour peer) {
        for (int m = 0; m < peer.beta().size(); m++) {
            int slot = peer.beta().slot(m);
            cells.add(new GridCell(
                    rows.size(),
                    slot - 1,
                    "β",
                    peer.id(),
                    "Meeting " + (m + 1) + " of a frame with " + name(peer) + " is expected by the end of slot " + slot
                            + "."));
        }
        rows.add(row);
    }

    private Grid betaFrames() {
        List<GridRow> rows = new ArrayList<>();
        List<GridCell> cells = new ArrayList<>();
        for (Neighbour peer : neighbours) {
            if (!peer.beta().isEmpty()) {
                addBeta(rows, cells, new GridRow(name(peer), peer.id()), peer);
            }
        }
        return grid(
                "Beta-frames with all peers",
                "Click a row to see that peer's history and s-frames.",
                rows,
                cells,
                "None yet: a beta-frame is built when a frame with a meeting ends.");
    }

    private Grid grid(String title, String meaning, List<GridRow> rows, List<GridCell> cells, String whenEmpty) {
        return new Grid(title, meaning, rows, framing.slots(), framing.slotAt(node.now()) - 1, cells, "", whenEmpty);
    }

    private String name(Neighbour peer) {
        return node.nameOf(peer.id());
    }
}
