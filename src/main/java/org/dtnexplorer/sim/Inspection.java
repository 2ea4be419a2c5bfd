package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Overview;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.routing.StateView;

/** A read-only view of a simulation's state. */
public final class Inspection {
    private final List<Host> hosts;
    private final Ledger ledger;
    private final HandoverLog handovers;
    private final Journal journal;
    private final Routing routing;

    /** An active contact. */
    public record Contact(int a, int b, long since) {}

    /** What a node would do now with a packet and a peer in range, and why. */
    public record Verdict(Packet packet, int peer, boolean forwards, String reason) {}

    Inspection(List<Host> hosts, Ledger ledger, HandoverLog handovers, Journal journal, Routing routing) {
        this.journal = journal;
        this.hosts = hosts;
        this.ledger = ledger;
        this.handovers = handovers;
        this.routing = routing;
    }

    public Router router(int node) {
        return hosts.get(node).router;
    }

    public Overview overview() {
        return Breakdown.guarded(
                () -> routing.overview(hosts.stream().map(host -> host.router).toList()),
                error -> new Overview(List.of(), List.of("Its overview throws " + error)));
    }

    /** A router's state, or else the error that asking for it gave. */
    public List<StateView> state(int node, Focus focus) {
        return Breakdown.guarded(
                () -> router(node).state(focus),
                error -> List.of(new StateView.Facts(
                        "The state cannot be shown", List.of(new StateView.Fact("Error", "", error)))));
    }

    /** The number of copies at each node. */
    public IntList loads() {
        return IntImmutableList.toList(hosts.stream().mapToInt(host -> host.buffer.size()));
    }

    public long bytesHeld(int node) {
        return hosts.get(node).buffer.bytes();
    }

    /** A node's first {@code limit} copies, oldest first. */
    public List<Copy> buffer(int node, int limit) {
        return hosts.get(node).buffer.first(limit);
    }

    public IntList peers(int node) {
        return new IntImmutableList(hosts.get(node).peers());
    }

    public List<Contact> contacts() {
        return hosts.stream()
                .flatMap(host -> host.outgoing.stream())
                .filter(direction -> direction.from.id() < direction.to.id())
                .map(direction -> new Contact(direction.from.id(), direction.to.id(), direction.since))
                .toList();
    }

    /** The latest hand-overs that ended at {@code time} or later, and the transfers under way. */
    public List<Handover> handoversSince(long time) {
        List<Handover> all = new ArrayList<>(handovers.since(time));
        for (Host host : hosts) {
            Transfer transfer = host.transfer;
            if (transfer != null && transfer.copy != null && transfer.direction.from.id() == host.id()) {
                boolean delivery = transfer.direction.outbox.isDelivery(transfer.copy);
                all.add(new Handover(
                        host.id(), transfer.direction.to.id(), transfer.start, transfer.finish, 1, delivery));
            }
        }
        return all;
    }

    /** The decisions on a node's oldest {@code limit} packets, for each peer in range. */
    public List<Verdict> verdicts(int node, int limit) {
        List<Verdict> verdicts = new ArrayList<>();
        for (Copy copy : buffer(node, limit)) {
            for (Direction direction : hosts.get(node).outgoing) {
                Decision decision = direction.outbox.explain(copy);
                verdicts.add(new Verdict(
                        copy.packet(),
                        direction.to.id(),
                        decision.forwards(),
                        decision.reason().get()));
            }
        }
        return verdicts;
    }

    /** Present if the node holds the packet and the peer is in range. Its reason must be read before the run moves on. */
    public Optional<Decision> decision(int node, int peer, Packet packet) {
        Host host = hosts.get(node);
        return Optional.ofNullable(host.buffer.copyOf(packet))
                .filter(copy -> host.inContactWith(peer))
                .map(copy -> host.towards(peer).outbox.explain(copy));
    }

    public boolean isSending(int node, int peer, Packet packet) {
        Transfer transfer = hosts.get(node).transfer;
        return transfer != null && transfer.packetIndex() == packet.index() && transfer.direction.to.id() == peer;
    }

    /** The start time of the active contact between two nodes. */
    public long contactSince(int node, int peer) {
        return hosts.get(node).towards(peer).since;
    }

    public Fate fate(Packet packet) {
        return ledger.fate(packet);
    }

    /** The first copy to be delivered, or else the newest copy that was made. */
    public Optional<Copy> furthestCopy(Packet packet) {
        return Optional.ofNullable(ledger.furthest(packet));
    }

    public IntList holders(Packet packet) {
        return IntImmutableList.toList(hosts.stream()
                .filter(host -> host.buffer.copyOf(packet) != null)
                .mapToInt(Host::id));
    }

    /** The routers' latest notes, newest first. */
    public List<Journal.Entry> journal() {
        return journal.latest();
    }

    /** The sum of both directions. */
    public long controlBytesInLatestContact(int a, int b) {
        return hosts.get(a).controlBytes.get(b) + hosts.get(b).controlBytes.get(a);
    }
}
