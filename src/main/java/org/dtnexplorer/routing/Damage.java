package org.dtnexplorer.routing;

import java.util.OptionalInt;

/** What a fault does to a router's routes. A protocol that keeps none is not touched. */
public sealed interface Damage {
    /** Seeded garbage in the tables and in what was stored from peers. */
    @Shared
    record Garbage(long seed) implements Damage {}

    /** One cell of the table for a destination is overwritten, or emptied if there is no delay. */
    @Shared
    record Edit(int destination, int hops, int slot, OptionalInt delay, int nextHop) implements Damage {}

    /** An offer that the peer never made, for one slot or else for all in which they meet. */
    @Shared
    record Forgery(int destination, int peer, int hops, OptionalInt slot, int delay) implements Damage {}
}
