package org.dtnexplorer.ui.edit;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import org.dtnexplorer.scenario.edit.Schedule;
import org.dtnexplorer.ui.model.EditorViewModel;
import org.dtnexplorer.units.Numbers;

/** A schedule as a grid of node pairs by slots. A click on a cell adds or removes a meeting. */
final class MeetingsGrid extends GridPane {
    private static final int MAX_CELLS = 2000;
    private static final PseudoClass SOMETIMES = PseudoClass.getPseudoClass("sometimes");

    private final EditorViewModel editor;
    private final Map<PairSlot, ToggleButton> cells = new HashMap<>();
    private List<Object> shape = List.of();

    private record PairSlot(String a, String b, int slot) {}

    MeetingsGrid(EditorViewModel editor) {
        this.editor = editor;
        getStyleClass().add("meetings");
    }

    void display(Schedule schedule) {
        List<String> nodes = schedule.nodes();
        if (!shape.equals(List.of(nodes, schedule.columns()))) {
            shape = List.of(nodes, schedule.columns());
            build(nodes, schedule.columns());
        }
        cells.forEach((cell, button) -> {
            Schedule.Recurrence state = schedule.recurrence(cell.a(), cell.b(), cell.slot());
            button.setSelected(state != Schedule.Recurrence.NEVER);
            button.pseudoClassStateChanged(SOMETIMES, state == Schedule.Recurrence.IN_SOME_FRAMES);
            button.setTooltip(state == Schedule.Recurrence.IN_SOME_FRAMES ? new Tooltip("Only in some frames") : null);
        });
    }

    private void build(List<String> nodes, int slots) {
        getChildren().clear();
        cells.clear();
        if ((long) nodes.size() * (nodes.size() - 1) / 2 * slots > MAX_CELLS) {
            String limit = "the grid takes " + Numbers.count(MAX_CELLS, "cell");
            add(paragraph("This schedule has too many pairs and slots to draw: " + limit + ".", "muted"), 0, 0);
            return;
        }
        add(label("slot", "muted", "small-text"), 0, 0);
        IntStream.rangeClosed(1, slots)
                .forEach(slot -> add(label(String.valueOf(slot), "muted", "small-text", "slot-number"), slot, 0));
        for (int first = 0; first < nodes.size(); first++) {
            for (String second : nodes.subList(first + 1, nodes.size())) {
                int row = getRowCount();
                add(noShrink(label(nodes.get(first) + " – " + second, "pair")), 0, row);
                for (int slot = 1; slot <= slots; slot++) {
                    add(button(new PairSlot(nodes.get(first), second, slot)), slot, row);
                }
            }
        }
    }

    private ToggleButton button(PairSlot cell) {
        ToggleButton button = new ToggleButton();
        button.setAccessibleText(cell.a() + " meets " + cell.b() + " in slot " + cell.slot());
        button.setOnAction(
                event -> editor.edit(document -> new Schedule(document).toggled(cell.a(), cell.b(), cell.slot())));
        cells.put(cell, button);
        return button;
    }
}
