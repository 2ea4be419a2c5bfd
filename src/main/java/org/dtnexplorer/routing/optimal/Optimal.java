package org.dtnexplorer.routing.optimal;

import org.dtnexplorer.analysis.EarliestPathFinder;
import org.dtnexplorer.routing.Network;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.routing.Settings;
import org.dtnexplorer.routing.base.BuiltInProtocol;

/** The only protocol that sees the future. */
public final class Optimal extends BuiltInProtocol {
    /** A placeholder routing: the engine must give it the future contacts before a run. */
    public static final class NeedsContacts implements Routing {
        /** The routing for these contacts and this link rate. */
        public Routing withTimetable(EarliestPathFinder paths) {
            return node -> new OptimalRouter(node, paths);
        }

        @Override
        public Router routerFor(Node node) {
            throw new IllegalStateException("Optimal has not been shown the contacts");
        }
    }

    public Optimal() {
        super(
                "optimal",
                "Optimal",
                "Knows the future, and sends one copy along the earliest path. The bound, while links have room.");
    }

    @Override
    public Routing configure(Settings settings, Network network) {
        return new NeedsContacts();
    }
}
