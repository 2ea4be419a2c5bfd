package org.dtnexplorer.routing.reaper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.dtnexplorer.routing.Deadlines;
import org.jspecify.annotations.Nullable;

/** The forwarding search of one t-frame at one moment: for each number of hops, the route that arrives first. */
public final class Lookup {
    /** A route as it could be used now: after waiting {@code slotsToWait}, it arrives by {@code arrival}. */
    public record Candidate(Route route, int slotsToWait, long arrival) {
        boolean isSoonerThan(Candidate other) {
            return arrival < other.arrival || (arrival == other.arrival && slotsToWait < other.slotsToWait);
        }
    }

    /** Ever more hops and ever earlier arrivals: a row that is no faster than one above it is never chosen. */
    private final List<Candidate> choices = new ArrayList<>();

    private final boolean fastestWhenLate;

    /** {@code isOver} tells whether the contact with a next hop in the present slot has already ended. */
    Lookup(TFrame table, long now, IntPredicate isOver, ReaperSettings settings) {
        fastestWhenLate = settings.whenLate() == Reaper.WhenLate.FASTEST;
        Framing framing = settings.framing();
        int present = framing.slotAt(now);
        Candidate[] bestOfRow = new Candidate[settings.maxHops() + 1];
        for (Route route : table.cells) {
            boolean stillToCome = route.slot() == present && !isOver.test(route.nextHop());
            int wait = stillToCome ? 0 : framing.slotsUntil(present, route.slot());
            Candidate candidate = new Candidate(route, wait, framing.slotEnd(now, wait + route.delay()));
            Candidate best = bestOfRow[route.hops()];
            bestOfRow[route.hops()] = best == null || candidate.isSoonerThan(best) ? candidate : best;
        }
        for (Candidate best : bestOfRow) {
            if (best != null && (choices.isEmpty() || best.arrival() < fastest().arrival())) {
                choices.add(best);
            }
        }
    }

    boolean isEmpty() {
        return choices.isEmpty();
    }

    Candidate fastest() {
        return choices.get(choices.size() - 1);
    }

    /** Of the routes that arrive by the deadline, the one of fewest hops, then earliest arrival. */
    public @Nullable Candidate choose(long deadline) {
        for (Candidate choice : choices) {
            if (choice.arrival() <= deadline) {
                return choice;
            }
        }
        return fastestWhenLate && !choices.isEmpty() ? fastest() : null;
    }

    /** Covers every deadline for which {@link #choose} leads to this peer. */
    Deadlines through(int peer) {
        Deadlines covered = Deadlines.NONE;
        long last = Long.MAX_VALUE;
        for (int at = 0; at < choices.size(); at++) {
            Candidate choice = choices.get(at);
            if (choice.route().nextHop() == peer) {
                long first = fastestWhenLate && at == choices.size() - 1 ? Long.MIN_VALUE : choice.arrival();
                covered = new Deadlines(first, Math.max(last, covered.last()));
            }
            last = choice.arrival() - 1;
        }
        return covered;
    }
}
