package org.dtnexplorer.ui.graph;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.render.LegendPainter;
import org.dtnexplorer.study.StudyQuery;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;

/** One to four panes, on one clock and one camera, with their legend. */
public final class PanesView extends VBox {
    private static final double HEADER_HEIGHT = 50;

    private static final double HEIGHT_FOR_LEGEND = 320;
    private final GridPane grid = Controls.styled(new GridPane(), "panes");
    private final List<ProtocolPane> panes = new ArrayList<>();
    private final Selection selection;

    /** All panes, or only the one that is being studied. */
    private List<ProtocolPane> shown = List.of();

    public PanesView(Explorer explorer, Palette palette, PaneActions actions) {
        selection = explorer.selection;
        VBox.setVgrow(grid, Priority.ALWAYS);
        selection.studyQuery.map(query -> query.map(StudyQuery::pane)).subscribe((before, after) -> arrange());
        CanvasView legend = new CanvasView(palette, "legend") {
            @Override
            protected void paint(Surface surface) {
                LegendPainter.paint(surface);
            }
        };
        getChildren().addAll(grid, legend);
        // Hide the legend when there is little height, to leave more for the graphs.
        heightProperty()
                .map(height -> height.doubleValue() >= HEIGHT_FOR_LEGEND)
                .subscribe(roomy -> Platform.runLater(() -> Controls.setShown(legend, roomy)));
        selection.link.subscribe(link -> shown.forEach(ProtocolPane::repaint));
        explorer.onOpened(comparison -> {
            panes.clear();
            for (int pane = 0; pane < comparison.protocols().size(); pane++) {
                panes.add(new ProtocolPane(explorer, palette, pane, actions));
            }
            arrange();
            markInspected();
        });
        explorer.onSnapshot(snapshot -> {
            shown.forEach(pane -> pane.display(snapshot));
            boolean captioned = shown.stream().anyMatch(ProtocolPane::hasCaption);
            shown.forEach(pane -> pane.reserveCaptionSpace(captioned));
        });
        grid.layoutBoundsProperty().map(PanesView::fitsBetterInRow).subscribe(low -> Platform.runLater(this::arrange));
        explorer.presenting.subscribe(on -> panes.forEach(ProtocolPane::arrangeScore));
        explorer.camera.subscribe(camera -> shown.forEach(ProtocolPane::repaint));
        explorer.selection.pane.subscribe(pane -> markInspected());
        explorer.selection.node.subscribe(node -> markInspected());
    }

    private void markInspected() {
        for (int pane = 0; pane < panes.size(); pane++) {
            panes.get(pane)
                    .setInspected(shown.size() > 1 && selection.node.get().isPresent() && selection.pane.get() == pane);
        }
    }

    /** Whether four panes give larger graphs in a row than two by two. */
    private static boolean fitsBetterInRow(Bounds room) {
        return room.getWidth() / 4 > room.getHeight() / 2 - HEADER_HEIGHT;
    }

    private void arrange() {
        shown = selection
                .studyQuery
                .get()
                .map(StudyQuery::pane)
                .filter(pane -> pane < panes.size())
                .map(pane -> List.of(panes.get(pane)))
                .orElse(List.copyOf(panes));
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
