package org.dtnexplorer.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.util.Duration;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.render.AllGridsPicture;
import org.dtnexplorer.render.CardWall;
import org.dtnexplorer.study.StudyQuery;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.study.StudyStep;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.model.StudyViewModel;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;

/** The cards. A click selects a node, and the pointer reads a cell. */
final class AllGridsCanvas extends CanvasView {
    private static final double TRAVEL_MILLIS = 500;

    final ScrollBar scrollBar = new ScrollBar();

    private final PlaybackViewModel playback;
    private final StudyViewModel study;
    private final DoubleProperty travelled = new SimpleDoubleProperty(1);
    private final Timeline travel = new Timeline(
            new KeyFrame(Duration.ZERO, new KeyValue(travelled, 0)),
            new KeyFrame(Duration.millis(TRAVEL_MILLIS), new KeyValue(travelled, 1, Interpolator.EASE_OUT)));
    private AllGridsPicture picture;
    private Optional<CardWall> wall = Optional.empty();

    AllGridsCanvas(
            CurrentComparison current,
            Selection selection,
            PlaybackViewModel playback,
            StudyViewModel study,
            Palette palette) {
        super(palette, "all-grids");
        this.playback = playback;
        this.study = study;
        picture = new AllGridsPicture(current.comparison());
        current.subscribe(comparison -> picture = new AllGridsPicture(comparison));
        scrollBar.setOrientation(Orientation.VERTICAL);
        scrollBar.setAccessibleText("Rows of nodes");
        Controls.setShown(scrollBar, false);
        scrollBar.valueProperty().subscribe(() -> {
            requestCards();
            repaint();
        });
        setOnScroll(event -> scrollBar.setValue(
                Math.max(0, Math.min(scrollBar.getMax(), topRow() - Math.signum(event.getDeltaY())))));
        setOnMouseClicked(event -> picture.nodeAt(event.getX(), event.getY()).ifPresent(node -> {
            if (selection.node().get().equals(OptionalInt.of(node))) {
                selection.clearNode();
            } else {
                selection.selectNode(node);
            }
        }));
        Controls.pointerTooltip(this, event -> picture.meaningAt(event.getX(), event.getY()));
        travelled.subscribe(this::repaint);
        study.position().subscribe((before, after) -> {
            if (!titles(after).isEmpty() && !titles(after).equals(titles(before))) {
                travelled.set(0);
                travel.playFromStart();
            }
            repaint();
        });
        playback.onFinalSnapshot(snapshot -> repaint());
    }

    private static List<String> titles(Optional<StudyViewModel.Position> position) {
        return position.stream()
                .flatMap(now -> now.step().messages().stream())
                .map(StudyStep.LinkMessage::title)
                .toList();
    }

    private int topRow() {
        return (int) Math.round(scrollBar.getValue());
    }

    @Override
    protected void paint(Surface surface) {
        playback.snapshot().get().ifPresent(snapshot -> {
            if (snapshot.studyResult().orElse(null) instanceof StudyResult.AllGrids grids) {
                Optional<StudyStep> step = study.position()
                        .get()
                        .filter(now -> grids.steps().isPresent())
                        .map(StudyViewModel.Position::step);
                picture.paint(
                        surface,
                        snapshot,
                        step,
                        playback.playing().get() ? grids.progress() : travelled.get(),
                        topRow());
            }
        });
        if (!wall.equals(picture.wall())) {
            wall = picture.wall();
            // Painting can be part of a layout pass, in which the scroll bar must not appear.
            Platform.runLater(this::fitScrollBar);
        }
    }

    private void fitScrollBar() {
        int last = wall.map(CardWall::lastTopRow).orElse(0);
        Controls.setShown(scrollBar, last > 0);
        scrollBar.setMax(last);
        scrollBar.setValue(Math.min(last, scrollBar.getValue()));
        wall.ifPresent(shown -> {
            scrollBar.setVisibleAmount((double) last * shown.rowsInView() / shown.rows());
            scrollBar.setBlockIncrement(shown.rowsInView());
        });
        requestCards();
    }

    private void requestCards() {
        study.setNodesInView(
                wall.map(shown -> shown.firstNode(topRow())).orElse(0),
                wall.map(CardWall::nodesInView).orElse(StudyQuery.FEW_NODES));
    }
}
