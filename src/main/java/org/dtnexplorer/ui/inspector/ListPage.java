package org.dtnexplorer.ui.inspector;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.dtnexplorer.ui.controls.Controls;

/** A page with a line of summary above a list. */
abstract class ListPage<T> extends NodePage {
    private final Label summary = Controls.paragraph("", "muted");
    private final ListView<T> list = new ListView<>();

    /** {@code onOpen} is called when Enter is pressed on a row. */
    ListPage(Consumer<T> onOpen) {
        getStyleClass().add("page");
        getChildren().addAll(summary, Controls.growing(list));
        summary.setLabelFor(list);
        list.setCellFactory(owner -> new ListCell<>() {
            @Override
            protected void updateItem(T item, boolean empty) {
                super.updateItem(item, empty);
                setGraphic(empty ? null : fitted(rowOf(item)));
            }

            private Region fitted(Region row) {
                row.prefWidthProperty().bind(list.widthProperty().subtract(24));
                return row;
            }
        });
        list.setOnKeyPressed(event -> {
            T chosen = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && chosen != null) {
                onOpen.accept(chosen);
            }
        });
    }

    abstract Region rowOf(T item);

    final void fill(String text, List<T> items) {
        summary.setText(text);
        if (!list.getItems().equals(items)) {
            list.getItems().setAll(items);
        }
    }
}
