package org.dtnexplorer.routing.simbet;

import java.util.List;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Network;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.routing.Setting;
import org.dtnexplorer.routing.Settings;
import org.dtnexplorer.routing.Shared;
import org.dtnexplorer.routing.base.BuiltInProtocol;

/** Routing by similarity and ego betweenness (Daly and Haahr, 2007). */
public final class SimBet extends BuiltInProtocol {
    private static final Setting<Double> ALPHA =
            Setting.share("alpha", "α", "The weight of similarity; betweenness has the rest.", "0.5");

    @Shared
    record SimBetSettings(double alpha, List<Destination> destinations) implements Routing {
        @Override
        public Router routerFor(Node node) {
            return new SimBetRouter(node, this);
        }
    }

    public SimBet() {
        super(
                "simbet",
                "SimBet",
                "Hands packets to nodes that bridge groups, or that share neighbours with the destination.",
                List.of(ALPHA));
    }

    @Override
    public Routing configure(Settings settings, Network network) {
        return new SimBetSettings(settings.get(ALPHA), network.destinations());
    }
}
