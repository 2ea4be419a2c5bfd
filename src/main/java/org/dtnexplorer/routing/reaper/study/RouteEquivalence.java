package org.dtnexplorer.routing.reaper.study;

import java.util.List;
import java.util.stream.Stream;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.RouteLookup;
import org.dtnexplorer.routing.reaper.TFrame;

/** Compares t-frames by their lookup results, ignoring which next hop won a tie. */
public final class RouteEquivalence {
    private RouteEquivalence() {}

    /** Whether two routers pick routes of the same hops and arrival, for every destination, slot and deadline. */
    public static boolean areSame(ReaperRouter one, ReaperRouter other) {
        ReaperSettings settings = one.settings();
        return settings.destinations().stream().allMatch(destination -> {
            TFrame a = one.tFrame(destination);
            TFrame b = other.tFrame(destination);
            // A lookup's result changes only when a slot that has a cell passes.
            return a.routes().equals(b.routes())
                    || Stream.concat(a.routes().stream(), b.routes().stream())
                            .mapToLong(route ->
                                    (route.slot() - 1) * settings.framing().slotLength())
                            .distinct()
                            .allMatch(time -> choicesAt(a, time, settings).equals(choicesAt(b, time, settings)));
        });
    }

    private static List<List<Number>> choicesAt(TFrame table, long time, ReaperSettings settings) {
        return new RouteLookup(table, time, peer -> true, settings)
                .choices().stream()
                        .map(choice -> List.<Number>of(
                                choice.route().hops(),
                                choice.arrival(),
                                choice.route().probability()))
                        .toList();
    }
}
