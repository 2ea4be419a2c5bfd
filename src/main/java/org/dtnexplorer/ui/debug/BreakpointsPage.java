package org.dtnexplorer.ui.debug;

import static org.dtnexplorer.ui.controls.Controls.button;
import static org.dtnexplorer.ui.controls.Controls.card;
import static org.dtnexplorer.ui.controls.Controls.growing;
import static org.dtnexplorer.ui.controls.Controls.hbox;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.link;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.removeButton;
import static org.dtnexplorer.ui.controls.Controls.row;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.setShown;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.textField;
import static org.dtnexplorer.ui.controls.Controls.withId;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.debug.Breakpoint;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.Bookmark;
import org.dtnexplorer.scenario.Trigger;
import org.dtnexplorer.scenario.Trigger.Filter;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.BookmarksViewModel;
import org.dtnexplorer.ui.model.BreakpointsViewModel;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.DockViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;

/** Sets breakpoints, and lists them beside the bookmarks. */
public final class BreakpointsPage extends VBox {
    private static final List<Trigger> TRIGGERS = List.of(Trigger.values());
    private final CurrentComparison current;
    private final BookmarksViewModel bookmarks;
    private final BreakpointsViewModel breakpoints;
    private final Picker triggers = Picker.small("Stop when", at -> showFields());
    private final Picker protocols = Picker.small("Protocol", at -> {});
    private final Map<Filter, TextField> fields = new EnumMap<>(Filter.class);
    private final Label problem = paragraph("", "mistake");
    private final VBox breakpointRows = card();
    private final VBox bookmarkRows = card();

    public BreakpointsPage(
            CurrentComparison current,
            Selection selection,
            DockViewModel dock,
            BreakpointsViewModel breakpoints,
            BookmarksViewModel bookmarks) {
        this.current = current;
        this.breakpoints = breakpoints;
        this.bookmarks = bookmarks;
        triggers.setId("trigger");
        triggers.setVisibleRowCount(TRIGGERS.size());
        triggers.display(TRIGGERS.stream().map(Trigger::title).toList(), 0);
        protocols.setId("break-protocol");
        FlowPane form =
                styled(new FlowPane(label("Stop when", "muted"), triggers, protocols), "tool-header", "break-form");
        for (Filter key : EnumSet.complementOf(EnumSet.of(Filter.PROTOCOL))) {
            String name = Keywords.of(key);
            String prompt = key == Filter.LEVEL ? "packets" : key == Filter.DESTINATION ? "to any" : "any " + name;
            TextField field = withId("break-" + name, textField(name, "", prompt));
            field.setOnAction(event -> add());
            fields.put(key, field);
            form.getChildren().add(field);
        }
        form.getChildren().add(button("add-breakpoint", "Add", this::add, "small", "accent"));
        Node lists = styled(hbox("page", growing(breakpointRows), growing(bookmarkRows)), "stop-lists");
        getStyleClass().add("tool");
        getChildren().addAll(form, problem, growing(scrollPane(lists)));
        showFields();
        current.subscribe(comparison -> {
            Stream<String> labels = comparison.histories().stream().map(RunHistory::label);
            protocols.display(Stream.concat(Stream.of("any protocol"), labels).toList(), 0);
            listBookmarks();
        });
        // A new breakpoint is probably about the selected packet, so fill in its id.
        dock.tab()
                .subscribe(tool -> Objects.requireNonNull(fields.get(Filter.PACKET))
                        .setText(selection.packet().get().map(Packet::id).orElse("")));
        breakpoints.items().subscribe(this::listBreakpoints);
        bookmarks.items().subscribe(this::listBookmarks);
        listBreakpoints();
    }

    private Trigger trigger() {
        return TRIGGERS.get(triggers.getSelectionModel().getSelectedIndex());
    }

    private void showFields() {
        fields.forEach((key, field) -> setShown(field, trigger().filters().contains(key)));
        setShown(problem, false);
    }

    private void add() {
        Map<Filter, String> given = new EnumMap<>(Filter.class);
        fields.forEach((key, field) -> given.put(key, field.getText()));
        given.put(Filter.PROTOCOL, protocols.getSelectionModel().getSelectedIndex() > 0 ? protocols.getValue() : "");
        try {
            breakpoints.add(new Breakpoint(trigger(), given));
            setShown(problem, false);
        } catch (IllegalArgumentException error) {
            problem.setText(error.getMessage());
            setShown(problem, true);
        }
    }

    private void listBreakpoints() {
        breakpointRows.getChildren().setAll(label("Breakpoints", "card-title"));
        if (breakpoints.items().isEmpty()) {
            String hint = "None. Play stops at a breakpoint, and F8 and Shift+F8 run forward and backward to one.";
            breakpointRows.getChildren().add(paragraph(hint, "muted"));
        }
        for (BreakpointsViewModel.BreakpointItem item : breakpoints.items()) {
            CheckBox enabled = new CheckBox(item.breakpoint().text());
            enabled.setMnemonicParsing(false);
            enabled.setWrapText(true);
            enabled.setSelected(item.enabled());
            enabled.setOnAction(event -> breakpoints.setEnabled(item, enabled.isSelected()));
            Label hits = noShrink(
                    label(item.hits().isPresent() ? Numbers.count(item.hitCount(), "hit") : "…", "tag", "hits"));
            Button remove = removeButton("Remove this breakpoint", () -> breakpoints.remove(item));
            breakpointRows.getChildren().add(row(enabled, spacer(), hits, remove));
        }
    }

    private void listBookmarks() {
        bookmarkRows.getChildren().setAll(label("Bookmarks", "card-title"));
        if (bookmarks.items().isEmpty()) {
            String hint = "None. B marks the present moment. Bookmarks are saved with the scenario.";
            bookmarkRows.getChildren().add(paragraph(hint, "muted"));
        }
        for (Bookmark bookmark : bookmarks.items()) {
            TextField name = growing(textField("The bookmark's name", bookmark.name(), ""));
            name.setOnAction(event -> bookmarkRows.requestFocus());
            name.focusedProperty().subscribe((before, focused) -> {
                String typed = name.getText();
                if (!focused && !typed.equals(bookmark.name())) {
                    Platform.runLater(() -> bookmarks.rename(bookmark, typed));
                }
            });
            Hyperlink when = noShrink(
                    link(current.comparison().clock().formatSeconds(bookmark.at()), () -> bookmarks.open(bookmark)));
            Button remove = removeButton("Remove this bookmark", () -> bookmarks.remove(bookmark));
            bookmarkRows.getChildren().add(row(when, name, remove));
        }
    }
}
