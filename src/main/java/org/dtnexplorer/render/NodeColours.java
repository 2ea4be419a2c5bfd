package org.dtnexplorer.render;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;

/**
 * Gives each node a colour that it keeps while it is shown. Only a few colours are easy to distinguish, so when they
 * run out they are reused with an underline.
 */
public final class NodeColours {
    private static final Look NONE = new Look(Ink.NO_CATEGORY, false);
    private static final List<Look> LOOKS = Stream.of(false, true)
            .flatMap(underlined -> Ink.CATEGORIES.stream().map(ink -> new Look(ink, underlined)))
            .toList();

    private final Map<Integer, Look> looks = new HashMap<>();

    /** Each node's last style, which it gets back if the style is free. */
    private final Map<Integer, Look> earlier = new HashMap<>();

    public record Look(Ink ink, boolean underlined) {}

    /** Assigns styles to these nodes and returns whether any style changed. Other nodes are grey. */
    public boolean update(Set<Integer> nodes) {
        boolean changed = looks.keySet().retainAll(nodes);
        for (int node : nodes) {
            if (!looks.containsKey(node)) {
                Comparator<Look> leastUsed =
                        Comparator.comparingInt(look -> Collections.frequency(looks.values(), look));
                looks.put(
                        node,
                        Collections.min(
                                LOOKS,
                                leastUsed
                                        .thenComparing(Look::underlined)
                                        .thenComparing(look -> !look.equals(earlier.get(node)))
                                        // So that a node of a small network looks the same in every panel.
                                        .thenComparing(look ->
                                                look.ink() != Ink.CATEGORIES.get(node % Ink.CATEGORIES.size()))));
                earlier.put(node, of(node));
                changed = true;
            }
        }
        return changed;
    }

    public Look of(int node) {
        return looks.getOrDefault(node, NONE);
    }

    /** The nodes in the grids' cells. Rows that belong to one peer are skipped. */
    public static Set<Integer> nodesToTellApart(List<? extends StateView> views) {
        Set<Integer> nodes = new LinkedHashSet<>();
        for (StateView view : views) {
            if (view instanceof StateView.Grid grid) {
                grid.cells().stream()
                        .filter(cell -> cell.node() != Focus.ANY
                                && grid.rows().get(cell.row()).peer() == Focus.ANY)
                        .forEach(cell -> nodes.add(cell.node()));
            }
        }
        return nodes;
    }
}
