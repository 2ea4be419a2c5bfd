package org.dtnexplorer.study;

import java.util.List;
import java.util.stream.IntStream;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.SimulationView;

/** The t-frames that REAPER has at the end of a schedule. */
public final class SettledFrames {
    private SettledFrames() {}

    /** Each relay's final t-frame for the first destination. Empty if the scenario has no REAPER. */
    public static List<StateView.Grid> of(Scenario scenario) {
        if (scenario.firstReaper().isEmpty()
                || scenario.world().traffic().destinations().isEmpty()) {
            return List.of();
        }
        Destination destination = scenario.world().traffic().destinations().get(0);
        SimulationView end = new Run(new RunHistory(
                        scenario,
                        scenario.protocols().get(scenario.firstReaper().getAsInt())))
                .seek(Math.min(scenario.trace().end(), scenario.world().end()))
                .simulation()
                .inspect();
        return IntStream.range(0, scenario.trace().nodeCount())
                .filter(node -> !destination.contains(node))
                .mapToObj(node -> {
                    StateView.Grid grid = ((ReaperRouter) end.router(node))
                            .views(Focus.DEFAULT)
                            .tFrame(destination);
                    String title = scenario.trace().names().get(node) + ": " + grid.title();
                    return new StateView.Grid(
                            title,
                            "",
                            grid.rows(),
                            grid.columns(),
                            -1,
                            grid.cells(),
                            grid.key(),
                            List.of(),
                            grid.slotLength());
                })
                .toList();
    }
}
