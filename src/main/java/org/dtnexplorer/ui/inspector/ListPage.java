package org.dtnexplorer.ui.inspector;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.ui.controls.Controls;

/** A page with a line of summary above a list. */
abstract class ListPage<T> implements NodePage {
    final CardContext context;
    private final Label summary = Controls.paragraph("", "muted");
    private final ListView<T> list = new ListView<>();
    private final VBox content = Controls.styled(new VBox(summary, list), "page");

    ListPage(CardContext context) {
        this.context = context;
        VBox.setVgrow(list, Priority.ALWAYS);
        summary.setLabelFor(list);
        list.setCellFactory(owner -> new ListCell<>() {
            @Override
            protected void updateItem(T item, boolean empty) {
                super.updateItem(item, empty);
                setGraphic(empty ? null : fitted(row(item)));
            }

            private Region fitted(Region row) {
                row.prefWidthProperty().bind(list.widthProperty().subtract(24));
                return row;
            }
        });
        list.setOnKeyPressed(event -> {
            T chosen = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && chosen != null) {
                context.explorer().selection.packet.set(Optional.of(packetOf(chosen)));
            }
        });
    }

    abstract Region row(T item);

    abstract Packet packetOf(T item);

    final void fill(String text, List<T> items) {
        summary.setText(text);
        if (!list.getItems().equals(items)) {
            list.getItems().setAll(items);
        }
    }

    @Override
    public final Node content() {
        return content;
    }
}
