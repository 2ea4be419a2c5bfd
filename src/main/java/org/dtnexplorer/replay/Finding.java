package org.dtnexplorer.replay;

import java.util.List;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.Forecasts;
import org.dtnexplorer.routing.reaper.study.Health;
import org.dtnexplorer.routing.reaper.study.Leg;
import org.dtnexplorer.routing.reaper.study.Walk;
import org.dtnexplorer.sim.Journal;

/** The answer to a {@link Question}. */
public sealed interface Finding {
    /** A walk-through. A meeting's has the s-frames sent at that instant to choose from, and a lookup's a plan. */
    record Steps(Walk walk, List<Exchange> exchanges, int chosen, List<Leg> plan, boolean planBreaksOff)
            implements Finding {
        Steps(Walk walk) {
            this(walk, List.of(), -1, List.of(), false);
        }
    }

    /** One way of a contact that started at {@code time}. */
    record Exchange(int sender, int receiver, long time) {}

    record Repairs(Health health, StateView.Grid table, List<Journal.Entry> log) implements Finding {}

    /** {@code peer} is -1 if the node has met no one. {@code overheads} has an entry for each pane. */
    record Scores(
            int peer, Forecasts.Score pair, Forecasts.Score node, Forecasts.Score network, List<Overhead> overheads)
            implements Finding {}

    /** One protocol's bytes: stored by the node and by all, and sent in the pair's latest contact and in the mean one. */
    record Overhead(long stored, double meanStored, long mostStored, long latestContact, double meanContact) {}
}
