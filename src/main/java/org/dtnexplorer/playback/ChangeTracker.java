package org.dtnexplorer.playback;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtnexplorer.routing.StateView;

/** Finds what changed in any router's state since the last snapshot shown, forward or back in time. */
public final class ChangeTracker {
    /** Identifies a grid cell, set member or fact in the state view with that title. */
    public record CellKey(String view, String row, int column) {}

    private Map<CellKey, Object> values = Map.of();
    private Set<String> viewTitles = Set.of();
    private final Map<CellKey, Long> changedAt = new HashMap<>();
    private long time;

    public void reset() {
        values = Map.of();
        viewTitles = Set.of();
        changedAt.clear();
    }

    /**
     * Like {@link #update}, for a state in a snapshot. A jump in time that was not a step highlights nothing, because
     * nearly everything differs after it.
     */
    public void follow(List<StateView> state, Snapshot snapshot, boolean playing, boolean stepped) {
        long trail = snapshot.request().trail();
        if (!stepped && Math.abs(snapshot.time() - time) > trail) {
            reset();
        }
        update(state, snapshot.time(), playing ? trail : 0);
    }

    /** A change stays highlighted for {@code highlightFor} of simulated time, and at least until the next update. */
    public void update(List<StateView> state, long now, long highlightFor) {
        Map<CellKey, Object> next = new HashMap<>();
        state.forEach(view -> flatten(view, next));
        Set<String> titles = state.stream().map(StateView::title).collect(Collectors.toSet());
        if (now != time) {
            changedAt.values().removeIf(when -> Math.abs(now - when) > highlightFor);
            Stream.concat(values.keySet().stream(), next.keySet().stream())
                    .filter(key -> viewTitles.contains(key.view()) && titles.contains(key.view()))
                    .filter(key -> !Objects.equals(values.get(key), next.get(key)))
                    .forEach(key -> changedAt.put(key, now));
        }
        values = next;
        viewTitles = titles;
        time = now;
    }

    public Set<CellKey> highlightedIn(StateView view) {
        return changedAt.keySet().stream()
                .filter(key -> key.view().equals(view.title()))
                .collect(Collectors.toSet());
    }

    private static void flatten(StateView view, Map<CellKey, Object> into) {
        if (view instanceof StateView.Grid grid) {
            for (StateView.GridCell cell : grid.cells()) {
                into.put(
                        new CellKey(view.title(), grid.rows().get(cell.row()).label(), cell.column()),
                        List.of(cell.text(), cell.node()));
            }
        } else if (view instanceof StateView.NodeSet set) {
            set.nodes().forEach(node -> into.put(new CellKey(view.title(), "", node), true));
        } else if (view instanceof StateView.Facts facts) {
            facts.facts().forEach(fact -> into.put(new CellKey(view.title(), fact.name(), 0), fact.value()));
        }
    }
}
