package org.dtnexplorer.ui.inspector;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.ui.paint.Ink;

/**
 * Gives nodes colours that stay while they are shown. Few colours can be told apart, so once they are used up they
 * come again with an underline.
 */
public final class NodeColours {
    private static final Look NONE = new Look(Ink.NO_CATEGORY, false);
    private static final List<Look> LOOKS = Stream.of(false, true)
            .flatMap(underlined -> Ink.CATEGORIES.stream().map(ink -> new Look(ink, underlined)))
            .toList();

    private final Map<Integer, Look> looks = new HashMap<>();

    /** What nodes looked like when last shown, to give it back if it is free. */
    private final Map<Integer, Look> earlier = new HashMap<>();

    record Look(Ink ink, boolean underlined) {}

    /** Takes the nodes that need telling apart, and tells whether any look changed. Other nodes are grey. */
    boolean update(Set<Integer> nodes) {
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

    Look of(int node) {
        return looks.getOrDefault(node, NONE);
    }

    /** All but those that only the rows of a list of peers stand for. */
    static Set<Integer> nodesToTellApart(List<? extends StateView> views) {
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
