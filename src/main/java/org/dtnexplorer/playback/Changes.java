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
public final class Changes {
    /** Identifies a grid cell, set member or fact in the state view with that title. */
    public record Spot(String view, String row, int column) {}

    private Map<Spot, Object> values = Map.of();
    private Set<String> views = Set.of();
    private final Map<Spot, Long> changedAt = new HashMap<>();
    private long time;

    public void forget() {
        values = Map.of();
        views = Set.of();
        changedAt.clear();
    }

    /** A change stays highlighted for {@code linger} of simulated time, and at least until the next update. */
    public void update(List<StateView> state, long now, long linger) {
        Map<Spot, Object> next = new HashMap<>();
        state.forEach(view -> flatten(view, next));
        Set<String> titles = state.stream().map(StateView::title).collect(Collectors.toSet());
        if (now != time) {
            changedAt.values().removeIf(when -> Math.abs(now - when) > linger);
            Stream.concat(values.keySet().stream(), next.keySet().stream())
                    .filter(spot -> views.contains(spot.view()) && titles.contains(spot.view()))
                    .filter(spot -> !Objects.equals(values.get(spot), next.get(spot)))
                    .forEach(spot -> changedAt.put(spot, now));
        }
        values = next;
        views = titles;
        time = now;
    }

    public Set<Spot> litIn(StateView view) {
        return changedAt.keySet().stream()
                .filter(spot -> spot.view().equals(view.title()))
                .collect(Collectors.toSet());
    }

    private static void flatten(StateView view, Map<Spot, Object> into) {
        if (view instanceof StateView.Grid grid) {
            for (StateView.GridCell cell : grid.cells()) {
                into.put(
                        new Spot(view.title(), grid.rows().get(cell.row()).label(), cell.column()),
                        List.of(cell.text(), cell.node()));
            }
        } else if (view instanceof StateView.NodeSet set) {
            set.nodes().forEach(node -> into.put(new Spot(view.title(), "", node), true));
        } else if (view instanceof StateView.Facts facts) {
            facts.facts().forEach(fact -> into.put(new Spot(view.title(), fact.name(), 0), fact.value()));
        }
    }
}
