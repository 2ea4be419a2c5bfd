package org.dtnexplorer.render;

import java.util.List;
import org.dtnexplorer.routing.StateView;

/** Shortens a grid. */
public final class GridRows {
    private GridRows() {}

    /** The grid with only these rows, in this order. */
    public static StateView.Grid keep(StateView.Grid grid, List<Integer> rows) {
        return new StateView.Grid(
                grid.title(),
                grid.meaning(),
                rows.stream().map(grid.rows()::get).toList(),
                grid.columns(),
                grid.presentColumn(),
                grid.cells().stream()
                        .filter(cell -> rows.contains(cell.row()))
                        .map(cell -> cell.inRow(rows.indexOf(cell.row())))
                        .toList(),
                grid.key(),
                grid.spots().stream()
                        .filter(spot -> rows.contains(spot.row()))
                        .map(spot -> new StateView.Spot(rows.indexOf(spot.row()), spot.column(), spot.light()))
                        .toList(),
                grid.slotLength());
    }

    /** Whether the cells hold shares, and not nodes. */
    static boolean isShaded(StateView.Grid grid) {
        return grid.cells().stream().anyMatch(cell -> cell.share().isPresent());
    }
}
