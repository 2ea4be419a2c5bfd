package org.dtnexplorer.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.dtnexplorer.render.GridLayout;
import org.dtnexplorer.render.GridsPicture;
import org.dtnexplorer.routing.StateView;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a long frame the grids in one column of cards show. They all show the same, so that a slot can be
 * read straight down. The user's choice holds until the present slot or the highlights change.
 */
final class ColumnChoice {
    private final List<Runnable> listeners = new ArrayList<>();
    private StateView.@Nullable Grid leader;
    private OptionalInt chosen = OptionalInt.empty();

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    void clearListeners() {
        listeners.clear();
    }

    /** Follows the first grid that has a highlight, or else the first of all. */
    void follow(List<? extends StateView> views, boolean fresh) {
        List<StateView.Grid> grids = GridsPicture.gridsOf(List.copyOf(views));
        StateView.Grid next = grids.stream()
                .filter(grid -> !grid.spots().isEmpty())
                .findFirst()
                .orElse(grids.isEmpty() ? null : grids.get(0));
        boolean same = next != null
                && leader != null
                && next.presentColumn() == leader.presentColumn()
                && next.spots().equals(leader.spots());
        leader = next;
        if (fresh || !same) {
            chosen = OptionalInt.empty();
            listeners.forEach(Runnable::run);
        }
    }

    void choose(int firstColumn) {
        chosen = OptionalInt.of(firstColumn);
        listeners.forEach(Runnable::run);
    }

    GridLayout apply(GridLayout layout, StateView.Grid grid) {
        if (chosen.isPresent()) {
            return layout.from(chosen.getAsInt());
        }
        return leader != null
                        && leader.columns() == grid.columns()
                        && grid.spots().isEmpty()
                ? layout.following(leader)
                : layout;
    }
}
