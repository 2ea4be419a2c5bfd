package org.dtnexplorer.sim;

import java.util.List;
import java.util.stream.LongStream;
import org.dtnexplorer.units.Times;

/** The latest hand-overs, for the window to animate. It is part of the state, so it is right after a rewind too. */
final class HandoverLog {
    private static final int CAPACITY = 512;

    private final Handover[] ring = new Handover[CAPACITY];
    private long count;

    void add(Transfer transfer, boolean delivery) {
        Direction direction = transfer.direction;
        Handover last = direction.lastLogged >= Math.max(0, count - CAPACITY)
                ? ring[(int) (direction.lastLogged % CAPACITY)]
                : null;
        long start = transfer.start;
        int packets = 1;
        if (last != null && last.delivery() == delivery && transfer.start - last.end() <= Times.SECOND) {
            start = last.start();
            packets += last.packets();
        } else {
            direction.lastLogged = count++;
        }
        ring[(int) (direction.lastLogged % CAPACITY)] =
                new Handover(direction.from.id(), direction.to.id(), start, transfer.finish, packets, delivery);
    }

    /** Those that ended at {@code time} or later, oldest first. */
    List<Handover> since(long time) {
        return LongStream.range(Math.max(0, count - CAPACITY), count)
                .mapToObj(entry -> ring[(int) (entry % CAPACITY)])
                .filter(handover -> handover.end() >= time)
                .toList();
    }
}
