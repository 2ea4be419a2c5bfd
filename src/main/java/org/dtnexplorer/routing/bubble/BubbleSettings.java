package org.dtnexplorer.routing.bubble;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtnexplorer.routing.BeliefLegend;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Overview;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.routing.Setting;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.base.NodeIdSet;
import org.dtnexplorer.units.Times;

/**
 * BUBBLE Rap's parameters for one network.
 *
 * @param stations the destinations that some community should hold; none if most nodes are destinations
 */
@Shared
record BubbleSettings(
        List<NodeIdSet> communities,
        List<Destination> stations,
        NodeIdSet destinations,
        long familiarAfter,
        long stationFamiliarAfter,
        Bubble.Detection detection,
        double lambda,
        double gamma,
        int k,
        Bubble.Centrality centrality,
        long window,
        Bubble.Replication replication)
        implements Routing {

    @Override
    public Router routerFor(Node node) {
        return new BubbleRouter(node, this);
    }

    @Override
    public boolean replicates() {
        return replication != Bubble.Replication.FALSE;
    }

    @Override
    public Optional<Setting<Long>> wakeInterval() {
        return Optional.of(Bubble.WINDOW);
    }

    @Override
    public BeliefLegend legend(Destination destination) {
        return new BeliefLegend("", List.of(destination.name() + " in its community"), "").withSize("global rank");
    }

    /** The total contact time that makes two nodes familiar. */
    long threshold(int node, int peer) {
        return destinations.contains(node) || destinations.contains(peer) ? stationFamiliarAfter : familiarAfter;
    }

    @Override
    public Map<String, String> automaticSettings() {
        return Map.of(
                Bubble.FAMILIAR_AFTER.key(), Times.format(familiarAfter),
                Bubble.STATION_FAMILIAR_AFTER.key(), Times.format(stationFamiliarAfter));
    }

    @Override
    public Overview overview(List<Router> routers) {
        List<NodeIdSet> ofNodes = routers.stream()
                .map(router -> ((BubbleRouter) router).community())
                .toList();
        List<IntList> groups = !communities.isEmpty()
                ? communities.stream().map(NodeIdSet::list).toList()
                : CommunityPartition.of(ofNodes);
        return new Overview(groups, warning(ofNodes, groups).stream().toList());
    }

    private Optional<String> warning(List<NodeIdSet> ofNodes, List<IntList> groups) {
        boolean detected = communities.isEmpty();
        if (groups.isEmpty()) {
            return Optional.of("There are no communities." + advice(Bubble.FAMILIAR_AFTER, "less", familiarAfter));
        }
        for (Destination station : stations) {
            if (IntStream.range(0, ofNodes.size())
                    .noneMatch(
                            node -> !station.contains(node) && ofNodes.get(node).containsAny(station.nodes()))) {
                return Optional.of("No community holds " + station.name() + ", so only global rank guides its packets."
                        + (detected ? advice(Bubble.STATION_FAMILIAR_AFTER, "less", stationFamiliarAfter) : ""));
            }
        }
        if (detected && groups.size() == 1) {
            String way = 2 * groups.get(0).size() > ofNodes.size() ? "more" : "less";
            return Optional.of("There is a single community." + advice(Bubble.FAMILIAR_AFTER, way, familiarAfter));
        }
        return Optional.empty();
    }

    private static String advice(Setting<Long> setting, String way, long present) {
        return " Set \"" + setting.label() + "\" to " + way + " than " + Times.formatRounded(present) + ".";
    }
}
