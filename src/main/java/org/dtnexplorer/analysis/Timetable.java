package org.dtnexplorer.analysis;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Rates;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** Finds the earliest-arrival path through a trace's contacts, over links of a given rate. */
public final class Timetable {
    private final Trace trace;
    private final double linkRate;

    /** {@code time} is when the transfer starts. */
    public record Hop(int from, int to, long time) {}

    /**
     * The path with the fewest hops among those that arrive earliest.
     *
     * @param hops empty if there is no path
     * @param goneAt the first time at which it is too late to start on this path
     */
    public record Itinerary(List<Hop> hops, long arrival, long goneAt) {}

    private record Trail(
            Hop hop,
            long arrival,
            long contactEnd,
            @Nullable Trail before) {}

    public Timetable(Trace trace, double linkRate) {
        this.trace = trace;
        this.linkRate = linkRate;
    }

    /** The earliest path, ignoring other traffic. */
    public Itinerary earliest(int source, IntList destination, long now, long bytes) {
        long transfer = Rates.transferTime(bytes, linkRate);
        int started = trace.startedBy(now);
        int[] underWay = trace.underWay(now);
        @Nullable Trail[] trails = new Trail[trace.nodeCount()];
        trails[source] = new Trail(new Hop(source, source, now), now, Times.NEVER, null);
        Trail best = null;
        // Each round allows one more hop.
        for (boolean improved = true; improved; ) {
            improved = false;
            @Nullable Trail[] before = trails.clone();
            for (int at = -underWay.length; started + at < trace.contactCount() || at < 0; at++) {
                int contact = at < 0 ? underWay[at + underWay.length] : started + at;
                if (trace.start(contact) >= arrivalOf(best)) {
                    break;
                }
                for (int way = 0; way < 2; way++) {
                    int from = way == 0 ? trace.first(contact) : trace.second(contact);
                    int to = trace.first(contact) + trace.second(contact) - from;
                    long time = Math.max(trace.start(contact), arrivalOf(before[from]));
                    if (time <= trace.end(contact) - Math.max(1, transfer)
                            && time + transfer < Math.min(arrivalOf(trails[to]), arrivalOf(best))) {
                        trails[to] =
                                new Trail(new Hop(from, to, time), time + transfer, trace.end(contact), before[from]);
                        best = destination.contains(to) ? trails[to] : best;
                        improved = true;
                    }
                }
            }
        }
        return itinerary(best, transfer);
    }

    private static Itinerary itinerary(@Nullable Trail last, long transfer) {
        List<Hop> hops = new ArrayList<>();
        long latestStart = Times.NEVER;
        for (Trail trail = last; trail != null && trail.before() != null; trail = trail.before()) {
            hops.add(0, trail.hop());
            latestStart = Math.min(trail.contactEnd() - Math.max(1, transfer), latestStart - transfer);
        }
        return new Itinerary(List.copyOf(hops), arrivalOf(last), last == null ? Times.NEVER : latestStart + 1);
    }

    private static long arrivalOf(@Nullable Trail trail) {
        return trail == null ? Times.NEVER : trail.arrival();
    }

    /** The path that a packet could take if transfers took no time; empty if none arrives before the deadline. */
    public static List<Hop> earliestPossible(
            Trace trace, int source, IntList destination, long created, long deadline) {
        Itinerary path = new Timetable(trace, Rates.UNLIMITED).earliest(source, destination, created, 1);
        return path.arrival() < deadline ? path.hops() : List.of();
    }
}
