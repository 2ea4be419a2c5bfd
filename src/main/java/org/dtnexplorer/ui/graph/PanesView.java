package org.dtnexplorer.ui.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.study.StudyQuery;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.model.ViewState;

/** One to four panes, on one clock and one camera. */
public final class PanesView extends VBox {
    private static final double HEADER_HEIGHT = 50;

    private final GridPane grid = Controls.styled(new GridPane(), "panes");
    private final List<ProtocolPane> panes = new ArrayList<>();
    private final Selection selection;

    /** All panes, or only the one that is being studied. */
    private List<ProtocolPane> shown = List.of();

    public PanesView(
            CurrentComparison current,
            Selection selection,
            PlaybackViewModel playback,
            ViewState viewState,
            BiFunction<Comparison, Integer, ProtocolPane> newPane) {
        this.selection = selection;
        selection.studyQuery().map(query -> query.map(StudyQuery::pane)).subscribe((before, after) -> arrange());
        getChildren().add(Controls.growing(grid));
        selection.link().subscribe(link -> shown.forEach(ProtocolPane::repaint));
        current.subscribe(comparison -> {
            panes.clear();
            for (int pane = 0; pane < comparison.protocols().size(); pane++) {
                panes.add(newPane.apply(comparison, pane));
                panes.get(pane).setPresenting(viewState.presenting().get());
            }
            arrange();
        });
        playback.onSnapshot(snapshot -> {
            shown.forEach(pane -> pane.display(snapshot));
            int lines =
                    shown.stream().mapToInt(ProtocolPane::captionLines).max().orElse(0);
            shown.forEach(pane -> pane.reserveCaptionLines(lines));
        });
        grid.layoutBoundsProperty().map(PanesView::fitsBetterInRow).subscribe(low -> Platform.runLater(this::arrange));
        viewState.presenting().subscribe(on -> panes.forEach(pane -> pane.setPresenting(on)));
        viewState.camera().subscribe(camera -> shown.forEach(ProtocolPane::repaint));
        selection.pane().subscribe(pane -> markInspected());
        selection.node().subscribe(node -> markInspected());
    }

    private void markInspected() {
        boolean marked = shown.size() > 1 && selection.node().get().isPresent();
        for (int pane = 0; pane < panes.size(); pane++) {
            panes.get(pane).setInspected(marked && selection.pane().get() == pane);
        }
    }

    /** Whether four panes give larger graphs in a row than two by two. */
    private static boolean fitsBetterInRow(Bounds room) {
        return room.getWidth() / 4 > room.getHeight() / 2 - HEADER_HEIGHT;
    }

    private void arrange() {
        int studied = selection.studyQuery().get().map(StudyQuery::pane).orElse(panes.size());
        shown = studied < panes.size() ? List.of(panes.get(studied)) : List.copyOf(panes);
        markInspected();
        int columns = shown.size() == 4 && !fitsBetterInRow(grid.getLayoutBounds()) ? 2 : shown.size();
        int rows = shown.size() / columns;
        grid.getChildren().clear();
        Controls.divideEvenly(grid, columns, rows);
        for (int pane = 0; pane < shown.size(); pane++) {
            grid.add(shown.get(pane), pane % columns, pane / columns);
        }
    }
}
