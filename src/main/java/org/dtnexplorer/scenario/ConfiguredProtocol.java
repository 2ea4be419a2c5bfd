package org.dtnexplorer.scenario;

import org.dtnexplorer.routing.Routing;

/** A protocol that is ready to run. Its label is unique in the scenario. */
public record ConfiguredProtocol(String label, ProtocolChoice choice, Routing routing) {}
