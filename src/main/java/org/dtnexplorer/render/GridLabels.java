package org.dtnexplorer.render;

import java.util.List;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Times;

/** How one scenario's nodes and slots appear in grids. */
public record GridLabels(List<String> names, NodeColours colours, DayClock clock) {
    public static GridLabels of(Scenario scenario) {
        return new GridLabels(
                scenario.trace().names(),
                NodeColours.of(scenario),
                scenario.source().clock());
    }

    /** Only in a frame of one day does a slot always come at the same time of day. */
    public static boolean spansDay(StateView.Grid grid) {
        return grid.slotLength() * grid.columns() == Times.DAY;
    }

    /** The time of day at which a column starts, or else its slot number. */
    public String column(StateView.Grid grid, int column) {
        return spansDay(grid) ? clock.timeOfDay(column * grid.slotLength()) : String.valueOf(column + 1);
    }

    int longestName() {
        return names.stream().mapToInt(String::length).max().orElse(0);
    }

    /** The name of a cell's node, if the grid's key says what that node stands for. Otherwise it is empty. */
    public String node(StateView.Grid grid, StateView.GridCell cell) {
        return grid.key().isEmpty() || cell.node() == Focus.ANY ? "" : names.get(cell.node());
    }
}
