package org.dtnexplorer.analysis;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dtnexplorer.trace.Cancellation;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** The soonest that a packet could arrive if transfers took no time, by the fewest hops that do so. */
public final class EarliestPath {
    private EarliestPath() {}

    public record Hop(int from, int to, long time) {}

    private record Trail(Hop hop, @Nullable Trail before) {}

    /** Empty if no path arrives before {@code deadline}. */
    public static List<Hop> find(Trace trace, int source, IntList destination, long created, long deadline) {
        int[] contacts = IntStream.range(0, trace.startedBy(deadline - 1))
                .filter(contact -> trace.end(contact) > created)
                .toArray();
        @Nullable Trail[] trails = new Trail[trace.nodeCount()];
        trails[source] = new Trail(new Hop(source, source, created), null);
        Trail best = null;
        // Each round allows one more hop.
        for (boolean improved = created < deadline; improved; ) {
            Cancellation.check();
            improved = false;
            @Nullable Trail[] before = trails.clone();
            for (int contact : contacts) {
                for (int way = 0; way < 2; way++) {
                    int from = way == 0 ? trace.first(contact) : trace.second(contact);
                    int to = trace.first(contact) + trace.second(contact) - from;
                    long time = Math.max(trace.start(contact), timeOf(before[from]));
                    if (time < Math.min(trace.end(contact), Math.min(timeOf(trails[to]), timeOf(best)))) {
                        trails[to] = new Trail(new Hop(from, to, time), before[from]);
                        best = destination.contains(to) ? trails[to] : best;
                        improved = true;
                    }
                }
            }
        }
        List<Hop> path = new ArrayList<>();
        for (Trail trail = best; trail != null && trail.before() != null; trail = trail.before()) {
            path.add(0, trail.hop());
        }
        return List.copyOf(path);
    }

    private static long timeOf(@Nullable Trail trail) {
        return trail == null ? Times.NEVER : trail.hop().time();
    }
}
