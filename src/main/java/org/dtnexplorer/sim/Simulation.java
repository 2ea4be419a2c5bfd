package org.dtnexplorer.sim;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dtnexplorer.analysis.Timetable;
import org.dtnexplorer.routing.Header;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.optimal.Optimal;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/**
 * A discrete-event simulation of one protocol on one world. Its state at a time includes all events of that instant.
 * All mutable state is reachable from this object, so {@link Checkpoint} can copy it.
 */
public final class Simulation {
    private final World world;
    private final Fixed fixed;
    private final Agenda agenda;
    private final List<Host> hosts = new ArrayList<>();
    private final Ledger ledger;
    private final Radio radio;
    private final Storage storage;
    private final ControlPlane control;
    private final HandoverLog handovers = new HandoverLog();
    private int contactsStarted;
    private int contactsEnded;
    private int packetsCreated;
    private int packetsExpired;
    private int faultsStruck;
    private long lastEventTime = Long.MIN_VALUE;
    private long instants;

    /** Time of the next contact, packet or fault event. Cached: under load most instants only end a transfer. */
    private long nextScheduled;

    private @Nullable Breakdown breakdown;

    /** Tells checkpoints that a protocol's configuration never changes. */
    @Shared
    private record Fixed(Routing routing) {}

    /** A simulation just before the world's start. */
    public Simulation(World world, Routing routing) {
        this.world = world;
        fixed = new Fixed(
                routing instanceof Optimal.Blind blind
                        ? blind.seeing(new Timetable(world.trace(), world.linkRate()))
                        : routing);
        agenda = new Agenda(world.start() - 1);
        ledger = new Ledger(world.traffic().packets().size());
        radio = new Radio(world.linkRate(), agenda, ledger);
        storage = new Storage(hosts, world, routing.replicates(), agenda, ledger, radio);
        control = new ControlPlane(world.controlCharged(), routing.replicates(), agenda, ledger);

        for (int node = 0; node < world.trace().nodeCount(); node++) {
            hosts.add(new Host(
                    node,
                    world,
                    agenda,
                    routing.replicates() ? new Holdings.Replicated() : new Holdings.Single(node, ledger)));
        }
        nextScheduled = findNextScheduled();
        try {
            hosts.forEach(this::startRouter);
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError thrown) {
            breakDown(thrown);
        }
    }

    private void startRouter(Host host) {
        agenda.lastCalled = host.id();
        host.router = fixed.routing().routerFor(host);
    }

    /** Stops keeping paths, which saves much memory if they are long. The metrics stay the same. */
    public Simulation forgettingPaths() {
        storage.keepsPaths = false;
        return this;
    }

    /** Reports all later events to the observer. Checkpoints do not include it. */
    public void observe(Observer observer) {
        agenda.observer = observer;
    }

    Observer observer() {
        return agenda.observer;
    }

    /** Present once the protocol has thrown an exception. */
    public Optional<Breakdown> breakdown() {
        return Optional.ofNullable(breakdown);
    }

    public long now() {
        return agenda.now;
    }

    /** The last instant at which anything happened; {@code Long.MIN_VALUE} before the first. */
    public long lastEventTime() {
        return lastEventTime;
    }

    /** The next instant at which anything will happen, or {@code Times.NEVER}. */
    public long nextEventTime() {
        if (breakdown != null) {
            return Times.NEVER;
        }

        return Math.min(nextScheduled, Math.min(radio.nextFinish(), agenda.nextAlarm()));
    }

    private long findNextScheduled() {
        long contact = Math.min(nextContactStart(), nextContactEnd());
        long packet = Math.min(
                world.traffic().creationTime(packetsCreated), world.traffic().expiryTime(packetsExpired));
        return Math.min(Math.min(contact, packet), nextFault());
    }

    /** The number of instants simulated so far, as a measure of work. */
    public long instants() {
        return instants;
    }

    /** Handles every event up to and including {@code time}. Rethrows the protocol's exceptions. */
    public Simulation runTo(long time) {
        advanceTo(time);
        if (breakdown != null) {
            ExceptionUtils.rethrow(breakdown.cause());
        }
        return this;
    }

    /** Like {@link #runTo}, but an exception stops the run at that event and is kept in {@link #breakdown}. */
    public Simulation advanceTo(long time) {
        if (time < lastEventTime) {
            throw new IllegalArgumentException("a simulation only runs forward; go back through a checkpoint");
        }
        try {
            for (long next = nextEventTime(); next <= time; next = nextEventTime()) {
                agenda.now = next;
                lastEventTime = next;
                instants++;
                runInstant(next);
            }
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError thrown) {
            breakDown(thrown);
        }
        agenda.now = breakdown == null ? time : breakdown.time();
        return this;
    }

    private void breakDown(Throwable thrown) {
        breakdown = new Breakdown(Math.max(agenda.now, world.start()), agenda.lastCalled, thrown);
        agenda.observer.saw(EventKind.BREAKDOWN, agenda.lastCalled, Observer.NO_PEER, null);
    }

    private void runInstant(long now) {
        while (radio.nextFinish() == now) {
            complete(radio.finishNext());
        }
        if (now == nextScheduled || now == agenda.nextAlarm()) {
            runScheduled(now);
        }
        control.spreadNews();
        storage.purge();
        agenda.observer.deciding();
        radio.startTransfers();
    }

