package org.dtnexplorer.routing.reaper;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.StateView.Axis;
import org.dtnexplorer.routing.StateView.Chooser;
import org.dtnexplorer.routing.StateView.Grid;
import org.dtnexplorer.routing.StateView.GridRow;
import org.dtnexplorer.routing.StateView.Option;
import org.dtnexplorer.routing.base.DestinationChoice;

/** What the inspector shows of a REAPER node, for the peer and destination in focus. */
public final class ReaperViews {
    private final ReaperRouter router;
    private final Node node;
    private final Focus focus;
    private final DestinationChoice choice;
    private final ReaperGrids grids;
    private final List<Neighbour> neighbours;

    ReaperViews(ReaperRouter router, Node node, Focus focus) {
        this.router = router;
        this.node = node;
        this.focus = focus;
        choice = new DestinationChoice(router.settings().destinations(), focus, node.id());
        grids = new ReaperGrids(router.settings(), node.now(), node::nameOf);
        neighbours = router.neighbours();
    }

    public ReaperGrids grids() {
        return grids;
    }

    List<StateView> all() {
        List<StateView> views = new ArrayList<>();
        choice.chooser().ifPresent(views::add);
        destination().ifPresent(destination -> views.add(tFrame(destination)));
        views.add(betaFrames());
        peer().ifPresent(peer -> {
            List<Option> options = neighbours.stream()
                    .map(each -> new Option(each.id(), name(each)))
                    .toList();
            views.add(new Chooser("Peer", Axis.PEER, options, peer.id()));
            destination().ifPresent(destination -> {
                views.add(sFrame(peer, destination, false));
                views.add(sFrame(peer, destination, true));
            });
            views.add(history(peer));
        });
        return views;
    }

    public Optional<Destination> destination() {
        return choice.chosen();
    }

    /** The route that the followed packet will take, if it goes to this destination. */
    private Optional<Route> routeInUse(Destination destination) {
        return focus.packet()
                .filter(packet -> choice.isOfPacket(destination))
                .map(packet -> router.lookup(destination).choose(packet.deadline()))
                .map(RouteLookup.Candidate::route);
    }

    /** The selected peer. The default is the followed packet's next hop, or else the relay with the most t-frame cells. */
    public Optional<Neighbour> peer() {
        Int2IntOpenHashMap supplied = new Int2IntOpenHashMap();
        destination().stream()
                .flatMap(destination -> router.tFrame(destination).routes().stream())
                .filter(cell -> cell.hops() > 1)
                .forEach(cell -> supplied.addTo(cell.nextHop(), 1));
        int nextHop =
                destination().flatMap(this::routeInUse).map(Route::nextHop).orElse(Focus.ANY);
        return neighbours.stream()
                .min(Comparator.comparing((Neighbour each) -> each.id() != focus.peer())
                        .thenComparing(each -> each.id() != nextHop)
                        .thenComparing(each -> -supplied.get(each.id()))
                        .thenComparing(each -> -each.beta().size()));
    }

    public Grid tFrame(Destination destination) {
        String title = "t-frame to " + destination.name();
        TFrame table = router.tFrame(destination);
        if (destination.contains(node.id()) && table.isEmpty()) {
            return grids.builder().build(title, "This is the destination: its only route has 0 hops.");
        }
        Grid grid = grids.routes(
                        title,
                        "Next hop · " + grids.delayUnit() + " after the hand-over",
                        table.routes(),
                        node.id(),
                        destination)
                .withKey("Next hop");
        int lastRow = grid.rows().size() - 1;
        return grid.withSpots(routeInUse(destination).stream()
                .map(route -> new StateView.Spot(
                        lastRow - (router.settings().maxHops() - route.hops()),
                        route.slot() - 1,
                        StateView.Light.IN_USE))
                .toList());
    }

    private Grid sFrame(Neighbour peer, Destination destination, boolean sent) {
        String title = sent ? "s-frame sent to " + name(peer) : "s-frame received from " + name(peer);
        String meaning = sent
                ? "What " + node.nameOf(node.id()) + " offers"
                : "What " + name(peer) + " offers at their beta slots";
        if (destination.contains(node.id()) || (sent && destination.contains(peer.id()))) {
            return grids.builder().build(title, "None: a destination takes no s-frames.");
        }
        if (destination.contains(peer.id())) {
            meaning = "A destination sends none: the beta-frame stands in for it.";
        }
        SFrame frame = sent ? peer.sent(destination.index()) : peer.received(destination.index());
        return grids.routes(title, meaning, frame.routes(), sent ? peer.id() : node.id(), destination);
    }

    private Grid history(Neighbour peer) {
        return grids.builder()
                .history(peer.history())
                .row("beta")
                .betas(peer.beta(), peer.id())
                .meetings(grids.currentFrame(), peer::metIn)
                .build("History and beta-frame with " + name(peer), "Grey: they met");
    }

    private Grid betaFrames() {
        ReaperGrids.GridBuilder builder = grids.builder();
        for (Neighbour peer : neighbours) {
            if (!peer.beta().isEmpty()) {
                builder.row(new GridRow(name(peer), peer.id())).betas(peer.beta(), peer.id());
            }
        }
        return builder.build(
                "Beta-frames",
                builder.rows() == 0
                        ? "None yet: a beta-frame is built when a frame with a meeting ends."
                        : "When " + node.nameOf(node.id()) + " expects to meet each peer");
    }

    private String name(Neighbour peer) {
        return node.nameOf(peer.id());
    }
}
