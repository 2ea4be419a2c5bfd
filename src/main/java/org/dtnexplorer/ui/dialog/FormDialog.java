package org.dtnexplorer.ui.dialog;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.rigid;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.trace.InputException;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Form;

/** Edits a form. It stays open, with the mistake shown at its field, until the change has been accepted. */
public final class FormDialog {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final List<Line> lines = new ArrayList<>();
    private final Label problem = paragraph("", "problem");

    private record Line(Form.Field field, Control input, Supplier<String> value) {}

    private FormDialog(Dialogs dialogs, Explorer explorer, Form form) {
        GridPane table = styled(new GridPane(), "form");
        for (Form.Field field : form.fields()) {
            Line line = line(field);
            line.input().setId(field.key().replaceAll("\\W+", "-"));
            Label label = rigid(label(field.label()));
            label.setLabelFor(line.input());
            lines.add(line);
            table.addRow(
                    table.getRowCount(),
                    label,
                    styled(line.input(), "small", "input"),
                    paragraph(field.help(), "muted", "small-text", "help"));
        }
        Button cancel = new Button("Cancel");
        Button apply = new Button("Apply");
        VBox body = styled(new VBox(paragraph(form.summary()), table, problem), "form-page");
        Dialogs.Handle dialog = dialogs.open(form.title(), body, lines.get(0).input(), cancel, apply);
        cancel.setOnAction(event -> {
            explorer.cancelLoading();
            dialog.close();
        });
        apply.setOnAction(event -> {
            Map<String, String> changed = changedValues();
            explorer.change(form.target(), document -> form.apply(document, changed), dialog::close, this::refuse);
        });
    }

    public static void open(Dialogs dialogs, Explorer explorer, Form form) {
        new FormDialog(dialogs, explorer, form);
    }

    private static Line line(Form.Field field) {
        if (field.choices().isEmpty()) {
            TextField text = new TextField(field.written());
            text.setPromptText(field.fallback());
            return new Line(field, text, text::getText);
        }
        ComboBox<String> choice = new ComboBox<>(FXCollections.observableArrayList(field.choices()));
        choice.setValue(field.inUse());
        return new Line(
                field, choice, () -> choice.getValue().equals(field.inUse()) ? field.written() : choice.getValue());
    }

    private Map<String, String> changedValues() {
        Map<String, String> changed = new LinkedHashMap<>();
        for (Line line : lines) {
            if (!line.value().get().equals(line.field().written())) {
                changed.put(line.field().key(), line.value().get());
            }
        }
        return changed;
    }

    private void refuse(Throwable failure) {
        problem.setText(Messages.textOf(failure));
        lines.forEach(line -> line.input().pseudoClassStateChanged(DANGER, false));
        if (failure instanceof InputException mistake) {
            String key = mistake.key().orElse("").replaceFirst("(\\[\\d+])+$|\\.m(in|ax)$", "");
            if (key.startsWith("faults[") || key.startsWith("traffic.extra[")) {
                problem.setText(
                        "A fault or a fork's change would no longer fit; remove the fork, or the fault under Study > Repair. Its key \""
                                + key.substring(key.lastIndexOf('.') + 1) + "\": " + mistake.problem());
            }
            lines.stream().filter(line -> line.field().key().equals(key)).forEach(line -> {
                line.input().pseudoClassStateChanged(DANGER, true);
                line.input().requestFocus();
                problem.setText(line.field().label() + ": " + mistake.problem());
            });
        }
    }
}