    private void runScheduled(long now) {
        while (nextContactEnd() == now) {
            endContact(world.trace().ending(contactsEnded++));
        }
        while (world.traffic().expiryTime(packetsExpired) == now) {
            storage.expire(world.traffic().expiring(packetsExpired++));
        }
        while (agenda.nextAlarm() == now) {
            Host host = agenda.ringAlarm();
            host.router().wake();
            host.reconsider();
        }
        while (nextFault() == now) {
            strike(world.faults().get(faultsStruck++));
        }
        if (nextContactStart() == now) {
            startContacts();
        }
        control.spreadNews();
        while (world.traffic().creationTime(packetsCreated) == now) {
            storage.create(world.traffic().packets().get(packetsCreated++));
        }
        nextScheduled = findNextScheduled();
    }

    private long nextContactStart() {
        return contactsStarted < world.trace().contactCount() ? world.trace().start(contactsStarted) : Times.NEVER;
    }

    private long nextContactEnd() {
        Trace trace = world.trace();
        return contactsEnded < trace.contactCount() ? trace.end(trace.ending(contactsEnded)) : Times.NEVER;
    }

    private long nextFault() {
        return faultsStruck < world.faults().size()
                ? world.faults().get(faultsStruck).at()
                : Times.NEVER;
    }

    /** An outage needs no action here: its contacts were already removed from the trace. */
    private void strike(Fault fault) {
        Host host = hosts.get(fault.node());
        agenda.observer.saw(
                EventKind.FAULT,
                fault.node(),
                fault instanceof Fault.Outage outage ? outage.peer().orElse(Observer.NO_PEER) : Observer.NO_PEER,
                null);
        if (fault instanceof Fault.Harm harm) {
            host.router().suffer(harm.damage());
        } else if (fault instanceof Fault.Restart) {
            restart(host);
        }
        host.reconsider();
    }

    /** The routers of the peers in range see the contact end and start again. */
    private void restart(Host host) {
        if (host.transfer != null) {
            radio.abort(host.transfer);
        }
        agenda.setAlarm(host, Times.NEVER);
        host.observingSince = agenda.now;
        startRouter(host);
        host.buffer.first(Integer.MAX_VALUE).forEach(copy -> host.router().packetCame(copy.packet(), Header.LOST));
        for (Direction there : host.outgoing) {
            there.control().clear();
            there.reverse().control().clear();
            there.to.router().contactEnded(host.id());
            there.to.router().contactStarted(host.id());
            host.router().contactStarted(there.to.id());
            there.to.reconsider();
        }
        host.outgoing.forEach(there -> control.greet(there, there.reverse()));
    }

    private void complete(Transfer transfer) {
        Direction direction = transfer.direction;
        if (transfer.copy == null) {
            control.deliver(direction, direction.control().remove());
        } else {
            handovers.add(transfer, storage.handOver(direction, transfer.copy));
        }
    }

    private void startContacts() {
        IntArrayList starting = new IntArrayList(1);
        while (nextContactStart() == agenda.now) {
            starting.add(contactsStarted++);
        }
        if (starting.size() > 1) {
            starting.sort((a, b) ->
                    Long.compare(world.tieBreak(2L * world.numberOf(a)), world.tieBreak(2L * world.numberOf(b))));
        }
        for (int contact : starting) {
            Host a = hosts.get(world.trace().first(contact));
            Host b = hosts.get(world.trace().second(contact));
            a.inContactUntil = Math.max(a.inContactUntil, world.trace().end(contact));
            b.inContactUntil = Math.max(b.inContactUntil, world.trace().end(contact));
            long number = 2L * world.numberOf(contact);
            agenda.observer.saw(EventKind.CONTACT_STARTED, a.id(), b.id(), null);
            control.greet(connect(a, b, number), connect(b, a, number + 1));
        }
    }

    private Direction connect(Host from, Host to, long number) {
        Outbox outbox = new Outbox(from, to, fixed.routing().replicates(), storage.nextSerial());
        Direction direction = new Direction(from, to, outbox, agenda.now, world.tieBreak(~number));
        from.connect(direction);
        from.router().contactStarted(to.id());
        from.reconsider();
        return direction;
    }

    private void endContact(int contact) {
        Host a = hosts.get(world.trace().first(contact));
        Host b = hosts.get(world.trace().second(contact));
        if (a.transfer != null && a.transfer.equals(b.transfer)) {
            radio.abort(a.transfer);
        }
        agenda.observer.saw(EventKind.CONTACT_ENDED, a.id(), b.id(), null);
        disconnect(a, b);
        disconnect(b, a);
    }

    private static void disconnect(Host from, Host to) {
        from.disconnect(to.id());
        from.router().contactEnded(to.id());
        from.reconsider();
    }

    public Metrics metrics() {
        return ledger.metrics(
                packetsCreated == 0 ? 0 : agenda.now - world.traffic().creationTime(0));
    }

    public Inspection inspect() {
        return new Inspection(hosts, ledger, handovers, agenda.journal, fixed.routing());
    }
}
