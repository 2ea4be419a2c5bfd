package org.dtnexplorer.ui.controls;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.control.ComboBox;
import org.dtnexplorer.routing.StateView;

/** A combo box that reports only the user's selections, not those made by the program. */
public final class Picker extends ComboBox<String> {
    private boolean updating;

    /** {@code onPick} receives the selected index. */
    public Picker(String name, IntConsumer onPick) {
        setAccessibleText(name);
        getSelectionModel().selectedIndexProperty().addListener((value, before, index) -> {
            if (!updating && index.intValue() >= 0) {
                onPick.accept(index.intValue());
            }
        });
    }

    public static Picker small(String name, IntConsumer onPick) {
        return Controls.styled(new Picker(name, onPick), "small");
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
