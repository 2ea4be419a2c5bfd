package org.dtnexplorer.study;

import java.util.List;
import org.dtnexplorer.routing.PlannedHop;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.BoundTracker;
import org.dtnexplorer.routing.reaper.study.InvariantStatus;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.sim.NoteLog;

/** The answer to a {@link StudyQuery}. */
public sealed interface StudyResult {
    /** A walk-through. A meeting's lists the s-frames sent at that instant; a lookup's has a route plan. */
    record Steps(
            Walkthrough walk, List<SFrameExchange> exchanges, int chosen, List<PlannedHop> plan, boolean planIncomplete)
            implements StudyResult {
        public Steps(Walkthrough walk) {
            this(walk, List.of(), -1, List.of(), false);
        }
    }

    /** One direction of a contact that started at {@code time}. */
    record SFrameExchange(int sender, int receiver, long time) {}

    record Repairs(InvariantStatus health, StateView.Grid table, List<NoteLog.LoggedNote> log) implements StudyResult {}

    /** {@code peer} is -1 if the node has met no one. {@code overheads} has an entry for each pane. */
    record PredictionScores(
            int peer,
            BoundTracker.BoundStats pair,
            BoundTracker.BoundStats node,
            BoundTracker.BoundStats network,
            List<Overhead> overheads)
            implements StudyResult {}

    /** A protocol's bytes: stored (this node, mean, maximum) and sent (the pair's latest contact, mean). */
    record Overhead(long stored, double meanStored, long mostStored, long latestContact, double meanContact) {}
}
