package org.dtnexplorer.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Picture;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.routing.StateView;

/** A node's grids, stacked, as parts of a picture. Nodes keep their colours between snapshots. */
public final class GridsPicture {
    private static final int TITLE_HEIGHT = 22;
    private static final int LEGEND_HEIGHT = 18;
    private static final int GAP = 6;
    private static final double DIGIT_WIDTH = 6;
    private static final double ROW_HEIGHT = 24;

    private final NodeColours colours = new NodeColours();
    private final IntFunction<String> names;
    private final int width;

    public GridsPicture(IntFunction<String> names, int width) {
        this.names = names;
        this.width = width;
    }

    public static List<StateView.Grid> gridsOf(List<StateView> state) {
        return state.stream()
                .filter(StateView.Grid.class::isInstance)
                .map(StateView.Grid.class::cast)
                .toList();
    }

    private GridLayout layout(StateView.Grid grid) {
        return GridLayout.of(grid, width, DIGIT_WIDTH, ROW_HEIGHT);
    }

    private int height(StateView.Grid grid) {
        return TITLE_HEIGHT
                + (int) layout(grid).height()
                + (grid.rows().isEmpty() || !grid.key().isEmpty() ? LEGEND_HEIGHT : 0)
                + GAP;
    }

    public int height(List<StateView.Grid> grids) {
        return grids.stream().mapToInt(this::height).sum();
    }

    /** Grids that do not fit in the given height are left out. */
    public List<Picture.Part> parts(int node, List<StateView.Grid> grids, int left, int top, int maxHeight) {
        colours.update(NodeColours.nodesToColour(grids));
        List<Picture.Part> parts = new ArrayList<>();
        int y = top;
        for (StateView.Grid grid : grids) {
            if (y + height(grid) > top + maxHeight) {
                break;
            }
            parts.add(new Picture.Part(left, y, width, height(grid), surface -> paintCaption(surface, node, grid)));
            if (!grid.rows().isEmpty()) {
                Consumer<Surface> painter =
                        surface -> new GridPainter(surface, grid, layout(grid)).paint(colours, Set.of());
                int height = (int) layout(grid).height();
                parts.add(new Picture.Part(left, y + TITLE_HEIGHT, width, height, painter));
            }
            y += height(grid);
        }
        return parts;
    }

    private void paintCaption(Surface surface, int node, StateView.Grid grid) {
        String title = "Node " + names.apply(node) + ": " + grid.title();
        surface.colour(ColourRole.TEXT).text(title, width, 0, 10, Surface.Align.LEFT, TextStyle.STRONG);
        double y = surface.height() - GAP - LEGEND_HEIGHT / 2.0;
        String under = grid.rows().isEmpty() ? grid.meaning() : grid.key();
        if (!under.isEmpty()) {
            surface.colour(ColourRole.MUTED).text(under, width, 0, y, Surface.Align.LEFT, TextStyle.SMALL);
            double x = surface.textWidth(under, TextStyle.SMALL) + 12;
            for (int each : grid.cells().stream()
                    .mapToInt(StateView.GridCell::node)
                    .distinct()
                    .sorted()
                    .toArray()) {
                surface.colour(colours.of(each).colour()).fillBox(x, y - 5, 10, 10, 2);
                if (colours.of(each).underlined()) {
                    surface.colour(ColourRole.ON_CATEGORY).fillBox(x + 1.5, y + 2, 7, 1.5, 0);
                }
                surface.colour(ColourRole.TEXT).text(names.apply(each), x + 13, y, Surface.Align.LEFT, TextStyle.SMALL);
                x += 23 + surface.textWidth(names.apply(each), TextStyle.SMALL);
            }
        }
    }
}
