package org.dtnexplorer.ui.inspector;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dtnexplorer.render.GridRows;
import org.dtnexplorer.routing.StateView;

/** Shortens a grid that has a row for each peer, so that the grids below it stay in view. */
final class PeerRows {
    private PeerRows() {}

    /** Keeps the rows of the chosen peer and of those whose cells come soonest, in their own order. */
    static StateView.Grid soonest(StateView.Grid grid, int count, int chosenPeer) {
        int[] wait = new int[grid.rows().size()];
        Arrays.fill(wait, Integer.MAX_VALUE);
        for (StateView.GridCell cell : grid.cells()) {
            int ahead = Math.floorMod(cell.column() - Math.max(0, grid.presentColumn()), grid.columns());
            wait[cell.row()] = Math.min(wait[cell.row()], ahead);
        }
        List<Integer> kept = IntStream.range(0, wait.length)
                .boxed()
                .sorted(Comparator.comparingInt(row -> grid.rows().get(row).peer() == chosenPeer ? -1 : wait[row]))
                .limit(count)
                .sorted()
                .toList();
        return GridRows.keep(grid, kept);
    }
}
