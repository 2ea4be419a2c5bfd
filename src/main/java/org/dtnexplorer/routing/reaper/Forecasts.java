package org.dtnexplorer.routing.reaper;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.function.IntPredicate;
import org.dtnexplorer.units.Times;

/** Measures how often delay bounds hold. A contact's end sets a bound, and the next contact checks it. */
public final class Forecasts {
    private final Int2ObjectMap<Pair> pairs = new Int2ObjectLinkedOpenHashMap<>();

    /**
     * Totals over the meetings that had a delay bound.
     *
     * @param bounds the total length of the bounds that held
     * @param spare the total time that those bounds had left when the meeting started
     * @param overdue the number of bounds that have expired with no meeting yet
     */
    public record Score(long meetings, long inTime, double bounds, double spare, long overdue) {
        public static final Score NONE = new Score(0, 0, 0, 0, 0);

        public Score plus(Score other) {
            return new Score(
                    meetings + other.meetings,
                    inTime + other.inTime,
                    bounds + other.bounds,
                    spare + other.spare,
                    overdue + other.overdue);
        }
    }

    private static final class Pair {
        long parted;
        long due = Times.NEVER;
        int meetings;
        int inTime;
        double bounds;
        double spare;

        Score score(long now) {
            return new Score(meetings, inTime, bounds, spare, due <= now ? 1 : 0);
        }
    }

    void parted(Neighbour peer, long now, Framing framing) {
        if (!peer.beta().isEmpty()) {
            Pair pair = pairs.computeIfAbsent(peer.id(), id -> new Pair());
            pair.parted = now;
            // A contact excludes its end time, so one that ends on a slot boundary is in the earlier slot.
            pair.due = now - 1 + peer.beta().delayBound(now - 1, framing);
        }
    }

    void met(int peer, long now) {
        Pair pair = pairs.get(peer);
        if (pair != null && pair.due != Times.NEVER) {
            pair.meetings++;
            if (now < pair.due) {
                pair.inTime++;
                pair.bounds += (double) (pair.due - pair.parted);
                pair.spare += (double) (pair.due - now);
            }
            pair.due = Times.NEVER;
        }
    }

    public Score with(int peer, long now) {
        return pairs.containsKey(peer) ? pairs.get(peer).score(now) : Score.NONE;
    }

    public Score withPeers(IntPredicate counts, long now) {
        return pairs.keySet()
                .intStream()
                .filter(counts)
                .mapToObj(peer -> with(peer, now))
                .reduce(Score.NONE, Score::plus);
    }
}
