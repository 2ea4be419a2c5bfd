package org.dtnexplorer.ui.inspector;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.dtnexplorer.render.GridLayout;

/** Finds a cell on the screen, for a test's pointer. */
public final class GridProbe {
    private GridProbe() {}

    public static Point2D cell(Node grid, int row, int column) {
        GridView view = (GridView) grid;
        view.reveal(column);
        GridLayout layout = view.layoutAt(view.getWidth());
        return grid.localToScreen(layout.left(column) + 4, layout.top(row) + 4);
    }
}
