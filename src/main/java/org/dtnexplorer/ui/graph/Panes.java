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
import org.dtnexplorer.study.Question;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.paint.Drawing;
import org.dtnexplorer.ui.paint.Palette;

/** One to four panes, on one clock and one camera, with their legend. */
public final class Panes extends VBox {
    private static final double HEADER_HEIGHT = 50;

    private static final double HEIGHT_FOR_LEGEND = 320;
    private final GridPane grid = Controls.styled(new GridPane(), "panes");
    private final List<ProtocolPane> panes = new ArrayList<>();
    private final Selection selection;

    /** All panes, or only the one that is being studied. */
    private List<ProtocolPane> shown = List.of();

    public Panes(Explorer explorer, Palette palette, PaneActions actions) {
        selection = explorer.selection;
        VBox.setVgrow(grid, Priority.ALWAYS);
        selection.question.map(question -> question.map(Question::pane)).subscribe((before, after) -> arrange());
        Drawing legend = new Drawing(palette, "legend") {
            @Override
            protected void paint(Surface surface) {
                LegendPainter.paint(surface);
            }
        };
        getChildren().addAll(grid, legend);
        // Hide the legend when there is little height, to leave more for the graphs.
        heightProperty()
                .map(height -> height.doubleValue() >= HEIGHT_FOR_LEGEND)
                .subscribe(roomy -> Platform.runLater(() -> Controls.show(legend, roomy)));
        selection.link.subscribe(link -> shown.forEach(ProtocolPane::repaint));
        explorer.onOpened(opened -> {
            panes.clear();
            for (int pane = 0; pane < opened.shown().size(); pane++) {
                panes.add(new ProtocolPane(explorer, palette, pane, actions));
            }
            arrange();
            markInspected();
        });
        explorer.onMoment(moment -> {
            shown.forEach(pane -> pane.display(moment));
            boolean captioned = shown.stream().anyMatch(ProtocolPane::hasCaption);
            shown.forEach(pane -> pane.keepRoomForCaption(captioned));
        });
        grid.layoutBoundsProperty().map(Panes::isLow).subscribe(low -> Platform.runLater(this::arrange));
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
    private static boolean isLow(Bounds room) {
        return room.getWidth() / 4 > room.getHeight() / 2 - HEADER_HEIGHT;
    }

    private void arrange() {
        shown = selection
                .question
                .get()
                .map(Question::pane)
                .filter(pane -> pane < panes.size())
                .map(pane -> List.of(panes.get(pane)))
                .orElse(List.copyOf(panes));
        markInspected();
        int columns = shown.size() == 4 && !isLow(grid.getLayoutBounds()) ? 2 : shown.size();
        int rows = shown.size() / columns;
        grid.getChildren().clear();
        Controls.shareEvenly(grid, columns, rows);
        for (int pane = 0; pane < shown.size(); pane++) {
            grid.add(shown.get(pane), pane % columns, pane / columns);
        }
    }
}
