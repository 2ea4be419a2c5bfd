package org.dtnexplorer.study;

import java.util.List;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.Forecasts;
import org.dtnexplorer.routing.reaper.study.Health;
import org.dtnexplorer.routing.reaper.study.Leg;
import org.dtnexplorer.routing.reaper.study.Walk;
import org.dtnexplorer.sim.Journal;

/** The answer to a {@link Question}. */
public sealed interface Finding {
    /** A walk-through. A meeting's lists the s-frames sent at that instant; a lookup's has a route plan. */
    record Steps(Walk walk, List<Exchange> exchanges, int chosen, List<Leg> plan, boolean planBreaksOff)
            implements Finding {
        public Steps(Walk walk) {
            this(walk, List.of(), -1, List.of(), false);
        }
    }

    /** One direction of a contact that started at {@code time}. */
    record Exchange(int sender, int receiver, long time) {}

    record Repairs(Health health, StateView.Grid table, List<Journal.Entry> log) implements Finding {}

    /** {@code peer} is -1 if the node has met no one. {@code overheads} has an entry for each pane. */
    record Scores(
            int peer, Forecasts.Score pair, Forecasts.Score node, Forecasts.Score network, List<Overhead> overheads)
            implements Finding {}

    /** A protocol's bytes: stored (this node, mean, maximum) and sent (the pair's latest contact, mean). */
    record Overhead(long stored, double meanStored, long mostStored, long latestContact, double meanContact) {}
}
