package org.dtnexplorer.scenario;

import org.dtnexplorer.routing.Routing;

/** A protocol that is ready to run. Its label is unique in the scenario. */
public record ConfiguredProtocol(String label, ProtocolChoice choice, Routing routing) {
    /** The protocol key that overrides every packet's deadline, as the paper's comparison does. */
    public static final String DEADLINE = "deadline";
}
