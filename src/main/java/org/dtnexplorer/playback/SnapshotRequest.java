package org.dtnexplorer.playback;

import java.util.Optional;
import java.util.OptionalInt;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.study.StudyQuery;

/**
 * What the user has selected, so that a snapshot computes only the details that are shown.
 *
 * @param trail how far back in time to include hand-overs
 */
public record SnapshotRequest(
        OptionalInt node, Focus focus, Optional<Packet> packet, long trail, Optional<StudyQuery> query) {}
