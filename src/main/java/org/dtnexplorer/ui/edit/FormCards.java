package org.dtnexplorer.ui.edit;

import static org.dtnexplorer.ui.controls.Controls.card;
import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.row;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.forms.FieldInput;
import org.dtnexplorer.ui.model.EditorViewModel;
import org.kordamp.ikonli.feather.Feather;

/** A column of forms. Each field is applied when it loses the focus, and shows its own error. */
final class FormCards extends VBox {
    private final EditorViewModel editor;
    private final List<FieldRow> rows = new ArrayList<>();
    private final List<Label> titles = new ArrayList<>();
    private List<FormTab.Card> cards = List.of();

    private record FieldRow(FieldInput input, Label message) {}

    FormCards(EditorViewModel editor) {
        this.editor = editor;
        getStyleClass().add("edit-cards");
        editor.error().subscribe(problem -> markError());
    }

    private static List<FormTab.Input> inputsOf(List<FormTab.Card> cards) {
        return cards.stream().flatMap(card -> card.inputs().stream()).toList();
    }

    private static List<Object> shapeOf(List<FormTab.Card> cards) {
        return inputsOf(cards).stream()
                .<Object>map(input -> List.of(input.field().key(), input.field().choices()))
                .toList();
    }

    /** Reuses the controls while the fields are the same, so that the focus is not lost. */
    void display(List<FormTab.Card> next) {
        boolean rebuilt = !shapeOf(next).equals(shapeOf(cards));
        cards = next;
        if (rebuilt) {
            rows.clear();
            titles.clear();
            getChildren().clear();
            IntStream.range(0, next.size()).mapToObj(this::buildCard).forEach(getChildren()::add);
        }
        List<FormTab.Input> inputs = inputsOf(next);
        IntStream.range(0, rows.size())
                .forEach(at -> rows.get(at).input().display(inputs.get(at).field()));
        IntStream.range(0, titles.size())
                .forEach(at -> titles.get(at).setText(next.get(at).title()));
        markError();
    }

    private Node buildCard(int index) {
        FormTab.Card card = cards.get(index);
        Label title = label("", "card-title");
        titles.add(title);
        HBox header = styled(row(title, spacer()), "edit-card-header");
        if (card.removal().isPresent()) {
            Runnable remove = () -> cards.get(index).removal().ifPresent(editor::edit);
            header.getChildren()
                    .add(iconButton(Feather.TRASH_2, "Remove " + card.title(), remove, "flat", "small", "remove"));
        }
        GridPane table = styled(new GridPane(), "edit-form");
        for (FormTab.Input each : card.inputs()) {
            FieldInput input = new FieldInput(each.field());
            input.onCommit(text -> {
                // A replaced control still gets a focus-lost event; ignore it.
                if (rows.stream().anyMatch(row -> row.input().equals(input))) {
                    editor.edit(document -> each.write().apply(document, text));
                }
            });
            Label note = paragraph("", "small-text", "note");
            if (!each.field().help().isEmpty()) {
                input.name.setTooltip(Controls.tooltip(each.field().help()));
                input.control.setTooltip(input.name.getTooltip());
                input.control.setAccessibleHelp(each.field().help());
            }
            input.name.setWrapText(true);
            input.name.setMinHeight(USE_PREF_SIZE);
            GridPane.setHgrow(input.control, Priority.ALWAYS);
            rows.add(new FieldRow(input, note));
            int gridRow = 2 * table.getChildren().size() / 3;
            table.addRow(gridRow, styled(input.name, "field-name"), input.control);
            table.add(note, 0, gridRow + 1, 2, 1);
        }
        return card(header, table);
    }

    boolean hasError() {
        return rows.stream().anyMatch(row -> row.message().isVisible());
    }

    private void markError() {
        Optional<InputException> error = editor.inputError();
        List<FormTab.Input> inputs = inputsOf(cards);
        for (int at = 0; at < rows.size(); at++) {
            boolean wrong = error.flatMap(InputException::key)
                    .filter(inputs.get(at)::owns)
                    .isPresent();
            FieldRow row = rows.get(at);
            row.input().setInvalid(wrong);
            row.message()
                    .setText(wrong ? StringUtils.capitalize(error.orElseThrow().problem()) + "." : "");
            Controls.setShown(row.message(), wrong);
        }
    }
}
