package org.dtnexplorer.routing.base;

import java.util.List;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Note;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.routing.Setting;
import org.dtnexplorer.units.Framing;

/** A routing whose routers keep, for each destination, a table of routes by hops and slot. */
public interface SlottedRouting extends Routing {
    /** A filled cell: handed to {@code nextHop} in that slot, a packet arrives {@code delay} slots later. */
    interface TableEntry {
        int hops();

        int slot();

        int delay();

        int nextHop();
    }

    interface SlottedRouter extends Router {
        /** Changes whenever any table may have changed. */
        long revision();

        List<TableEntry> entries(Destination destination);
    }

    /** Says that one of the conditions that keep the tables valid did not hold. */
    interface GuardNote extends Note {
        /** Counted from 1. */
        int guard();
    }

    @Override
    SlottedRouter routerFor(Node node);

    Framing framing();

    int maxHops();

    /** How many past frames of each neighbour a router reads at the end of a frame. */
    int history();

    /** The setting that gives {@link #history}, for errors. */
    Setting<Integer> historySetting();
}
