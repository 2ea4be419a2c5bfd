package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.objects.ObjectHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dtnexplorer.units.Rates;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** Shares out link time. A node takes part in one transfer at a time, and links take turns. */
final class Radio {

    private final double rate;
    private final Agenda agenda;
    private final Ledger ledger;
    private final ObjectHeapPriorityQueue<Transfer> underWay = new ObjectHeapPriorityQueue<>();
    private long started;

    /** A direction that could start now: with control first, then with a delivery, then the rest. */
    private record Bid(Direction direction, @Nullable Copy copy, int urgency) implements Comparable<Bid> {
        @Override
        public int compareTo(Bid other) {
            int order = Integer.compare(urgency, other.urgency);
            order = order != 0 ? order : Long.compare(direction.waitingSince, other.direction.waitingSince);
            order = order != 0 ? order : Long.compare(direction.lastTurn, other.direction.lastTurn);
            return order != 0 ? order : Long.compare(direction.tieBreak, other.direction.tieBreak);
        }
    }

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

    /** Completes the transfer that {@link #nextFinish} spoke of. */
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

    /** Only links of nodes at which something changed can have new work, so only those are looked at. */
    void startTransfers() {
        List<Host> stirred = agenda.takeStirred();
        if (stirred.isEmpty()) {
            return;
        }
        List<Bid> bids = new ArrayList<>();
        for (Host host : stirred) {
            for (Direction direction : host.outgoing) {
                if (isFree(direction)) {
                    bid(direction, bids);
                    // A peer that was stirred too bids for itself.
                    if (!direction.to.stirred) {
                        bid(direction.reverse(), bids);
                    }
                }
            }
        }
        stirred.forEach(host -> host.stirred = false);
        Collections.sort(bids);
        for (Bid bid : bids) {
            if (isFree(bid.direction())) {
                start(bid.direction(), bid.copy());
            }
        }
    }

    private static boolean isFree(Direction direction) {
        return direction.from.transfer == null && direction.to.transfer == null;
    }

    private static void bid(Direction direction, List<Bid> bids) {
        if (!direction.control.isEmpty()) {
            bids.add(new Bid(direction, null, 0));
            return;
        }
        Copy copy = direction.outbox.next();
        if (copy != null) {
            bids.add(new Bid(direction, copy, direction.outbox.isDelivery(copy) ? 1 : 2));
        }
    }

    private void start(Direction direction, @Nullable Copy copy) {
        long bytes = copy != null
                ? copy.packet().size()
                : direction.control.element().bytes();
        long finish = agenda.now + Rates.transferTime(bytes, rate);
        Transfer transfer = new Transfer(direction, copy, agenda.now, finish, started++);
        direction.from.transfer = transfer;
        direction.to.transfer = transfer;
        underWay.enqueue(transfer);
        if (copy != null) {
            agenda.observer.sending(direction.from.id(), direction.to.id(), copy.packet());
        }
    }
}
