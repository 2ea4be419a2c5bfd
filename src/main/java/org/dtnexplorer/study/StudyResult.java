package org.dtnexplorer.study;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.PlannedHop;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.BoundTracker;
import org.dtnexplorer.routing.reaper.study.InvariantStatus;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.sim.NoteLog;

/** The answer to a {@link StudyQuery}. */
public sealed interface StudyResult {
    /**
     * What All grids shows.
     *
     * @param cards the views on the cards of the nodes in view
     * @param stations the base stations that the cards' routes lead to
     * @param messages what a meeting under way has sent, while none is being explained
     * @param progress how far those messages have come, from 0 to 1
     * @param detail one of the other results, if the topic has one
     */
    record AllGrids(
            Map<Integer, List<StateView>> cards,
            IntList stations,
            List<StudyStep.LinkMessage> messages,
            double progress,
            Optional<StudySteps> steps,
            Optional<StudyResult> detail)
            implements StudyResult {
        /** Shows only why there is nothing to show. */
        public static AllGrids failed(String reason) {
            StudyStep step = new StudyStep("", reason, Map.of(), List.of());
            StudySteps steps = new StudySteps(reason, IntList.of(), List.of(), List.of(step));
            return new AllGrids(Map.of(), IntList.of(), List.of(), 1, Optional.of(steps), Optional.empty());
        }
    }

    /** The walk-through of a beta-frame with {@code peer}, or of a lookup with its route plan. */
    record Steps(Walkthrough walk, int peer, List<PlannedHop> plan, boolean planIncomplete) implements StudyResult {
        Steps(Walkthrough walk) {
            this(walk, Focus.ANY, List.of(), false);
        }
    }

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
