package org.dtnexplorer.scenario;

import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.routing.Settings;

/** One entry of the list of protocols, as written. An empty label means the protocol's name. */
public record ProtocolChoice(Protocol protocol, String label, Settings settings) {}
