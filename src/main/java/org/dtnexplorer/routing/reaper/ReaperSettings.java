package org.dtnexplorer.routing.reaper;

import java.util.List;
import java.util.Map;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.routing.Shared;

/**
 * REAPER's parameters for one network.
 *
 * @param history the paper's h, in frames
 * @param maxHops the paper's K
 */
@Shared
public record ReaperSettings(
        Framing framing, int history, int maxHops, Reaper.WhenLate whenLate, List<Destination> destinations)
        implements Routing {

    @Override
    public Router routerFor(Node node) {
        return new ReaperRouter(node, this);
    }

    @Override
    public Map<String, String> automaticSettings() {
        return Map.of(Reaper.MAX_HOPS.key(), String.valueOf(maxHops));
    }
}
