package org.dtnexplorer.sim;

import java.util.Comparator;
import java.util.List;
import org.dtnexplorer.routing.Header;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Router;
import org.jspecify.annotations.Nullable;

/** Puts copies into buffers and takes them out: on creation, hand-over, overflow, expiry and purge. */
final class BufferManager {
    private final List<Host> hosts;
    private final World world;
    private final boolean replicates;
    private final EventQueue events;
    private final PacketAccounting accounting;
    private final LinkScheduler scheduler;
    private long arrivals;
    private long drops;
    boolean keepsPaths = true;

    BufferManager(
            List<Host> hosts,
            World world,
            boolean replicates,
            EventQueue events,
            PacketAccounting accounting,
            LinkScheduler scheduler) {
        this.hosts = hosts;
        this.world = world;
        this.replicates = replicates;
        this.events = events;
        this.accounting = accounting;
        this.scheduler = scheduler;
    }

    /** The serial that the next copy will get. */
    long nextSerial() {
        return arrivals;
    }

    void create(Packet packet) {
        accounting.created(packet);
        events.observer.onEvent(EventKind.CREATED, packet.source(), SimulationObserver.NO_PEER, packet);
        store(hosts.get(packet.source()), new PacketCopy(packet, arrivals++), null);
    }

    /** Completes a packet's transfer. Returns true if the receiver is its destination. */
    boolean handOver(DirectedLink link, PacketCopy sent) {
        Packet packet = sent.packet();
        Header header = link.from.ask(router -> router.packetSent(packet, link.to.id()));
        accounting.transmissions++;
        accounting.controlBytes += header == null ? 0 : link.from.ask(router -> header.bytes());
        link.outbox.markSent(packet);
        link.bytesMoved += packet.size();
        link.reverse().bytesMoved += packet.size();
        boolean kept = replicates && link.from.ask(router -> router.keepsCopy(packet, link.to.id()));
        if (!kept) {
            giveUp(link.from, sent);
        }
        PacketCopy received =
                new PacketCopy(sent, link.to.id(), events.now, arrivals++, link.from.inContactUntil, keepsPaths);
        boolean delivery = link.outbox.isDelivery(sent);
        events.observer.onSent(
                delivery ? EventKind.DELIVERED : EventKind.HANDED_OVER, link.from.id(), link.to.id(), packet, kept);
        if (!delivery) {
            store(link.to, received, header);
            return false;
        }
        if (replicates) {
            link.to.buffer.replicas().markKnown(packet.index());
        }
        accounting.arrived(received);
        link.to.tell(router -> router.packetCame(packet, header));
        return true;
    }

    private void giveUp(Host host, PacketCopy copy) {
        accounting.copyRemoved(copy.packet());
        remove(host, copy);
        // Peers have passed over their own copies of it, because the host had one.
        for (int at = 0; replicates && at < host.outgoing.size(); at++) {
            Host peer = host.outgoing.get(at).to;
            PacketCopy theirs = peer.buffer.copyOf(copy.packet());
            if (theirs != null) {
                peer.linkTo(host.id()).outbox.offer(theirs);
                events.markDirty(peer);
            }
        }
    }

    private void store(Host host, PacketCopy copy, @Nullable Header header) {
        accounting.copyAdded(copy);
        if (copy.packet().size() > host.bufferRoom()
                && !makeRoom(host, copy.packet().size())) {
            overflow(copy);
            return;
        }
        host.buffer.add(copy);
        host.tell(router -> router.packetCame(copy.packet(), header));
        for (int at = 0; at < host.outgoing.size(); at++) {
            host.outgoing.get(at).outbox.offer(copy);
        }
        events.markDirty(host);
    }

    private void remove(Host host, PacketCopy copy) {
        host.buffer.remove(copy);
        host.tell(router -> router.packetGone(copy.packet()));
    }

    /** Drops copies, but never one that is being sent. Drops none if there still would not be enough room. */
    private boolean makeRoom(Host host, long size) {
        LinkTransfer transfer = host.transfer;
        PacketCopy inTransfer = transfer != null && transfer.link.from.id() == host.id() ? transfer.copy : null;
        if (size
                > world.bufferSize()
                        - (inTransfer == null ? 0 : inTransfer.packet().size())) {
            return false;
        }
        while (size > host.bufferRoom()) {
            PacketCopy dropped = selectForDrop(host, inTransfer);
            overflow(dropped);
            remove(host, dropped);
        }
        return true;
    }

    private PacketCopy selectForDrop(Host host, @Nullable PacketCopy excluded) {
        Comparator<Packet> order = host.ask(Router::dropOrder);
        return order == null
                ? host.buffer.selectForDrop(world.drop(), excluded, world.tieBreak(Long.MIN_VALUE + drops++))
                : host.ask(router -> host.buffer.selectForDrop(order, excluded));
    }

    private void overflow(PacketCopy copy) {
        accounting.copyOverflowed(copy.packet());
        events.observer.onEvent(EventKind.OVERFLOWED, copy.holder(), SimulationObserver.NO_PEER, copy.packet());
    }

    void expire(Packet packet) {
        accounting.deadlinePassed(packet);
        // Try the latest holder first: with a single copy, no other node needs checking.
        PacketCopy newest = accounting.furthest(packet);
        if (newest != null) {
            discard(hosts.get(newest.holder()), packet, EventKind.EXPIRED);
        }
        for (int node = 0; node < hosts.size() && accounting.copies(packet) > 0; node++) {
            discard(hosts.get(node), packet, EventKind.EXPIRED);
        }
        for (int at = 0; replicates && at < packet.destination().nodes().size(); at++) {
            hosts.get(packet.destination().nodes().getInt(at)).buffer.replicas().clearKnown(packet.index());
        }
    }

    /** Carries out what routers have asked for with {@link Host#purge}. */
    void purge() {
        for (EventQueue.Purge purge = events.purges.poll(); purge != null; purge = events.purges.poll()) {
            if (accounting.fate(purge.packet()) != Fate.DELIVERED) {
                throw purge.host().blame(purge.packet().id() + " was purged before it had been delivered");
            }
            discard(purge.host(), purge.packet(), EventKind.PURGED);
        }
    }

    private void discard(Host host, Packet packet, EventKind why) {
        PacketCopy copy = host.buffer.copyOf(packet);
        if (copy != null) {
            if (host.transfer != null && host.transfer.packetIndex() == packet.index()) {
                scheduler.abort(host.transfer);
            }
            accounting.copyRemoved(packet);
            events.observer.onEvent(why, host.id(), SimulationObserver.NO_PEER, packet);
            remove(host, copy);
        }
    }
}
