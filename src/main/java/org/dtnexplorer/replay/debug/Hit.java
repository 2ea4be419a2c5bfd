package org.dtnexplorer.replay.debug;

import java.util.Optional;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.routing.Packet;

/** Something that happened in a lane, to go to. */
public record Hit(Lane lane, long time, int node, Optional<Packet> packet, String sentence) {}
