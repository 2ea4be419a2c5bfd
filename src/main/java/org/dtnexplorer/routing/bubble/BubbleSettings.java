package org.dtnexplorer.routing.bubble;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Overview;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.social.Members;
import org.dtnexplorer.units.Times;

/** BUBBLE Rap's parameters for one network. */
@Shared
record BubbleSettings(
        List<Members> known,
        long familiarAfter,
        Bubble.Detection detection,
        double lambda,
        double gamma,
        int k,
        Bubble.Centrality centrality,
        long window,
        boolean replicates)
        implements Routing {

    @Override
    public Router routerFor(Node node) {
        return new BubbleRouter(node, this);
    }

    @Override
    public Map<String, String> automaticSettings() {
        return Map.of(Bubble.FAMILIAR.key(), Times.format(familiarAfter));
    }

    @Override
    public Overview overview(List<Router> routers) {
        List<IntList> groups = !known.isEmpty()
                ? known.stream().map(Members::list).toList()
                : CommunityMap.of(routers.stream()
                        .map(router -> ((BubbleRouter) router).community())
                        .toList());
        if (groups.size() > 1 || !known.isEmpty()) {
            return new Overview(groups, List.of());
        }
        boolean allInOne = !groups.isEmpty() && 2 * groups.get(0).size() > routers.size();
        return new Overview(
                groups,
                List.of("There " + (groups.isEmpty() ? "are no communities" : "is a single community") + "; try a "
                        + Bubble.FAMILIAR.key() + (allInOne ? " longer" : " shorter") + " than "
                        + Times.rounded((double) familiarAfter) + "."));
    }
}
