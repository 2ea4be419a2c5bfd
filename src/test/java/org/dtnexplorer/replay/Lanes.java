package org.dtnexplorer.replay;

import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Clock;

/** Lanes for tests, with checkpoints every few instants. */
public final class Lanes {
    private Lanes() {}

    public static Lane of(World world, Routing routing, long budget) {
        return new Lane("test", world, routing, new Clock(0), new Checkpoints(budget, 10));
    }

    public static Lane of(Net net, String type, String... settings) {
        World world = net.world();
        return new Lane(type, world, Net.routing(world, type, settings), new Clock(0), new Checkpoints(1 << 22, 25));
    }
}
