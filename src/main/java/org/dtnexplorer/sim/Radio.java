package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.objects.ObjectHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;
import org.dtnexplorer.units.Rates;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** Schedules transfers. A node takes part in one transfer at a time, and links take turns. */
final class Radio {
    private static final int CONTROL = 0;
    private static final int DELIVERY = 1;
    private static final int RELAY = 2;
    private final double rate;
    private final Agenda agenda;
    private final Ledger ledger;
    private final ObjectHeapPriorityQueue<Transfer> underWay = new ObjectHeapPriorityQueue<>();

    /** The links that could start a transfer now. Empty between instants. */
    private final List<Direction> bidders = new ArrayList<>();

    private long started;

    Radio(double rate, Agenda agenda, Ledger ledger) {
        this.rate = rate;
        this.agenda = agenda;
        this.ledger = ledger;
    }

    long nextFinish() {
        while (!underWay.isEmpty() && underWay.first().aborted) {
            underWay.dequeue();
        }
        return underWay.isEmpty() ? Times.NEVER : underWay.first().finish;
    }

    /** Completes the transfer that ends at {@link #nextFinish}. */
    Transfer finishNext() {
        Transfer transfer = underWay.dequeue();
        release(transfer);
        return transfer;
    }

    void abort(Transfer transfer) {
        transfer.aborted = true;
        if (transfer.copy != null) {
            ledger.aborted++;
            agenda.observer.saw(
                    EventKind.ABORTED,
                    transfer.direction.from.id(),
                    transfer.direction.to.id(),
                    transfer.copy.packet());
        }
        release(transfer);
    }

    private void release(Transfer transfer) {
        Direction direction = transfer.direction;
        direction.waitingSince = agenda.now;
        direction.lastTurn = transfer.serial;
        direction.from.transfer = null;
        direction.to.transfer = null;
        agenda.stir(direction.from);
        agenda.stir(direction.to);
    }

    /** Checks only the links of dirty nodes, since no other link can have new work. */
    void startTransfers() {
        List<Host> stirred = agenda.stirred;
        for (int at = 0; at < stirred.size(); at++) {
            gatherBids(stirred.get(at));
        }
        for (int at = 0; at < stirred.size(); at++) {
            stirred.get(at).stirred = false;
        }
        stirred.clear();
        if (bidders.size() > 1) {
            bidders.sort(Radio::byTurn);
        }
        for (int at = 0; at < bidders.size(); at++) {
            Direction direction = bidders.get(at);
            if (direction.from.transfer == null && direction.to.transfer == null) {
                start(direction, direction.bid);
            }
        }
        bidders.clear();
    }

    private void gatherBids(Host host) {
        for (int at = 0; host.transfer == null && at < host.outgoing.size(); at++) {
            Direction direction = host.outgoing.get(at);
            if (direction.to.transfer == null) {
                bid(direction);
                // A peer that is dirty too adds its own links.
                if (!direction.to.stirred) {
                    bid(direction.reverse());
                }
            }
        }
    }

    private void bid(Direction direction) {
        boolean control = direction.hasControl();
        Copy copy = control ? null : direction.outbox.next();
        if (control || copy != null) {
            direction.bid = copy;
            direction.urgency = copy == null ? CONTROL : direction.outbox.isDelivery(copy) ? DELIVERY : RELAY;
            bidders.add(direction);
        }
    }

    private static int byTurn(Direction one, Direction other) {
        int order = Integer.compare(one.urgency, other.urgency);
        order = order != 0 ? order : Long.compare(one.waitingSince, other.waitingSince);
        order = order != 0 ? order : Long.compare(one.lastTurn, other.lastTurn);
        return order != 0 ? order : Long.compare(one.tieBreak, other.tieBreak);
    }

    private void start(Direction direction, @Nullable Copy copy) {
        long bytes = copy != null
                ? copy.packet().size()
                : direction.control().element().bytes();
        Transfer transfer =
                new Transfer(direction, copy, agenda.now, agenda.now + Rates.transferTime(bytes, rate), started++);
        direction.from.transfer = transfer;
        direction.to.transfer = transfer;
        underWay.enqueue(transfer);
        if (copy != null) {
            agenda.observer.sending(direction.from.id(), direction.to.id(), copy.packet());
        }
    }
}
