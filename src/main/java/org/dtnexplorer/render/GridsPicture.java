package org.dtnexplorer.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Picture;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.routing.StateView;

/** A node's grids, stacked, as parts of a picture. */
public final class GridsPicture {
    private static final int TITLE_HEIGHT = 22;
    private static final int NOTE_HEIGHT = 18;
    private static final int GAP = 6;
    private static final double ROW_HEIGHT = 24;

    private final GridLabels labels;
    private final int width;

    public GridsPicture(GridLabels labels, int width) {
        this.labels = labels;
        this.width = width;
    }

    /** The long lists of peers come last, where a picture can leave them out. */
    public static List<StateView.Grid> gridsOf(List<StateView> state) {
        return state.stream()
                .filter(StateView.Grid.class::isInstance)
                .map(StateView.Grid.class::cast)
                .sorted(Comparator.comparing(StateView.Grid::hasPeerRows))
                .toList();
    }

    private GridLayout layout(StateView.Grid grid) {
        return GridLayout.of(grid, GridLayout.Size.FULL, width, GridLayout.DIGIT_WIDTH, ROW_HEIGHT);
    }

    private int height(StateView.Grid grid) {
        return TITLE_HEIGHT + (int) layout(grid).height() + (hasNote(grid) ? NOTE_HEIGHT : 0) + GAP;
    }

    public int height(List<StateView.Grid> grids) {
        return grids.stream().mapToInt(this::height).sum();
    }

    /** Grids that do not fit in the given height are left out. */
    public List<Picture.Part> parts(int node, List<StateView.Grid> grids, int left, int top, int maxHeight) {
        List<Picture.Part> parts = new ArrayList<>();
        int y = top;
        for (StateView.Grid grid : grids) {
            if (y + height(grid) > top + maxHeight) {
                break;
            }
            parts.add(new Picture.Part(left, y, width, height(grid), surface -> paintCaption(surface, node, grid)));
            if (!grid.rows().isEmpty()) {
                Consumer<Surface> painter = surface ->
                        new GridPainter(surface, grid, layout(grid).following(grids.get(0)), labels).paint(Set.of());
                int height = (int) layout(grid).height();
                parts.add(new Picture.Part(left, y + TITLE_HEIGHT, width, height, painter));
            }
            y += height(grid);
        }
        return parts;
    }

    private void paintCaption(Surface surface, int node, StateView.Grid grid) {
        String title = "Node " + labels.names().get(node) + ": " + grid.title();
        surface.colour(ColourRole.TEXT).text(title, width, 0, 10, Surface.Align.LEFT, TextStyle.STRONG);
        double y = surface.height() - GAP - NOTE_HEIGHT / 2.0;
        if (hasNote(grid)) {
            surface.colour(ColourRole.MUTED).text(grid.meaning(), width, 0, y, Surface.Align.LEFT, TextStyle.SMALL);
        }
    }

    private static boolean hasNote(StateView.Grid grid) {
        return grid.rows().isEmpty() || !grid.key().isEmpty();
    }
}
