package org.dtnexplorer.sim;

import java.util.ArrayList;
import java.util.List;
import org.dtnexplorer.routing.Message;
import org.jspecify.annotations.Nullable;

/** Delivers and counts control messages: at once if they are free, or else queued for link time. */
final class ControlPlane {
    private static final int MAX_ROUNDS = 100_000;

    private final boolean charged;
    private final boolean replicates;
    private final Agenda agenda;
    private final Ledger ledger;

    private record Letter(Direction direction, Message message) {}

    /** The ids of the packets that a node would refuse, which replicating protocols must exchange. */
    private record SummaryVector(int packets) implements Message {
        @Override
        public int bytes() {
            return Message.bytesOf(packets) + Integer.BYTES * packets;
        }
    }

    ControlPlane(boolean charged, boolean replicates, Agenda agenda, Ledger ledger) {
        this.charged = charged;
        this.replicates = replicates;
        this.agenda = agenda;
        this.ledger = ledger;
    }

    void greet(Direction there, Direction back) {
        List<Letter> letters = new ArrayList<>(2);
        writeGreeting(letters, there);
        writeGreeting(letters, back);
        post(letters);
    }

    private void writeGreeting(List<Letter> letters, Direction direction) {
        write(letters, direction, direction.from.router().greeting(direction.to.id()));
        if (replicates) {
            write(
                    letters,
                    direction,
                    new SummaryVector(direction.from.buffer.replicas().knownCount()));
        }
    }

    /** Exchanges updates between nodes in contact, in rounds, until no router has any more to send. */
    void spreadNews() {
        int round = 0;
        for (List<Host> hosts = agenda.takeAnnouncing(); !hosts.isEmpty(); hosts = agenda.takeAnnouncing()) {
            if (++round > MAX_ROUNDS) {
                throw new IllegalStateException("the routers never stop telling each other news");
            }
            List<Letter> letters = new ArrayList<>();
            for (Host host : hosts) {
                for (Direction direction : host.outgoing) {
                    write(letters, direction, host.router().news(direction.to.id()));
                }
            }
            post(letters);
        }
    }

    private static void write(List<Letter> letters, Direction direction, @Nullable Message message) {
        if (message != null) {
            letters.add(new Letter(direction, message));
        }
    }

    private void post(List<Letter> letters) {
        if (letters.isEmpty()) {
            return;
        }
        letters.sort((a, b) -> Long.compare(a.direction().tieBreak, b.direction().tieBreak));
        for (Letter letter : letters) {
            int bytes = letter.message().bytes();
            ledger.controlBytes += bytes;
            letter.direction().from.controlBytes.addTo(letter.direction().to.id(), bytes);
            if (charged) {
                letter.direction().control().add(letter.message());
                agenda.stir(letter.direction().from);
            } else {
                deliver(letter.direction(), letter.message());
            }
        }
    }

    void deliver(Direction direction, Message message) {
        if (!(message instanceof SummaryVector)) {
            direction.to.router().receive(direction.from.id(), message);
            direction.to.reconsider();
        }
    }
}
