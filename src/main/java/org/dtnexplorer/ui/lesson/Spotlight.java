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
import org.dtnexplorer.ui.model.Teaching;

/** An overlay that outlines the part of the window that a lesson step refers to. */
public final class Spotlight extends Pane {
    private static final double AIR = 3;

    private final Teaching teaching;
    private final Node window;
    private final Region ring = styled(new Region(), "spotlight");

    /** A grid is scrolled into view at each step, and again when it grows. */
    private long revealedHeight;

    public Spotlight(Teaching teaching, Node window) {
        this.teaching = teaching;
        this.window = window;
        setMouseTransparent(true);
        setManaged(false);
        ring.setManaged(false);
        ring.setVisible(false);
        getChildren().add(ring);
        teaching.place().subscribe(() -> revealedHeight = 0);
        sceneProperty().subscribe((before, scene) -> scene.addPostLayoutPulseListener(this::follow));
    }

    private void follow() {
        Optional<Bounds> target =
                teaching.place().get().flatMap(place -> find(place.page().setup()));
        ring.setVisible(target.isPresent());
        target.ifPresent(box -> ring.resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()));
    }

    private Optional<Bounds> find(LessonFile.Setup setup) {
        return switch (setup.mark()) {
            case NOTHING -> Optional.empty();
            case PANES -> around(".panes", 0);
            case SCORES -> around(".scoreboard", 0);
            case CLOCK -> around(".clock, .slot", AIR);
            case TIMELINE -> around(".timeline", 0);
            case DOCK -> around(".dock", 0);
            case PANEL -> around(".inspector, .study", 0);
            case T_FRAME -> grid("t-frame", setup);
            case HISTORY -> grid("History", setup);
            case S_FRAME_SENT -> grid("s-frame sent", setup);
            case S_FRAME_RECEIVED -> grid("s-frame received", setup);
        };
    }

    private Optional<Bounds> around(String selectors, double air) {
        return Stream.of(selectors.split(", ", -1))
                .flatMap(selector -> window.lookupAll(selector).stream())
                .map(node -> node.localToScene(node.getLayoutBounds()))
                .reduce(Spotlight::union)
                .map(box -> grown(box, air));
    }

    private Optional<Bounds> grid(String title, LessonFile.Setup setup) {
        return GridFinder.find(window, title, setup.row() - 1, setup.slot() - 1).flatMap(found -> {
            if (Math.round(found.card().getHeight()) != revealedHeight) {
                revealedHeight = Math.round(found.card().getHeight());
                Platform.runLater(() -> Controls.reveal(found.scroller(), found.card()));
            }
            Bounds room = found.scroller().localToScene(found.scroller().getLayoutBounds());
            Bounds box = grown(found.cells(), AIR);
            double top = Math.max(room.getMinY(), box.getMinY());
            double height = Math.min(room.getMaxY(), box.getMaxY()) - top;
            return height > 2 * AIR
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

    private static Bounds grown(Bounds box, double air) {
        return new BoundingBox(
                box.getMinX() - air, box.getMinY() - air, box.getWidth() + 2 * air, box.getHeight() + 2 * air);
    }
}
