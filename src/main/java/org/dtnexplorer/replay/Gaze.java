package org.dtnexplorer.replay;

import java.util.Optional;
import java.util.OptionalInt;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;

/**
 * What a viewer is looking at, so that only that is worked out.
 *
 * @param trail how far back hand-overs are wanted
 */
public record Gaze(OptionalInt node, Focus focus, Optional<Packet> packet, long trail, Optional<Question> question) {}
