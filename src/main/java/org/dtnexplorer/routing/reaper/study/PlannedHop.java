package org.dtnexplorer.routing.reaper.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.Route;
import org.dtnexplorer.routing.reaper.RouteLookup;

/** One hop of a planned path, due by the end of a slot. */
public record PlannedHop(int from, int to, long due) {
    /** Follows the chosen route through each next hop's t-frame, while that still has a matching route. */
    public static List<PlannedHop> plan(
            IntFunction<ReaperRouter> routers, int node, Destination destination, long now, long deadline) {
        RouteLookup.Candidate choice = routers.apply(node).lookup(destination).choose(deadline);
        ReaperSettings settings = routers.apply(node).settings();
        List<PlannedHop> path = new ArrayList<>();
        int carrier = node;
        long time = now;
        while (choice != null && choice.route().nextHop() != carrier) {
            Route route = choice.route();
            long due = settings.framing().slotEnd(time, choice.slotsToWait());
            path.add(new PlannedHop(carrier, route.nextHop(), due));
            carrier = route.nextHop();
            time = due - 1;
            long arrival = choice.arrival();
            choice = new RouteLookup(routers.apply(carrier).tFrame(destination), time, peer -> true, settings)
                    .candidates().stream()
                            .filter(onward -> onward.route().hops() < route.hops() && onward.arrival() <= arrival)
                            .min(settings.objective())
                            .orElse(null);
        }
        return path;
    }
}
