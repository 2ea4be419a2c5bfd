package org.dtnexplorer.sim;

import java.util.ArrayDeque;
import java.util.Queue;
import org.dtnexplorer.routing.Message;

/** One way of a contact that is under way. */
final class Direction {
    final Host from;
    final Host to;
    final Outbox outbox;
    final long since;
    final long tieBreak;

    /** Control messages that wait for link time. */
    final Queue<Message> control = new ArrayDeque<>(1);

    /** When it last had a turn, or else when the contact started. */
    long waitingSince;

    /** The number of its last transfer, which orders turns that take no time. */
    long lastTurn = -1;

    /** Its newest entry in the {@link HandoverLog}. */
    long lastLogged = -1;

    Direction(Host from, Host to, Outbox outbox, long since, long tieBreak) {
        this.from = from;
        this.to = to;
        this.outbox = outbox;
        this.since = since;
        this.tieBreak = tieBreak;
        waitingSince = since;
    }

    Direction reverse() {
        return to.towards(from.id());
    }
}
