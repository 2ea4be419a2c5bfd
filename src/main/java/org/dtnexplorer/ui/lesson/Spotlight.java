package org.dtnexplorer.ui.lesson;

import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.inspector.GridFinder;
import org.dtnexplorer.ui.model.LessonViewModel;

/** An overlay that outlines the part of the window that a lesson step refers to. */
public final class Spotlight extends Pane {
    private static final double PADDING = 3;

    private final LessonViewModel lessons;
    private final Node window;
    private final Region ring = styled(new Region(), "spotlight");

    /** A grid is scrolled into view at each step, and again when it grows. */
    private long revealedHeight;

    public Spotlight(LessonViewModel lessons, Node window) {
        this.lessons = lessons;
        this.window = window;
        setMouseTransparent(true);
        setManaged(false);
        ring.setManaged(false);
        ring.setVisible(false);
        getChildren().add(ring);
        lessons.position().subscribe(() -> revealedHeight = 0);
        sceneProperty().subscribe((before, scene) -> scene.addPostLayoutPulseListener(this::updateRing));
    }

    private void updateRing() {
        Optional<Bounds> target =
                lessons.position().get().flatMap(place -> find(place.page().setup()));
        ring.setVisible(target.isPresent());
        target.ifPresent(box -> ring.resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()));
    }

    private Optional<Bounds> find(LessonFile.StepSetup setup) {
        return switch (setup.highlight()) {
            case NOTHING -> Optional.empty();
            case PANES -> boundsOf(".panes", 0);
            case SCORES -> boundsOf(".scoreboard", 0);
            case CLOCK -> boundsOf(".clock, .slot", PADDING);
            case TIMELINE -> boundsOf(".timeline", 0);
            case DOCK -> boundsOf(".dock", 0);
            case PANEL -> boundsOf(".inspector, .study", 0);
            case T_FRAME -> gridBounds("t-frame", setup);
            case HISTORY -> gridBounds("History", setup);
            case S_FRAME_SENT -> gridBounds("s-frame sent", setup);
            case S_FRAME_RECEIVED -> gridBounds("s-frame received", setup);
        };
    }

    private Optional<Bounds> boundsOf(String selectors, double padding) {
        return Stream.of(selectors.split(", ", -1))
                .flatMap(selector -> window.lookupAll(selector).stream())
                .map(node -> node.localToScene(node.getLayoutBounds()))
                .reduce(Spotlight::union)
                .map(box -> pad(box, padding));
    }

    private Optional<Bounds> gridBounds(String title, LessonFile.StepSetup setup) {
        return GridFinder.find(window, title, setup.row() - 1, setup.slot() - 1).flatMap(found -> {
            if (Math.round(found.card().getHeight()) != revealedHeight) {
                revealedHeight = Math.round(found.card().getHeight());
                Platform.runLater(() -> Controls.scrollIntoView(found.scroller(), found.card()));
            }
            Bounds viewport = found.scroller().localToScene(found.scroller().getLayoutBounds());
            Bounds box = pad(found.cells(), PADDING);
            double top = Math.max(viewport.getMinY(), box.getMinY());
            double height = Math.min(viewport.getMaxY(), box.getMaxY()) - top;
            return height > 2 * PADDING
                    ? Optional.of(new BoundingBox(box.getMinX(), top, box.getWidth(), height))
                    : Optional.empty();
        });
    }

    private static Bounds union(Bounds a, Bounds b) {
        double left = Math.min(a.getMinX(), b.getMinX());
        double top = Math.min(a.getMinY(), b.getMinY());
        return new BoundingBox(
                left, top, Math.max(a.getMaxX(), b.getMaxX()) - left, Math.max(a.getMaxY(), b.getMaxY()) - top);
    }

    private static Bounds pad(Bounds box, double by) {
        return new BoundingBox(
                box.getMinX() - by, box.getMinY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }
}
