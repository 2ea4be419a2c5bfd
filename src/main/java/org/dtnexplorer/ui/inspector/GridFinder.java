package org.dtnexplorer.ui.inspector;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import org.dtnexplorer.render.GridLayout;

/** Finds the scene position of a visible grid. */
public final class GridFinder {
    private GridFinder() {}

    /** {@code card} is the grid with its title. */
    public record Location(ScrollPane scroller, Bounds card, Bounds cells) {}

    /** Finds the first grid whose title has this prefix, and makes it show the column. A row or column out of range means all of them. */
    public static Optional<Location> find(Node root, String title, int row, int column) {
        if (root.lookup(".inspector") instanceof Inspector inspector) {
            inspector.revealGrids();
        }
        return root.lookupAll(".grid").stream()
                .map(GridView.class::cast)
                .filter(view -> view.title().startsWith(title)
                        && view.getHeight() > 0
                        && ancestors(view).allMatch(Node::isVisible))
                .flatMap(view -> ancestors(view)
                        .filter(ScrollPane.class::isInstance)
                        .map(scroller -> new Location(
                                (ScrollPane) scroller,
                                view.getParent().localToScene(view.getParent().getLayoutBounds()),
                                view.localToScene(cells(view, row, column)))))
                .findFirst();
    }

    private static Stream<Node> ancestors(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }

    private static Bounds cells(GridView view, int row, int column) {
        if (column >= 0 && column < view.layoutAt(view.getWidth()).columns()) {
            view.reveal(column);
        }
        GridLayout layout = view.layoutAt(view.getWidth());
        boolean oneRow = row >= 0 && row < layout.rows();
        if (layout.shows(column)) {
            return new BoundingBox(
                    layout.left(column),
                    layout.top(oneRow ? row : 0),
                    layout.width(column),
                    (oneRow ? 1 : layout.rows()) * layout.rowHeight() - 1);
        }
        return oneRow
                ? new BoundingBox(0, layout.top(row), layout.right(), layout.rowHeight() - 1)
                : view.getLayoutBounds();
    }
}
