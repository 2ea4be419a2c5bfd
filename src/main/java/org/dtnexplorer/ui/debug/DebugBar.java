package org.dtnexplorer.ui.debug;

import static org.dtnexplorer.ui.controls.Controls.hbox;
import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.toggle;
import static org.dtnexplorer.ui.controls.Controls.withId;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.BookmarksViewModel;
import org.dtnexplorer.ui.model.BreakpointsViewModel;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.DebuggerViewModel;
import org.dtnexplorer.ui.model.DockTab;
import org.dtnexplorer.ui.model.DockViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.units.Keywords;
import org.kordamp.ikonli.feather.Feather;

/** The dock's tabs, and the buttons that go to events, breakpoints and bookmarks. */
public final class DebugBar extends HBox {
    public DebugBar(
            CurrentComparison current,
            Selection selection,
            DockViewModel dock,
            DebuggerViewModel debugger,
            BreakpointsViewModel breakpoints,
            BookmarksViewModel bookmarks) {
        getStyleClass().addAll("topics", "debug-bar");
        for (DockTab tab : DockTab.values()) {
            ObservableValue<Boolean> shown = dock.visibleTab().map(Optional.of(tab)::equals);
            Consumer<Boolean> show = on -> dock.showTab(on ? Optional.of(tab) : Optional.empty());
            getChildren().add(toggle("tool-" + Keywords.of(tab), tab.title(), shown, show));
        }
        getChildren().add(spacer());
        addStepper("event", "event of the selection", "P", "N", debugger::goToEvent, subjectPicker(current, selection));
        Node name = noShrink(label("Breakpoint", "muted"));
        addStepper("breakpoint", "breakpoint", "Shift+F8", "F8", breakpoints::runToBreakpoint, name);
        Node mark = withId("bookmark", iconButton(Feather.BOOKMARK, "Mark this moment (B)", bookmarks::toggle, "flat"));
        addStepper("bookmark", "bookmark", "Page Up", "Page Down", bookmarks::goToNearest, mark);
    }

    private static Picker subjectPicker(CurrentComparison current, Selection selection) {
        Picker picker = Picker.small(
                "Whose events",
                at -> selection.setActiveType(selection.selectedTypes().get(at)));
        Runnable update = () -> {
            List<Selection.ItemType> subjects = selection.selectedTypes();
            List<String> names = subjects.stream()
                    .map(each -> "Events of " + selection.nameOf(each, current.comparison()))
                    .toList();
            int active = subjects.indexOf(selection.activeType().get());
            picker.setDisable(names.isEmpty());
            picker.display(names.isEmpty() ? List.of("No selection") : names, Math.max(0, active));
        };
        Stream.of(selection.node(), selection.link(), selection.packet(), selection.activeType())
                .forEach(part -> part.subscribe(value -> update.run()));
        return withId("subject", picker);
    }

    private void addStepper(String id, String what, String backKey, String nextKey, Consumer<Boolean> go, Node middle) {
        String backName = "Back to the previous " + what + " (" + backKey + ")";
        String nextName = "Forward to the next " + what + " (" + nextKey + ")";
        Node back = iconButton(Feather.CHEVRON_LEFT, backName, () -> go.accept(false), "flat");
        Node next = iconButton(Feather.CHEVRON_RIGHT, nextName, () -> go.accept(true), "flat");
        getChildren().add(hbox("hopper", withId("previous-" + id, back), middle, withId("next-" + id, next)));
    }
}
