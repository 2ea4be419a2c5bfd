package org.dtnexplorer.ui.forms;

import static org.dtnexplorer.ui.controls.Controls.appendRow;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.vbox;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.ui.dialog.Dialogs;
import org.dtnexplorer.ui.dialog.Messages;
import org.dtnexplorer.ui.model.ScenarioChanger;

/** Edits a form. It stays open, and marks the invalid field, until the change is accepted. */
public final class FormDialog {
    private final List<FieldInput> inputs = new ArrayList<>();
    private final Label problem = paragraph("", "problem");

    private FormDialog(Dialogs dialogs, ScenarioChanger changer, Form form) {
        GridPane table = styled(new GridPane(), "form");
        for (Form.Field field : form.fields()) {
            FieldInput input = new FieldInput(field);
            inputs.add(input);
            appendRow(
                    table, noShrink(input.name), input.control, paragraph(field.help(), "muted", "small-text", "help"));
        }
        Button cancel = new Button("Cancel");
        Button apply = new Button("Apply");
        VBox body = vbox("form-page", paragraph(form.summary()), table, problem);
        Runnable close = dialogs.open(form.title(), body, inputs.get(0).control, cancel, apply);
        cancel.setOnAction(event -> changer.cancel());
        apply.setOnAction(event -> {
            Map<String, String> changed = changedValues();
            changer.change(form.target(), document -> form.apply(document, changed), close, this::showError);
        });
    }

    public static void open(Dialogs dialogs, ScenarioChanger changer, Form form) {
        new FormDialog(dialogs, changer, form);
    }

    private Map<String, String> changedValues() {
        Map<String, String> changed = new LinkedHashMap<>();
        inputs.forEach(input ->
                input.editedValue().ifPresent(value -> changed.put(input.field().key(), value)));
        return changed;
    }

    private void showError(Throwable failure) {
        problem.setText(Messages.textOf(failure));
        inputs.forEach(input -> input.setInvalid(false));
        if (failure instanceof InputException error) {
            String key = error.key().orElse("").replaceFirst("(\\[\\d+])+$|\\.m(in|ax)$", "");
            if (key.startsWith("faults[") || key.startsWith("traffic.extra[")) {
                problem.setText(
                        "A fault or a fork's change would no longer fit; remove the fork, or the fault under All grids > Repair. Its key \""
                                + key.substring(key.lastIndexOf('.') + 1) + "\": " + error.problem());
            }
            inputs.stream().filter(input -> input.field().key().equals(key)).forEach(input -> {
                input.setInvalid(true);
                input.control.requestFocus();
                problem.setText(input.field().label() + ": " + error.problem());
            });
        }
    }
}
