package org.dtnexplorer.render;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;

/**
 * Gives each node a colour that it keeps while it is shown. Only a few colours are easy to distinguish, so when they
 * run out they are reused with an underline.
 */
public final class NodeColours {
    private static final NodeStyle NONE = new NodeStyle(ColourRole.NO_CATEGORY, false);
    private static final List<NodeStyle> STYLES = Stream.of(false, true)
            .flatMap(underlined -> ColourRole.CATEGORIES.stream().map(colour -> new NodeStyle(colour, underlined)))
            .toList();

    private final Map<Integer, NodeStyle> styles = new HashMap<>();

    /** Each node's last style, which it gets back if the style is free. */
    private final Map<Integer, NodeStyle> previous = new HashMap<>();

    public record NodeStyle(ColourRole colour, boolean underlined) {}

    /** Assigns styles to these nodes and returns whether any style changed. Other nodes are grey. */
    public boolean update(Set<Integer> nodes) {
        boolean changed = styles.keySet().retainAll(nodes);
        for (int node : nodes) {
            if (!styles.containsKey(node)) {
                Comparator<NodeStyle> leastUsed =
                        Comparator.comparingInt(style -> Collections.frequency(styles.values(), style));
                // So that a node of a small network looks the same in every panel.
                ColourRole usual = ColourRole.CATEGORIES.get(node % ColourRole.CATEGORIES.size());
                Comparator<NodeStyle> best = leastUsed
                        .thenComparing(NodeStyle::underlined)
                        .thenComparing(style -> !style.equals(previous.get(node)))
                        .thenComparing(style -> style.colour() != usual);
                styles.put(node, Collections.min(STYLES, best));
                previous.put(node, of(node));
                changed = true;
            }
        }
        return changed;
    }

    public NodeStyle of(int node) {
        return styles.getOrDefault(node, NONE);
    }

    /** The nodes in the grids' cells. Rows that belong to one peer are skipped. */
    public static Set<Integer> nodesToColour(List<? extends StateView> views) {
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
