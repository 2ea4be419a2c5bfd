package org.dtnexplorer.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;

/** Chooses what a node's card shows of its router's state, whatever the protocol. */
final class NodeCards {
    private NodeCards() {}

    /** The first grid and the grids with a row for each peer. A router without grids shows all its views. */
    static List<StateView> of(List<StateView> state) {
        Optional<StateView.Grid> main = mainGrid(state);
        return state.stream()
                .filter(view -> view instanceof StateView.Chooser chooser
                        ? chooser.axis() == StateView.Axis.DESTINATION
                        : main.map(grid -> grid.title().equals(view.title()) || hasPeerRows(view))
                                .orElse(true))
                // Ties come before the groups that grow from them, and those before figures.
                .sorted(Comparator.comparingInt(
                        view -> view instanceof StateView.NodeSet set ? (set.mark() == StateView.Mark.TIE ? 0 : 1) : 2))
                .toList();
    }

    private static Optional<StateView.Grid> mainGrid(List<StateView> views) {
        return views.stream()
                .filter(StateView.Grid.class::isInstance)
                .map(StateView.Grid.class::cast)
                .findFirst();
    }

    private static boolean hasPeerRows(StateView view) {
        return view instanceof StateView.Grid grid
                && !grid.rows().isEmpty()
                && grid.rows().stream().allMatch(row -> row.peer() != Focus.ANY);
    }

    /** The card with its first grid changed. */
    static List<StateView> withMainGrid(List<StateView> card, UnaryOperator<StateView.Grid> change) {
        List<StateView> changed = new ArrayList<>(card);
        mainGrid(card).ifPresent(grid -> changed.set(card.indexOf(grid), change.apply(grid)));
        return changed;
    }

    /** The card with the cells of one peer's row lit, in the columns given. */
    static List<StateView> withPeerLit(List<StateView> card, int peer, IntPredicate columns) {
        return card.stream()
                .map(view -> view instanceof StateView.Grid grid && hasPeerRows(grid)
                        ? grid.withSpots(grid.cells().stream()
                                .filter(cell ->
                                        grid.rows().get(cell.row()).peer() == peer && columns.test(cell.column()))
                                .map(cell -> new StateView.Spot(cell.row(), cell.column(), StateView.Light.WINNER))
                                .toList())
                        : view)
                .toList();
    }
}
