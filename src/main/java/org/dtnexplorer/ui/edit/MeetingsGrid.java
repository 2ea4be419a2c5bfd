package org.dtnexplorer.ui.edit;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.rigid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import org.dtnexplorer.scenario.edit.Schedule;
import org.dtnexplorer.ui.model.Editing;
import org.dtnexplorer.units.Numbers;

/** A schedule as a grid of node pairs by slots. A click on a cell adds or removes a meeting. */
final class MeetingsGrid extends GridPane {
    private static final int MOST_CELLS = 2000;
    private static final PseudoClass SOMETIMES = PseudoClass.getPseudoClass("sometimes");

    private final Editing editing;
    private final Map<Cell, ToggleButton> cells = new HashMap<>();
    private List<Object> shape = List.of();

    private record Cell(String a, String b, int slot) {}

    MeetingsGrid(Editing editing) {
        this.editing = editing;
        getStyleClass().add("meetings");
    }

    void display(Schedule schedule) {
        List<String> nodes = schedule.nodes();
        if (!shape.equals(List.of(nodes, schedule.columns()))) {
            shape = List.of(nodes, schedule.columns());
            build(nodes, schedule.columns());
        }
        cells.forEach((cell, button) -> {
            Schedule.Cell state = schedule.cell(cell.a(), cell.b(), cell.slot());
            button.setSelected(state != Schedule.Cell.NEVER);
            button.pseudoClassStateChanged(SOMETIMES, state == Schedule.Cell.IN_SOME_FRAMES);
            button.setTooltip(state == Schedule.Cell.IN_SOME_FRAMES ? new Tooltip("Only in some frames") : null);
        });
    }

    private void build(List<String> nodes, int slots) {
        getChildren().clear();
        cells.clear();
        if ((long) nodes.size() * (nodes.size() - 1) / 2 * slots > MOST_CELLS) {
            add(
                    paragraph(
                            "This schedule has too many pairs and slots to draw: the grid takes "
                                    + Numbers.count(MOST_CELLS, "cell") + ".",
                            "muted"),
                    0,
                    0);
            return;
        }
        add(label("slot", "muted", "small-text"), 0, 0);
        IntStream.rangeClosed(1, slots)
                .forEach(slot -> add(label(String.valueOf(slot), "muted", "small-text", "slot-number"), slot, 0));
        for (int first = 0; first < nodes.size(); first++) {
            for (String second : nodes.subList(first + 1, nodes.size())) {
                int row = getRowCount();
                add(rigid(label(nodes.get(first) + " – " + second, "pair")), 0, row);
                for (int slot = 1; slot <= slots; slot++) {
                    add(button(new Cell(nodes.get(first), second, slot)), slot, row);
                }
            }
        }
    }

    private ToggleButton button(Cell cell) {
        ToggleButton button = new ToggleButton();
        button.setAccessibleText(cell.a() + " meets " + cell.b() + " in slot " + cell.slot());
        button.setOnAction(
                event -> editing.edit(document -> new Schedule(document).toggled(cell.a(), cell.b(), cell.slot())));
        cells.put(cell, button);
        return button;
    }
}
