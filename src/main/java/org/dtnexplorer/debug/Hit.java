package org.dtnexplorer.debug;

import java.util.Optional;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.routing.Packet;

/** An event in a run that the user can jump to. */
public record Hit(Lane lane, long time, int node, Optional<Packet> packet, String sentence) {}
