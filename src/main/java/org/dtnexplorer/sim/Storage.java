package org.dtnexplorer.sim;

import java.util.List;
import java.util.Objects;
import org.dtnexplorer.routing.Packet;

/** Puts copies into buffers and takes them out: on creation, hand-over, overflow and expiry. */
final class Storage {
    private final List<Host> hosts;
    private final long capacity;
    private final boolean replicates;
    private final Agenda agenda;
    private final Ledger ledger;
    private final Radio radio;
    private long arrivals;

    Storage(List<Host> hosts, long capacity, boolean replicates, Agenda agenda, Ledger ledger, Radio radio) {
        this.hosts = hosts;
        this.capacity = capacity;
        this.replicates = replicates;
        this.agenda = agenda;
        this.ledger = ledger;
        this.radio = radio;
    }

    /** The serial that the next copy will get. */
    long nextSerial() {
        return arrivals;
    }

    void create(Packet packet) {
        ledger.created(packet);
        agenda.observer.saw(EventKind.CREATED, packet.source(), Observer.NO_PEER, packet);
        store(hosts.get(packet.source()), new Copy(packet, packet.source(), agenda.now, arrivals++, null));
    }

    void handOver(Direction direction, Copy sent) {
        Packet packet = sent.packet();
        ledger.transmissions++;
        direction.outbox.markSent(packet);
        if (!replicates) {
            direction.from.buffer.remove(sent);
            ledger.copyGone(packet);
        }
        Copy received = new Copy(packet, direction.to.id(), agenda.now, arrivals++, sent);
        boolean delivery = direction.outbox.isDelivery(sent);
        agenda.observer.saw(
                delivery ? EventKind.DELIVERED : EventKind.HANDED_OVER, direction.from.id(), direction.to.id(), packet);
        if (delivery) {
            direction.to.buffer.learn(packet);
            ledger.arrived(received);
        } else {
            store(direction.to, received);
        }
    }

    private void store(Host host, Copy copy) {
        ledger.copyMade(copy);
        if (!makeRoom(host, copy.packet().size())) {
            overflow(copy);
            return;
        }
        host.buffer.add(copy);
        for (Direction direction : host.outgoing) {
            direction.outbox.offer(copy);
        }
        agenda.stir(host);
    }

    /** Drops the oldest copies, sparing one that is on the air. Drops none if even that would not be enough. */
    private boolean makeRoom(Host host, long size) {
        Transfer transfer = host.transfer;
        Copy onAir = transfer != null && transfer.direction.from.id() == host.id() ? transfer.copy : null;
        if (size > capacity - (onAir == null ? 0 : onAir.packet().size())) {
            return false;
        }
        while (size > capacity - host.buffer.bytes()) {
            Copy oldest = Objects.requireNonNull(
                    host.buffer.oldest(onAir == null ? -1 : onAir.packet().index()));
            host.buffer.remove(oldest);
            overflow(oldest);
        }
        return true;
    }

    private void overflow(Copy copy) {
        ledger.copyOverflowed(copy.packet());
        agenda.observer.saw(EventKind.OVERFLOWED, copy.holder(), Observer.NO_PEER, copy.packet());
    }

    void expire(Packet packet) {
        ledger.deadlinePassed(packet);
        // A single copy is where it was last handed, which saves asking every node.
        Copy newest = ledger.furthest(packet);
        if (newest != null) {
            discard(hosts.get(newest.holder()), packet);
        }
        for (int node = 0; node < hosts.size() && ledger.copies(packet) > 0; node++) {
            discard(hosts.get(node), packet);
        }
        for (int at = 0; at < packet.destination().nodes().size(); at++) {
            hosts.get(packet.destination().nodes().getInt(at)).buffer.forget(packet);
        }
    }

    private void discard(Host host, Packet packet) {
        Copy copy = host.buffer.copyOf(packet);
        if (copy != null) {
            if (host.transfer != null && host.transfer.packetIndex() == packet.index()) {
                radio.abort(host.transfer);
            }
            host.buffer.remove(copy);
            ledger.copyGone(packet);
            agenda.observer.saw(EventKind.EXPIRED, host.id(), Observer.NO_PEER, packet);
        }
    }
}
