package org.dtnexplorer.ui.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.paint.Palette;

/** One to four panes, on one clock and one camera, with their legend. */
public final class Panes extends VBox {
    private static final double HEADER_HEIGHT = 50;

    private final GridPane grid = Controls.styled(new GridPane(), "panes");
    private final List<ProtocolPane> panes = new ArrayList<>();

    /** {@code tune} opens the settings of a pane's protocol. */
    public Panes(Explorer explorer, Palette palette, IntConsumer tune) {
        VBox.setVgrow(grid, Priority.ALWAYS);
        getChildren().addAll(grid, new Legend(palette));
        explorer.onOpened(opened -> {
            panes.clear();
            for (int pane = 0; pane < opened.shown().size(); pane++) {
                panes.add(new ProtocolPane(explorer, palette, pane, tune));
            }
            arrange();
            markInspected(explorer.selection);
        });
        explorer.onMoment(moment -> {
            panes.forEach(pane -> pane.display(moment));
            boolean captioned = panes.stream().anyMatch(ProtocolPane::hasCaption);
            panes.forEach(pane -> pane.keepRoomForCaption(captioned));
        });
        grid.layoutBoundsProperty().map(Panes::isLow).subscribe(low -> Platform.runLater(this::arrange));
        explorer.camera.subscribe(camera -> panes.forEach(ProtocolPane::repaint));
        explorer.selection.pane.subscribe(pane -> markInspected(explorer.selection));
        explorer.selection.node.subscribe(node -> markInspected(explorer.selection));
    }

    private void markInspected(Selection selection) {
        for (int pane = 0; pane < panes.size(); pane++) {
            panes.get(pane)
                    .setInspected(panes.size() > 1 && selection.node.get().isPresent() && selection.pane.get() == pane);
        }
    }

    /** Whether four panes give larger graphs in a row than two by two. */
    private static boolean isLow(Bounds room) {
        return room.getWidth() / 4 > room.getHeight() / 2 - HEADER_HEIGHT;
    }

    private void arrange() {
        int columns = panes.size() == 4 && !isLow(grid.getLayoutBounds()) ? 2 : panes.size();
        int rows = panes.size() / columns;
        grid.getChildren().clear();
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(100.0 / columns);
        grid.getColumnConstraints().setAll(Collections.nCopies(columns, column));
        RowConstraints row = new RowConstraints();
        row.setPercentHeight(100.0 / rows);
        grid.getRowConstraints().setAll(Collections.nCopies(rows, row));
        for (int pane = 0; pane < panes.size(); pane++) {
            grid.add(panes.get(pane), pane % columns, pane / columns);
        }
    }
}
