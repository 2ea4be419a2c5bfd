package org.dtnexplorer.routing.bubble;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Overview;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.base.NodeIdSet;
import org.dtnexplorer.units.Times;

/** BUBBLE Rap's parameters for one network. */
@Shared
record BubbleSettings(
        List<NodeIdSet> communities,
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
        return Map.of(Bubble.FAMILIAR_AFTER.key(), Times.format(familiarAfter));
    }

    @Override
    public Overview overview(List<Router> routers) {
        List<IntList> groups = !communities.isEmpty()
                ? communities.stream().map(NodeIdSet::list).toList()
                : CommunityPartition.of(routers.stream()
                        .map(router -> ((BubbleRouter) router).community())
                        .toList());
        if (groups.size() > 1 || !communities.isEmpty()) {
            return new Overview(groups, List.of());
        }
        boolean allInOne = !groups.isEmpty() && 2 * groups.get(0).size() > routers.size();
        return new Overview(
                groups,
                List.of("There " + (groups.isEmpty() ? "are no communities" : "is a single community") + "; try a "
                        + Bubble.FAMILIAR_AFTER.key() + (allInOne ? " longer" : " shorter") + " than "
                        + Times.formatRounded(familiarAfter) + "."));
    }
}
