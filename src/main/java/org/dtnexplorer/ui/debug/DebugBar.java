package org.dtnexplorer.ui.debug;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.rigid;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.model.Stops;
import org.dtnexplorer.ui.model.Tool;
import org.dtnexplorer.units.Words;
import org.kordamp.ikonli.feather.Feather;

/** The dock's tabs, and the buttons that go to events, breakpoints and bookmarks. */
public final class DebugBar extends HBox {
    public DebugBar(Explorer explorer) {
        Stops stops = explorer.debugging.stops;
        getStyleClass().addAll("topics", "debug-bar");
        Stream.of(Tool.values()).forEach(tool -> getChildren().add(tab(explorer, tool)));
        Button mark = flat("bookmark", Feather.BOOKMARK, "Mark this moment (B)", stops::toggleBookmark);
        getChildren()
                .addAll(
                        spacer(),
                        stepper("event", "event of the selection", "P", "N", stops::goToEvent, subjects(explorer)),
                        stepper(
                                "breakpoint",
                                "breakpoint",
                                "Shift+F8",
                                "F8",
                                stops::runToBreakpoint,
                                rigid(label("Breakpoint", "muted"))),
                        stepper("bookmark", "bookmark", "Page Up", "Page Down", stops::goToBookmark, mark));
    }

    private static ToggleButton tab(Explorer explorer, Tool tool) {
        ObjectProperty<Optional<Tool>> chosen = explorer.debugging.tool;
        ToggleButton button = rigid(new ToggleButton(tool.title()));
        button.setId("tool-" + Words.of(tool));
        button.setOnAction(event -> explorer.debugging.choose(Optional.of(tool).filter(any -> button.isSelected())));
        Runnable update = () -> button.setSelected(chosen.get().equals(Optional.of(tool))
                && explorer.studying.topic.get().isEmpty());
        chosen.subscribe(now -> update.run());
        explorer.studying.topic.subscribe(update);
        return button;
    }

    private static Picker subjects(Explorer explorer) {
        Selection selection = explorer.selection;
        Picker picker = styled(
                new Picker(
                        "Whose events",
                        at -> selection.subject.set(selection.subjects().get(at))),
                "small");
        picker.setId("subject");
        Runnable update = () -> {
            List<Selection.Subject> subjects = selection.subjects();
            picker.setDisable(subjects.isEmpty());
            picker.display(
                    subjects.isEmpty()
                            ? List.of("No selection")
                            : subjects.stream()
                                    .map(each -> "Events of "
                                            + selection.nameOf(
                                                    each, explorer.opened().get()))
                                    .toList(),
                    Math.max(0, subjects.indexOf(selection.subject.get())));
        };
        Stream.of(selection.node, selection.link, selection.packet, selection.subject)
                .forEach(part -> part.subscribe((before, after) -> update.run()));
        update.run();
        return picker;
    }

    private static HBox stepper(
            String id, String what, String backKey, String forwardKey, Consumer<Boolean> go, Node middle) {
        return styled(
                new HBox(
                        flat(
                                "previous-" + id,
                                Feather.CHEVRON_LEFT,
                                "Back to the previous " + what + " (" + backKey + ")",
                                () -> go.accept(false)),
                        middle,
                        flat(
                                "next-" + id,
                                Feather.CHEVRON_RIGHT,
                                "Forward to the next " + what + " (" + forwardKey + ")",
                                () -> go.accept(true))),
                "hopper");
    }

    private static Button flat(String id, Feather icon, String name, Runnable action) {
        Button button = styled(iconButton(icon, name, action), "flat");
        button.setId(id);
        return button;
    }
}
