package org.dtnexplorer.routing.reaper;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import org.dtnexplorer.routing.Destination;
import org.jspecify.annotations.Nullable;

/** The paper's "Process i" for one destination: a t-frame, kept by the six guarded actions. */
final class RoutingProcess {
    private final int self;
    private final Destination destination;
    private final ReaperSettings settings;
    private final Int2ObjectMap<Neighbour> neighbours;
    private TFrame table = TFrame.EMPTY;

    /** Rises when the t-frame or a beta-frame changes, so that work on the same inputs is not done twice. */
    private int version = 1;

    /** Actions 4 and 6 preserve C.1 and C.2, so the guards are evaluated only after a change from elsewhere. */
    private boolean guardsHold = true;

    RoutingProcess(int self, Destination destination, ReaperSettings settings, Int2ObjectMap<Neighbour> neighbours) {
        this.self = self;
        this.destination = destination;
        this.settings = settings;
        this.neighbours = neighbours;
    }

    TFrame table() {
        return table;
    }

    int version() {
        return version;
    }

    /** Whether s-frames pass between this node and the peer: neither is the destination, and they have a beta-frame. */
    boolean exchangesWith(Neighbour peer) {
        return !peer.beta().isEmpty() && !destination.contains(peer.id()) && !destination.contains(self);
    }

    /** Runs actions 1 to 3 until C.1 and C.2 hold. */
    void stabilize() {
        if (guardsHold) {
            return;
        }
        if (destination.contains(self)) {
            if (!Guards.c1AtDestination(table)) {
                action1ResetDestination();
            }
        } else if (!Guards.c1AtRelay(table, self, neighbours)) {
            action2ResetRelay();
        }
        for (Route cell = c2Violation(); cell != null; cell = c2Violation()) {
            action3ResetNextHopOf(cell);
        }
        guardsHold = true;
    }

    private @Nullable Route c2Violation() {
        return Guards.c2Violation(table, destination.index(), neighbours);
    }

    private void action1ResetDestination() {
        set(TFrame.EMPTY);
    }

    private void action2ResetRelay() {
        set(TFrame.EMPTY);
    }

    private void action3ResetNextHopOf(Route violation) {
        set(table.without(cell -> cell.nextHop() == violation.nextHop()));
    }

    /** Brings the s-frame for a peer up to date, and tells whether it changed. */
    boolean action4Construct(Neighbour peer) {
        stabilize();
        int index = destination.index();
        if (peer.sentFrom[index] == version) {
            return false;
        }
        peer.sentFrom[index] = version;
        SFrame frame = SFrame.construct(table, self, peer.id(), peer.beta(), settings);
        if (frame.sameAs(peer.sent(index))) {
            return false;
        }
        peer.setSent(index, frame);
        return true;
    }

    /** An unchanged s-frame is applied too: that is how cells lost to a reset come back. */
    void receive(Neighbour peer, SFrame offer) {
        stabilize();
        int index = destination.index();
        if (peer.appliedTo[index] == version && offer.sameAs(peer.received(index))) {
            return;
        }
        TFrame trusted = Guards.c3(table, peer.id(), offer) ? table : action5Quarantine(peer);
        action6Update(trusted, peer, offer);
        peer.appliedTo[index] = version;
    }

    private TFrame action5Quarantine(Neighbour peer) {
        return table.without(cell -> cell.nextHop() == peer.id());
    }

    private void action6Update(TFrame trusted, Neighbour peer, SFrame offer) {
        set(trusted.updatedWith(offer));
        peer.setReceived(destination.index(), offer);
    }

    /** A destination sends nothing: the pair's beta-frame stands in for its s-frame. */
    void meet(Neighbour peer) {
        if (destination.contains(peer.id()) && !destination.contains(self)) {
            receive(peer, SFrame.ofDestination(peer.id(), peer.beta()));
        }
    }

    /** Follows new beta-frames. This is no fault: row 1 is rewritten, and only cells off a beta slot go. */
    void rebuild() {
        set(table.without(cell -> cell.hops() == 1 || !isOnBetaSlot(cell)));
        version++;
        guardsHold = false;
        for (Neighbour peer : neighbours.values()) {
            meet(peer);
        }
        stabilize();
    }

    private boolean isOnBetaSlot(Route cell) {
        Neighbour next = neighbours.get(cell.nextHop());
        return next != null && next.beta().contains(cell.slot());
    }

    private void set(TFrame changed) {
        if (!changed.sameAs(table)) {
            table = changed;
            version++;
        }
    }
}
