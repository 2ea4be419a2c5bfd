package org.dtnexplorer.sim;

import java.util.List;
import org.dtnexplorer.routing.Header;
import org.dtnexplorer.routing.Packet;
import org.jspecify.annotations.Nullable;

/** Puts copies into buffers and takes them out: on creation, hand-over, overflow, expiry and purge. */
final class Storage {
    private final List<Host> hosts;
    private final World world;
    private final boolean replicates;
    private final Agenda agenda;
    private final Ledger ledger;
    private final Radio radio;
    private long arrivals;
    private long drops;
    boolean keepsPaths = true;

    Storage(List<Host> hosts, World world, boolean replicates, Agenda agenda, Ledger ledger, Radio radio) {
        this.hosts = hosts;
        this.world = world;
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
        store(hosts.get(packet.source()), new Copy(packet, arrivals++), null);
    }

    /** Completes a packet's transfer. Returns true if the receiver is its destination. */
    boolean handOver(Direction direction, Copy sent) {
        Packet packet = sent.packet();
        Header header = direction.from.router().packetSent(packet, direction.to.id());
        ledger.transmissions++;
        ledger.controlBytes += header == null ? 0 : header.bytes();
        direction.outbox.markSent(packet);
        if (!replicates) {
            ledger.copyGone(packet);
            remove(direction.from, sent);
        }
        Copy received =
                new Copy(sent, direction.to.id(), agenda.now, arrivals++, direction.from.inContactUntil, keepsPaths);
        boolean delivery = direction.outbox.isDelivery(sent);
        agenda.observer.saw(
                delivery ? EventKind.DELIVERED : EventKind.HANDED_OVER, direction.from.id(), direction.to.id(), packet);
        if (!delivery) {
            store(direction.to, received, header);
            return false;
        }
        if (replicates) {
            direction.to.buffer.replicas().learn(packet.index());
        }
        ledger.arrived(received);
        direction.to.router().packetCame(packet, header);
        return true;
    }

    private void store(Host host, Copy copy, @Nullable Header header) {
        ledger.copyMade(copy);
        if (copy.packet().size() > world.bufferSize() - host.buffer.bytes()
                && !makeRoom(host, copy.packet().size())) {
            overflow(copy);
            return;
        }
        host.buffer.add(copy);
        host.router().packetCame(copy.packet(), header);
        for (int at = 0; at < host.outgoing.size(); at++) {
            host.outgoing.get(at).outbox.offer(copy);
        }
        agenda.stir(host);
    }

    private void remove(Host host, Copy copy) {
        host.buffer.remove(copy);
        host.router().packetGone(copy.packet());
    }

    /** Drops copies, but never one that is being sent. Drops none if there still would not be enough room. */
    private boolean makeRoom(Host host, long size) {
        Transfer transfer = host.transfer;
        Copy onAir = transfer != null && transfer.direction.from.id() == host.id() ? transfer.copy : null;
        if (size > world.bufferSize() - (onAir == null ? 0 : onAir.packet().size())) {
            return false;
        }
        while (size > world.bufferSize() - host.buffer.bytes()) {
            Copy dropped = host.buffer.toDrop(world.drop(), onAir, world.tieBreak(Long.MIN_VALUE + drops++));
            overflow(dropped);
            remove(host, dropped);
        }
        return true;
    }

    private void overflow(Copy copy) {
        ledger.copyOverflowed(copy.packet());
        agenda.observer.saw(EventKind.OVERFLOWED, copy.holder(), Observer.NO_PEER, copy.packet());
    }

    void expire(Packet packet) {
        ledger.deadlinePassed(packet);
        // Try the latest holder first: with a single copy, no other node needs checking.
        Copy newest = ledger.furthest(packet);
        if (newest != null) {
            discard(hosts.get(newest.holder()), packet, EventKind.EXPIRED);
        }
        for (int node = 0; node < hosts.size() && ledger.copies(packet) > 0; node++) {
            discard(hosts.get(node), packet, EventKind.EXPIRED);
        }
        for (int at = 0; replicates && at < packet.destination().nodes().size(); at++) {
            hosts.get(packet.destination().nodes().getInt(at)).buffer.replicas().forget(packet.index());
        }
    }

    /** Carries out what routers have asked for with {@link Host#purge}. */
    void purge() {
        for (Agenda.Purge purge = agenda.purges.poll(); purge != null; purge = agenda.purges.poll()) {
            if (ledger.fate(purge.packet()) != Fate.DELIVERED) {
                agenda.lastCalled = purge.host().id();
                throw new IllegalStateException(purge.packet().id() + " was purged before it had been delivered");
            }
            discard(purge.host(), purge.packet(), EventKind.PURGED);
        }
    }

    private void discard(Host host, Packet packet, EventKind why) {
        Copy copy = host.buffer.copyOf(packet);
        if (copy != null) {
            if (host.transfer != null && host.transfer.packetIndex() == packet.index()) {
                radio.abort(host.transfer);
            }
            ledger.copyGone(packet);
            agenda.observer.saw(why, host.id(), Observer.NO_PEER, packet);
            remove(host, copy);
        }
    }
}
