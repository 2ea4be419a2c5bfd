package org.dtnexplorer.ui.graph;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.render.BackgroundPainter;
import org.dtnexplorer.render.GraphPainter;
import org.dtnexplorer.render.NodeDescription;
import org.dtnexplorer.render.Projection;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.trace.Pairs;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.model.ViewState;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;

/** A pane's graph: click a node or a link to select it, scroll to zoom, drag to pan. */
public final class GraphView extends CanvasView {
    private static final double ZOOM_PER_PIXEL = 0.004;

    private static final double LINK_PICK_RADIUS = 5;
    private final Comparison comparison;
    private final Selection selection;
    private final PlaybackViewModel playback;
    private final ViewState viewState;
    private final int pane;
    private Point2D lastDragPoint = Point2D.ZERO;

    public GraphView(
            Comparison comparison,
            int pane,
            Selection selection,
            PlaybackViewModel playback,
            ViewState viewState,
            Palette palette) {
        super(palette, "graph");
        this.comparison = comparison;
        this.selection = selection;
        this.playback = playback;
        this.viewState = viewState;
        this.pane = pane;
        setOnMousePressed(event -> lastDragPoint = new Point2D(event.getX(), event.getY()));
        setOnMouseDragged(this::pan);
        setOnMouseClicked(this::click);
        setOnMouseMoved(event -> setCursor(nodeAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        Controls.pointerTooltip(this, this::describe);
        setOnScroll(event -> {
            Projection view = projection();
            double factor = Math.exp(event.getDeltaY() * ZOOM_PER_PIXEL);
            viewState.moveCamera(camera -> camera.zoomed(factor, view.fromX(event.getX()), view.fromY(event.getY())));
        });
    }

    Projection projection() {
        return new Projection(comparison, viewState.camera().get(), getWidth(), getHeight(), playback.now());
    }

    @Override
    protected void paint(Surface surface) {
        Projection view = projection();
        playback.snapshot()
                .get()
                .ifPresentOrElse(
                        snapshot -> new GraphPainter(surface, comparison, view, snapshot, pane)
                                .paint(
                                        playback.playing().get(),
                                        selection.link().get()),
                        () -> BackgroundPainter.paintMap(surface, comparison, view));
    }

    private void pan(MouseEvent event) {
        Projection view = projection();
        viewState.moveCamera(camera -> camera.moved(
                view.fromX(lastDragPoint.getX()) - view.fromX(event.getX()),
                view.fromY(lastDragPoint.getY()) - view.fromY(event.getY())));
        lastDragPoint = new Point2D(event.getX(), event.getY());
    }

    private void click(MouseEvent event) {
        if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
            requestFocus();
            selection.selectPane(pane);
            OptionalInt node = nodeAt(event);
            int selected = selection.node().get().orElse(-1);
            if (node.isEmpty()) {
                linkAt(event).ifPresent(selection::selectLink);
            } else if (event.isShiftDown() && selected >= 0 && selected != node.getAsInt()) {
                selection.selectLink(Pairs.of(selected, node.getAsInt()));
            } else {
                selection.selectNode(node.getAsInt());
                selection.setActiveType(Selection.ItemType.NODE);
            }
        }
    }

    private Optional<Long> linkAt(MouseEvent event) {
        Projection view = projection();
        ToDoubleFunction<SimulationView.Contact> distance =
                link -> new Line2D.Double(view.x(link.a()), view.y(link.a()), view.x(link.b()), view.y(link.b()))
                        .ptSegDist(event.getX(), event.getY());
        return playback.snapshot().get().stream()
                .flatMap(snapshot -> snapshot.runs().get(pane).contacts().stream())
                .filter(contact -> distance.applyAsDouble(contact) < LINK_PICK_RADIUS)
                .min(Comparator.comparingDouble(distance))
                .map(contact -> Pairs.of(contact.a(), contact.b()));
    }

    private OptionalInt nodeAt(MouseEvent event) {
        return projection().nodeAt(event.getX(), event.getY());
    }

    private String describe(MouseEvent event) {
        OptionalInt node = nodeAt(event);
        Optional<Snapshot> snapshot = playback.snapshot().get();
        if (node.isEmpty() || snapshot.isEmpty() || playback.playing().get()) {
            return "";
        }
        return NodeDescription.of(comparison, snapshot.get().runs().get(pane), node.getAsInt());
    }
}
