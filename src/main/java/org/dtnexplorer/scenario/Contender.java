package org.dtnexplorer.scenario;

import org.dtnexplorer.routing.Routing;

/** A protocol that is ready to run, under a label that no other in the scenario has. */
public record Contender(String label, ProtocolChoice choice, Routing routing) {
    /** The key of a protocol's entry that gives all packets another deadline under it, as the paper's comparison does. */
    public static final String DEADLINE = "deadline";
}
