package org.dtnexplorer.routing.reaper;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.function.IntPredicate;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Times;

/** Measures how often delay bounds hold. A contact's end sets a bound, and the next contact checks it. */
public final class BoundTracker {
    private final Int2ObjectMap<PairStats> pairs = new Int2ObjectLinkedOpenHashMap<>();

    /**
     * Totals over the meetings that had a delay bound.
     *
     * @param bounds the total length of the bounds that held
     * @param spare the total time that those bounds had left when the meeting started
     * @param overdue the number of bounds that have expired with no meeting yet
     */
    public record BoundStats(long meetings, long inTime, double bounds, double spare, long overdue) {
        public static final BoundStats NONE = new BoundStats(0, 0, 0, 0, 0);

        public BoundStats plus(BoundStats other) {
            return new BoundStats(
                    meetings + other.meetings,
                    inTime + other.inTime,
                    bounds + other.bounds,
                    spare + other.spare,
                    overdue + other.overdue);
        }
    }

    private static final class PairStats {
        long contactEnd;
        long due = Times.NEVER;
        int meetings;
        int inTime;
        double bounds;
        double spare;

        BoundStats stats(long now) {
            return new BoundStats(meetings, inTime, bounds, spare, due <= now ? 1 : 0);
        }
    }

    void contactEnded(Neighbour peer, long now, Framing framing) {
        if (!peer.beta().isEmpty()) {
            PairStats pair = pairs.computeIfAbsent(peer.id(), id -> new PairStats());
            pair.contactEnd = now;
            // A contact excludes its end time, so one that ends on a slot boundary is in the earlier slot.
            pair.due = now - 1 + peer.beta().delayBound(now - 1, framing);
        }
    }

    void contactStarted(int peer, long now) {
        PairStats pair = pairs.get(peer);
        if (pair != null && pair.due != Times.NEVER) {
            pair.meetings++;
            if (now < pair.due) {
                pair.inTime++;
                pair.bounds += (double) (pair.due - pair.contactEnd);
                pair.spare += (double) (pair.due - now);
            }
            pair.due = Times.NEVER;
        }
    }

    public BoundStats statsFor(int peer, long now) {
        return pairs.containsKey(peer) ? pairs.get(peer).stats(now) : BoundStats.NONE;
    }

    public BoundStats statsForPeers(IntPredicate counts, long now) {
        return pairs.keySet()
                .intStream()
                .filter(counts)
                .mapToObj(peer -> statsFor(peer, now))
                .reduce(BoundStats.NONE, BoundStats::plus);
    }
}
