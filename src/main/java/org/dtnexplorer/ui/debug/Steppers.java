package org.dtnexplorer.ui.debug;

import static org.dtnexplorer.ui.controls.Controls.hbox;
import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.withId;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.BookmarksViewModel;
import org.dtnexplorer.ui.model.BreakpointsViewModel;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.DebuggerViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.kordamp.ikonli.feather.Feather;

/** The buttons that go to the previous or the next event, breakpoint and bookmark. */
public final class Steppers {
    private Steppers() {}

    public static Node events(CurrentComparison current, Selection selection, DebuggerViewModel debugger) {
        Node subject = subjectPicker(current, selection);
        return stepper("event", "event of the selection", "P", "N", debugger::goToEvent, subject);
    }

    public static Node breakpoints(BreakpointsViewModel breakpoints) {
        Node name = noShrink(label("Breakpoint", "muted"));
        return stepper("breakpoint", "breakpoint", "Shift+F8", "F8", breakpoints::runToBreakpoint, name);
    }

    public static Node bookmarks(BookmarksViewModel bookmarks) {
        Node mark = withId("bookmark", iconButton(Feather.BOOKMARK, "Mark this moment (B)", bookmarks::toggle, "flat"));
        return stepper("bookmark", "bookmark", "Shift+Page Up", "Shift+Page Down", bookmarks::goToNearest, mark);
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

    private static Node stepper(
            String id, String what, String backKey, String nextKey, Consumer<Boolean> go, Node middle) {
        String backName = "Back to the previous " + what + " (" + backKey + ")";
        String nextName = "Forward to the next " + what + " (" + nextKey + ")";
        Node back = iconButton(Feather.CHEVRON_LEFT, backName, () -> go.accept(false), "flat");
        Node next = iconButton(Feather.CHEVRON_RIGHT, nextName, () -> go.accept(true), "flat");
        return hbox("hopper", withId("previous-" + id, back), middle, withId("next-" + id, next));
    }
}
