package org.dtnexplorer.ui.forms;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.dtnexplorer.ui.controls.Picker;

/** The control for one field of a form: a line of text, or a list if it has choices. */
public final class FieldInput {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    public final Control control;
    public final Label name;
    private Form.Field field;
    private boolean updating;

    public FieldInput(Form.Field first) {
        field = first;
        control = styled(
                first.choices().isEmpty() ? new TextField() : new Picker(first.label(), index -> {}), "small", "input");
        control.setId(first.key().replaceAll("\\W+", "-"));
        name = label(first.label());
        name.setLabelFor(control);
        updateControl(first);
    }

    public Form.Field field() {
        return field;
    }

    /** Keeps the text that the user is typing, unless the field's value has changed. */
    public void display(Form.Field next) {
        if (!next.value().equals(field.value()) || !control.isFocused()) {
            updateControl(next);
        }
        field = next;
    }

    private void updateControl(Form.Field next) {
        updating = true;
        if (control instanceof TextField text) {
            text.setPromptText(next.defaultValue());
            if (!text.getText().equals(next.value())) {
                text.setText(next.value());
            }
        } else if (control instanceof Picker picker) {
            picker.display(
                    next.choices(), next.choices().indexOf(next.effectiveValue().toLowerCase(Locale.ROOT)));
        }
        updating = false;
    }

    /** Empty if the user has not changed the value. */
    public Optional<String> editedValue() {
        return control instanceof TextField text
                ? Optional.of(text.getText()).filter(typed -> !typed.equals(field.value()))
                : Optional.ofNullable(((Picker) control).getValue())
                        .filter(chosen -> !chosen.equalsIgnoreCase(field.effectiveValue()));
    }

    /** Passes an edited value to {@code action} on Enter, on a selection, or on loss of focus. */
    public void onCommit(Consumer<String> action) {
        Runnable commit = () -> editedValue().filter(any -> !updating).ifPresent(action);
        control.addEventHandler(ActionEvent.ACTION, event -> commit.run());
        control.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
    }

    public void setInvalid(boolean invalid) {
        control.pseudoClassStateChanged(DANGER, invalid);
    }
}
