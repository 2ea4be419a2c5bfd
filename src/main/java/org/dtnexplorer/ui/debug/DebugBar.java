package org.dtnexplorer.ui.debug;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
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
import org.dtnexplorer.ui.model.BreakpointsViewModel;
import org.dtnexplorer.ui.model.DockTab;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.units.Keywords;
import org.kordamp.ikonli.feather.Feather;

/** The dock's tabs, and the buttons that go to events, breakpoints and bookmarks. */
public final class DebugBar extends HBox {
    public DebugBar(Explorer explorer) {
        BreakpointsViewModel breakpoints = explorer.debugger.breakpoints;
        getStyleClass().addAll("topics", "debug-bar");
        Stream.of(DockTab.values()).forEach(tool -> getChildren().add(tab(explorer, tool)));
        Button mark = flatButton("bookmark", Feather.BOOKMARK, "Mark this moment (B)", breakpoints::toggleBookmark);
        getChildren()
                .addAll(
                        spacer(),
                        stepper(
                                "event",
                                "event of the selection",
                                "P",
                                "N",
                                breakpoints::goToEvent,
                                subjectPicker(explorer)),
                        stepper(
                                "breakpoint",
                                "breakpoint",
                                "Shift+F8",
                                "F8",
                                breakpoints::runToBreakpoint,
                                noShrink(label("Breakpoint", "muted"))),
                        stepper("bookmark", "bookmark", "Page Up", "Page Down", breakpoints::goToBookmark, mark));
    }

    private static ToggleButton tab(Explorer explorer, DockTab tool) {
        ObjectProperty<Optional<DockTab>> chosen = explorer.debugger.tool;
        ToggleButton button = noShrink(new ToggleButton(tool.title()));
        button.setId("tool-" + Keywords.of(tool));
        button.setOnAction(event -> explorer.debugger.showTool(Optional.of(tool).filter(any -> button.isSelected())));
        Runnable update = () -> button.setSelected(chosen.get().equals(Optional.of(tool))
                && explorer.study.topic.get().isEmpty());
        chosen.subscribe(now -> update.run());
        explorer.study.topic.subscribe(update);
        return button;
    }

    private static Picker subjectPicker(Explorer explorer) {
        Selection selection = explorer.selection;
        Picker picker = styled(
                new Picker(
                        "Whose events",
                        at -> selection.activeType.set(selection.selectedTypes().get(at))),
                "small");
        picker.setId("subject");
        Runnable update = () -> {
            List<Selection.ItemType> subjects = selection.selectedTypes();
            picker.setDisable(subjects.isEmpty());
            picker.display(
                    subjects.isEmpty()
                            ? List.of("No selection")
                            : subjects.stream()
                                    .map(each -> "Events of "
                                            + selection.nameOf(
                                                    each, explorer.comparison().get()))
                                    .toList(),
                    Math.max(0, subjects.indexOf(selection.activeType.get())));
        };
        Stream.of(selection.node, selection.link, selection.packet, selection.activeType)
                .forEach(part -> part.subscribe((before, after) -> update.run()));
        update.run();
        return picker;
    }

    private static HBox stepper(
            String id, String what, String backKey, String forwardKey, Consumer<Boolean> go, Node middle) {
        return styled(
                new HBox(
                        flatButton(
                                "previous-" + id,
                                Feather.CHEVRON_LEFT,
                                "Back to the previous " + what + " (" + backKey + ")",
                                () -> go.accept(false)),
                        middle,
                        flatButton(
                                "next-" + id,
                                Feather.CHEVRON_RIGHT,
                                "Forward to the next " + what + " (" + forwardKey + ")",
                                () -> go.accept(true))),
                "hopper");
    }

    private static Button flatButton(String id, Feather icon, String name, Runnable action) {
        Button button = styled(iconButton(icon, name, action), "flat");
        button.setId(id);
        return button;
    }
}
