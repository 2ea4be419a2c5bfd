package org.dtnexplorer.ui.inspector;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.playback.ChangeTracker;
import org.dtnexplorer.render.GridLabels;
import org.dtnexplorer.render.GridLayout;
import org.dtnexplorer.render.GridPainter;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.ui.paint.CanvasView;

/** A grid that describes the cell under the pointer. The arrow keys move from cell to cell. */
final class GridView extends CanvasView {
    private final CardContext context;
    private final ColumnChoice columns;
    private StateView.Grid grid;

    /** Kept with the grid, since a hidden grid may be painted again after another scenario has opened. */
    private GridLabels labels;

    private Set<ChangeTracker.CellKey> changed = Set.of();
    private final InvalidationListener onRowHeight = height -> requestLayout();
    private int row = -1;
    private int column = -1;
    private boolean draggingOverview;

    GridView(StateView.Grid first, CardContext context, ColumnChoice columns) {
        super(context.palette, "grid");
        this.context = context;
        this.columns = columns;
        grid = first;
        labels = context.labels();
        columns.onChange(this::repaint);
        setFocusTraversable(true);
        context.maxRowHeight.addListener(new WeakInvalidationListener(onRowHeight));
        setOnMouseMoved(this::point);
        setOnMouseExited(event -> hover(-1, -1));
        setOnMousePressed(event -> {
            draggingOverview = layoutAt(getWidth()).isInOverview(event.getY());
            dragOverview(event);
        });
        setOnMouseDragged(this::dragOverview);
        setOnMouseClicked(event -> choosePeer());
        setOnKeyPressed(this::move);
        focusVisibleProperty().subscribe((before, focused) -> hover(focused ? 0 : -1, firstColumnForKeys()));
    }

    void display(StateView.Grid next, Set<ChangeTracker.CellKey> nextChanged) {
        if (next.rows().size() != grid.rows().size() || next.columns() != grid.columns()) {
            requestLayout();
        }
        grid = next;
        labels = context.labels();
        changed = nextChanged;
        setAccessibleText(grid.title() + ". "
                + grid.cells().stream().map(StateView.GridCell::meaning).collect(Collectors.joining(" ")));
        if (row >= 0) {
            hover(row < grid.rows().size() ? row : -1, column);
        }
        repaint();
    }

    /** The scene bounds of the first cell that has this highlight. */
    Optional<Bounds> highlightBounds(StateView.Light light) {
        GridLayout layout = layoutAt(getWidth());
        return grid.spots().stream()
                .filter(spot -> spot.light() == light)
                .findFirst()
                .map(spot -> localToScene(new BoundingBox(0, layout.top(spot.row()), 1, layout.rowHeight())));
    }

    String title() {
        return grid.title();
    }

    GridLayout layoutAt(double width) {
        // Only cells that name a node can need two lines.
        double rowHeight =
                context.maxRowHeight.get() - (context.compact && grid.key().isEmpty() ? 6 : 0);
        double digitWidth = context.palette.textWidth("0", TextStyle.TINY);
        return columns.apply(GridLayout.of(grid, GridLayout.Size.FULL, width, digitWidth, rowHeight), grid);
    }

    /** Moves the columns that are shown, if this one is not among them. */
    void reveal(int wanted) {
        GridLayout layout = layoutAt(getWidth());
        if (!layout.shows(wanted)) {
            columns.choose(layout.around(wanted).first());
        }
    }

    private int firstColumnForKeys() {
        GridLayout layout = layoutAt(getWidth());
        return layout.shows(grid.presentColumn()) ? grid.presentColumn() : layout.first();
    }

    private void point(MouseEvent event) {
        GridLayout layout = layoutAt(getWidth());
        hover(layout.rowAt(event.getY()), layout.columnAt(event.getX()));
        if (layout.isInOverview(event.getY())) {
            setCursor(Cursor.H_RESIZE);
            context.describeCell("The whole frame. Click or drag to see other slots.");
        }
    }

    private void dragOverview(MouseEvent event) {
        if (draggingOverview) {
            GridLayout layout = layoutAt(getWidth());
            columns.choose(layout.around(layout.overviewColumnAt(event.getX())).first());
        }
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return layoutAt(width < 0 ? getWidth() : width).height();
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected void paint(Surface surface) {
        if (!grid.rows().isEmpty()) {
            GridPainter painter = new GridPainter(surface, grid, layoutAt(surface.width()), labels);
            painter.paint(changed);
            painter.outline(ColourRole.TEXT, row, column);
        }
    }

    private void hover(int newRow, int newColumn) {
        boolean moved = newRow != row || newColumn != column;
        row = newRow;
        column = newColumn;
        setCursor(peer() == Focus.ANY ? Cursor.DEFAULT : Cursor.HAND);
        context.describeCell(row < 0 || column < 0 ? "" : describeCell());
        if (moved) {
            repaint();
        }
    }

    private String describeCell() {
        String label = grid.rows().get(row).label();
        String change =
                changed.contains(new ChangeTracker.CellKey(grid.title(), label, column)) ? " It has just changed." : "";
        String slot = GridLabels.spansDay(grid) ? labels.column(grid, column) + " is slot " + (column + 1) + ". " : "";
        return slot
                + grid.cells().stream()
                        .filter(cell -> cell.row() == row && cell.column() == column)
                        .map(StateView.GridCell::meaning)
                        .findFirst()
                        .orElse("Slot " + (column + 1) + " is empty in the row \"" + label + "\".")
                + change;
    }

    /** The peer of the row under the pointer, or else the node that the cell names. */
    private int peer() {
        if (row < 0 || row >= grid.rows().size()) {
            return Focus.ANY;
        }
        return grid.cells().stream()
                .filter(cell ->
                        context.compact && !grid.key().isEmpty() && cell.row() == row && cell.column() == column)
                .mapToInt(StateView.GridCell::node)
                .findFirst()
                .orElse(grid.rows().get(row).peer());
    }

    private void choosePeer() {
        if (peer() != Focus.ANY) {
            context.setFocus(StateView.Axis.PEER, peer());
        }
    }

    private void move(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.ENTER) {
            choosePeer();
        } else if (key.isArrowKey() && !grid.rows().isEmpty()) {
            int down = key == KeyCode.DOWN ? 1 : key == KeyCode.UP ? -1 : 0;
            int right = key == KeyCode.RIGHT ? 1 : key == KeyCode.LEFT ? -1 : 0;
            hover(Math.floorMod(row + down, grid.rows().size()), Math.floorMod(column + right, grid.columns()));
            reveal(column);
            event.consume();
        }
    }
}
