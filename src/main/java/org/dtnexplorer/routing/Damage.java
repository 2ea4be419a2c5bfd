package org.dtnexplorer.routing;

import java.util.OptionalInt;

/** A fault injected into a router's routing tables. A protocol without tables ignores it. */
public sealed interface Damage {
    /** Fills the tables, and the data stored from peers, with random values from a seed. */
    @Shared
    record Garbage(long seed) implements Damage {}

    /** One cell of the table for a destination is overwritten, or emptied if there is no delay. */
    @Shared
    record Edit(int destination, int hops, int slot, OptionalInt delay, int nextHop) implements Damage {}

    /** A forged route offer from the peer, for one slot or, if none is given, for every slot they meet in. */
    @Shared
    record Forgery(int destination, int peer, int hops, OptionalInt slot, int delay) implements Damage {}
}
