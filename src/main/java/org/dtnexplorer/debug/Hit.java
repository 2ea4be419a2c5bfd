package org.dtnexplorer.debug;

import java.util.Optional;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Packet;

/** An event in a run that the user can jump to. */
public record Hit(RunHistory history, long time, int node, Optional<Packet> packet, String sentence) {}
