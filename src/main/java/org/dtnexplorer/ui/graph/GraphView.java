package org.dtnexplorer.ui.graph;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.render.BackgroundPainter;
import org.dtnexplorer.render.GraphPainter;
import org.dtnexplorer.render.Projection;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.trace.Pairs;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Numbers;

/** A pane's graph: click a node or a link to select it, scroll to zoom, drag to pan. */
final class GraphView extends CanvasView {
    private static final double ZOOM_PER_PIXEL = 0.004;

    private static final double LINK_PICK_RADIUS = 5;
    private final Explorer explorer;
    private final int pane;
    private final Tooltip tooltip = new Tooltip();
    private Point2D lastDragPoint = Point2D.ZERO;

    GraphView(Explorer explorer, Palette palette, int pane) {
        super(palette, "graph");
        this.explorer = explorer;
        this.pane = pane;
        setOnMousePressed(event -> lastDragPoint = new Point2D(event.getX(), event.getY()));
        setOnMouseDragged(this::pan);
        setOnMouseClicked(this::click);
        setOnMouseMoved(this::hover);
        setOnMouseExited(event -> tooltip.hide());
        setOnScroll(event -> {
            Projection view = projection();
            double factor = Math.exp(event.getDeltaY() * ZOOM_PER_PIXEL);
            explorer.camera.set(
                    explorer.camera.get().zoomed(factor, view.fromX(event.getX()), view.fromY(event.getY())));
        });
    }

    Projection projection() {
        return new Projection(
                explorer.comparison().get(), explorer.camera.get(), getWidth(), getHeight(), explorer.playback.now());
    }

    @Override
    protected void paint(Surface surface) {
        Comparison comparison = explorer.comparison().get();
        Projection view = projection();
        BackgroundPainter.paint(surface, comparison, view);
        explorer.playback
                .snapshot()
                .get()
                .ifPresent(snapshot -> new GraphPainter(surface, comparison, view, snapshot, pane)
                        .paint(explorer.playback.playing.get(), explorer.selection.link.get()));
    }

    private void pan(MouseEvent event) {
        Projection view = projection();
        explorer.camera.set(explorer.camera
                .get()
                .moved(
                        view.fromX(lastDragPoint.getX()) - view.fromX(event.getX()),
                        view.fromY(lastDragPoint.getY()) - view.fromY(event.getY())));
        lastDragPoint = new Point2D(event.getX(), event.getY());
    }

    private void click(MouseEvent event) {
        if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
            tooltip.hide();
            requestFocus();
            explorer.selection.pane.set(pane);
            OptionalInt node = projection().nodeAt(event.getX(), event.getY());
            int selected = explorer.selection.node.get().orElse(-1);
            if (node.isEmpty()) {
                linkAt(event).ifPresent(pair -> explorer.selection.link.set(OptionalLong.of(pair)));
            } else if (event.isShiftDown() && selected >= 0 && selected != node.getAsInt()) {
                explorer.selection.link.set(OptionalLong.of(Pairs.of(selected, node.getAsInt())));
            } else {
                explorer.selection.selectNode(node.getAsInt());
                explorer.selection.activeType.set(Selection.ItemType.NODE);
            }
        }
    }

    private Optional<Long> linkAt(MouseEvent event) {
        Projection view = projection();
        ToDoubleFunction<SimulationView.Contact> distance = contact -> Line2D.ptSegDist(
                view.x(contact.a()),
                view.y(contact.a()),
                view.x(contact.b()),
                view.y(contact.b()),
                event.getX(),
                event.getY());
        return explorer.playback.snapshot().get().stream()
                .flatMap(snapshot -> snapshot.runs().get(pane).contacts().stream())
                .filter(contact -> distance.applyAsDouble(contact) < LINK_PICK_RADIUS)
                .min(Comparator.comparingDouble(distance))
                .map(contact -> Pairs.of(contact.a(), contact.b()));
    }

    private void hover(MouseEvent event) {
        OptionalInt node = projection().nodeAt(event.getX(), event.getY());
        Optional<Snapshot> snapshot = explorer.playback.snapshot().get();
        setCursor(node.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        if (node.isEmpty() || snapshot.isEmpty() || explorer.playback.playing.get()) {
            tooltip.hide();
            return;
        }
        int load = snapshot.get().runs().get(pane).bufferCounts().getInt(node.getAsInt());
        tooltip.setText(
                explorer.comparison().get().nameOf(node.getAsInt()) + " holds " + Numbers.count(load, "packet"));
        tooltip.setConsumeAutoHidingEvents(false);
        tooltip.show(this, event.getScreenX() + 16, event.getScreenY() + 16);
    }
}
