package org.dtnexplorer.routing;

import it.unimi.dsi.fastutil.ints.IntList;

/** All that a router may see and do. */
public interface Node {
    int id();

    long now();

    /** Since when the node has been able to observe contacts. */
    long observingSince();

    boolean inContactWith(int peer);

    /** The peers in range, in the order in which they came. */
    IntList peers();

    /**
     * Asks for {@link Router#wake} at a later time, in place of any earlier request; {@code Times.NEVER} for none. An
     * alarm that is due at this very instant still rings, and is not replaced.
     */
    void wakeAt(long time);

    /** Has the engine carry {@link Router#news} to each present peer, within this instant. */
    void announce();

    /** Drops this node's copy, if it has one, of a packet that it knows to have been delivered. */
    void purge(Packet delivered);

    /** Adds an entry to the run's log. */
    void note(Note note);

    /** A node's name, for explanations. */
    String nameOf(int node);
}
