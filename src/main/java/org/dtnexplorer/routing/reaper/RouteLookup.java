package org.dtnexplorer.routing.reaper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.dtnexplorer.routing.Deadlines;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** Searches one t-frame, at one time, for the best route that meets a deadline. */
public final class RouteLookup {
    /** A route as it could be used now: after waiting {@code slotsToWait}, it arrives by {@code arrival}. */
    public record Candidate(Route route, int slotsToWait, long arrival) {}

    private final List<Candidate> candidates = new ArrayList<>();

    /** The best route, then the best that arrives earlier, and so on. No deadline selects any other route. */
    private final List<Candidate> choices = new ArrayList<>();

    private final boolean fastestWhenLate;

    /** {@code isOver} tells whether the contact with a next hop in the present slot has already ended. */
    public RouteLookup(TFrame table, long now, IntPredicate isOver, ReaperSettings settings) {
        fastestWhenLate = settings.whenLate() == Reaper.WhenLate.FASTEST;
        Framing framing = settings.framing();
        int present = framing.slotAt(now);
        long slotEnd = framing.slotEnd(now, 0);
        for (Route route : table.cells) {
            boolean stillToCome = route.slot() == present && !isOver.test(route.nextHop());
            int wait = stillToCome ? 0 : framing.slotsUntil(present, route.slot());
            candidates.add(new Candidate(route, wait, slotEnd + (wait + route.delay()) * framing.slotLength()));
        }
        Objective objective = settings.objective();
        for (Candidate best = bestBefore(Times.NEVER, objective);
                best != null;
                best = bestBefore(best.arrival(), objective)) {
            choices.add(best);
        }
    }

    private @Nullable Candidate bestBefore(long time, Objective objective) {
        Candidate best = null;
        for (Candidate candidate : candidates) {
            if (candidate.arrival() < time && (best == null || objective.compare(candidate, best) < 0)) {
                best = candidate;
            }
        }
        return best;
    }

    public List<Candidate> candidates() {
        return Collections.unmodifiableList(candidates);
    }

    public List<Candidate> choices() {
        return Collections.unmodifiableList(choices);
    }

    boolean isEmpty() {
        return choices.isEmpty();
    }

    Candidate fastest() {
        return choices.get(choices.size() - 1);
    }

    /** Of the routes that arrive by the deadline, the best by the objective. */
    public @Nullable Candidate choose(long deadline) {
        for (Candidate choice : choices) {
            if (choice.arrival() <= deadline) {
                return choice;
            }
        }
        return fastestWhenLate && !choices.isEmpty() ? fastest() : null;
    }

    /** A range that includes every deadline for which {@link #choose} selects this peer. */
    Deadlines deadlinesVia(int peer) {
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
