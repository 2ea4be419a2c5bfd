package org.dtnexplorer.routing.base;

import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;

/** A routing whose routers can say how likely a packet is to arrive in time. */
public interface PromisingRouting extends Routing {
    interface PromisingRouter extends Router {
        /** From 0 to 1, for a packet that is kept here for now. It must have no side effects. */
        double chance(Packet packet);
    }

    @Override
    PromisingRouter routerFor(Node node);
}
