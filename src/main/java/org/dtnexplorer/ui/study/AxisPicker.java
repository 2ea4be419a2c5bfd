package org.dtnexplorer.ui.study;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.HBox;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.units.Keywords;

/** Chooses the peer or the destination, among those that the selected router offers. */
final class AxisPicker extends HBox {
    private final StateView.Axis axis;
    private final Picker picker;
    private List<StateView.Option> options = List.of();

    AxisPicker(Selection selection, StateView.Axis axis) {
        this.axis = axis;
        String name = StringUtils.capitalize(Keywords.of(axis));
        picker = Picker.small(
                name, index -> selection.setFocus(axis, options.get(index).value()));
        getStyleClass().add("entry");
        getChildren().addAll(Controls.noShrink(Controls.label(name, "muted")), Controls.noShrink(picker));
    }

    static int chosen(List<StateView> state, StateView.Axis axis, int fallback) {
        return chooser(state, axis).map(StateView.Chooser::chosen).orElse(fallback);
    }

    private static Optional<StateView.Chooser> chooser(List<StateView> state, StateView.Axis axis) {
        return state.stream()
                .filter(StateView.Chooser.class::isInstance)
                .map(StateView.Chooser.class::cast)
                .filter(chooser -> chooser.axis() == axis)
                .findFirst();
    }

    void display(List<StateView> state, boolean wanted) {
        Optional<StateView.Chooser> found = chooser(state, axis);
        Controls.setShown(this, wanted && found.isPresent());
        found.ifPresent(chooser -> {
            options = chooser.options();
            picker.display(chooser);
        });
    }
}
