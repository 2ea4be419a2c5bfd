package org.dtnexplorer.ui.controls;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.control.ComboBox;
import org.dtnexplorer.routing.StateView;

/** A list of names to choose from, which tells the user's choices from the program's. */
public final class Picker extends ComboBox<String> {
    private boolean updating;

    /** {@code onPick} gets the place in the list. */
    public Picker(String name, IntConsumer onPick) {
        setAccessibleText(name);
        getSelectionModel().selectedIndexProperty().addListener((value, before, index) -> {
            if (!updating && index.intValue() >= 0) {
                onPick.accept(index.intValue());
            }
        });
    }

    /** An index of -1 chooses none. */
    public void display(List<String> names, int index) {
        updating = true;
        if (!getItems().equals(names)) {
            getItems().setAll(names);
        }
        getSelectionModel().select(index);
        updating = false;
    }

    public void display(StateView.Chooser chooser) {
        display(
                chooser.options().stream().map(StateView.Option::name).toList(),
                chooser.options().stream().map(StateView.Option::value).toList().indexOf(chooser.chosen()));
    }
}
