package org.dtnexplorer.routing.reaper.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.reaper.Lookup;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.Route;

/** One hop of a planned path, due by the end of a slot. */
public record Leg(int from, int to, long by) {
    /** Follows the chosen route through each next hop's t-frame, while that still has a matching route. */
    public static List<Leg> plan(
            IntFunction<ReaperRouter> routers, int node, Destination destination, long now, long deadline) {
        Lookup.Candidate choice = routers.apply(node).lookup(destination).choose(deadline);
        ReaperSettings settings = routers.apply(node).settings();
        List<Leg> legs = new ArrayList<>();
        int carrier = node;
        long time = now;
        while (choice != null && choice.route().nextHop() != carrier) {
            Route route = choice.route();
            long by = settings.framing().slotEnd(time, choice.slotsToWait());
            legs.add(new Leg(carrier, route.nextHop(), by));
            carrier = route.nextHop();
            time = by - 1;
            long arrival = choice.arrival();
            choice = new Lookup(routers.apply(carrier).tFrame(destination), time, peer -> true, settings)
                    .candidates().stream()
                            .filter(onward -> onward.route().hops() < route.hops() && onward.arrival() <= arrival)
                            .min(settings.objective())
                            .orElse(null);
        }
        return legs;
    }
}
