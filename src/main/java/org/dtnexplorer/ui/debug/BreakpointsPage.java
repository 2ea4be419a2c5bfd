package org.dtnexplorer.ui.debug;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.link;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.setShown;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.dtnexplorer.debug.Breakpoint;
import org.dtnexplorer.debug.Breakpoint.Filter;
import org.dtnexplorer.debug.Trigger;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.Bookmark;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.BreakpointsViewModel;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;
import org.kordamp.ikonli.feather.Feather;

/** Sets breakpoints, and lists them beside the bookmarks. */
final class BreakpointsPage extends VBox {
    private static final List<Trigger> TRIGGERS = List.of(Trigger.values());
    private final Explorer explorer;
    private final BreakpointsViewModel breakpoints;
    private final Picker triggers = styled(new Picker("Stop when", at -> showFields()), "small");
    private final Picker protocols = styled(new Picker("Protocol", at -> {}), "small");
    private final Map<Filter, TextField> fields = new EnumMap<>(Filter.class);
    private final Label problem = paragraph("", "mistake");
    private final VBox breakpointRows = styled(new VBox(), "state-card");
    private final VBox bookmarks = styled(new VBox(), "state-card");

    BreakpointsPage(Explorer explorer) {
        this.explorer = explorer;
        breakpoints = explorer.debugger.breakpoints;
        triggers.setId("trigger");
        triggers.setVisibleRowCount(TRIGGERS.size());
        triggers.display(TRIGGERS.stream().map(Trigger::title).toList(), 0);
        protocols.setId("break-protocol");
        FlowPane form =
                styled(new FlowPane(label("Stop when", "muted"), triggers, protocols), "tool-header", "break-form");
        for (Filter key : EnumSet.complementOf(EnumSet.of(Filter.PROTOCOL))) {
            TextField field = styled(new TextField(), "small");
            field.setId("break-" + Keywords.of(key));
            field.setPromptText(
                    key == Filter.LEVEL ? "packets" : key == Filter.DESTINATION ? "to any" : "any " + Keywords.of(key));
            field.setAccessibleText(Keywords.of(key));
            field.setOnAction(event -> add());
            fields.put(key, field);
            form.getChildren().add(field);
        }
        Button add = styled(new Button("Add"), "small", "accent");
        add.setId("add-breakpoint");
        add.setOnAction(event -> add());
        form.getChildren().add(add);
        HBox lists = styled(new HBox(breakpointRows, bookmarks), "page", "stop-lists");
        lists.getChildren().forEach(list -> HBox.setHgrow(list, Priority.ALWAYS));
        ScrollPane scrolling = scrollPane(lists);
        VBox.setVgrow(scrolling, Priority.ALWAYS);
        getStyleClass().add("tool");
        getChildren().addAll(form, problem, scrolling);
        showFields();
        subscribe();
    }

    private void subscribe() {
        explorer.onOpened(comparison -> {
            protocols.display(
                    Stream.concat(
                                    Stream.of("any protocol"),
                                    comparison.histories().stream().map(RunHistory::label))
                            .toList(),
                    0);
            listBookmarks();
        });
        // A new breakpoint is probably about the selected packet, so fill in its id.
        explorer.debugger.tool.subscribe(tool -> Objects.requireNonNull(fields.get(Filter.PACKET))
                .setText(explorer.selection.packet.get().map(Packet::id).orElse("")));
        breakpoints.items().subscribe(this::listBreakpoints);
        explorer.bookmarks.subscribe(this::listBookmarks);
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
            breakpointRows
                    .getChildren()
                    .add(paragraph(
                            "None. Play stops at a breakpoint, and F8 and Shift+F8 run forward and backward to one.",
                            "muted"));
        }
        for (BreakpointsViewModel.BreakpointItem item : breakpoints.items()) {
            CheckBox enabled = new CheckBox(item.breakpoint().text());
            enabled.setMnemonicParsing(false);
            enabled.setWrapText(true);
            enabled.setSelected(item.enabled());
            enabled.setOnAction(event -> breakpoints.setEnabled(item, enabled.isSelected()));
            Label hits = noShrink(
                    label(item.hits().isPresent() ? Numbers.count(item.hitCount(), "hit") : "…", "tag", "hits"));
            Button remove = styled(
                    iconButton(
                            Feather.X,
                            "Remove this breakpoint",
                            () -> breakpoints.items().remove(item)),
                    "flat",
                    "small");
            breakpointRows.getChildren().add(styled(new HBox(enabled, spacer(), hits, remove), "entry"));
        }
    }

    private void listBookmarks() {
        bookmarks.getChildren().setAll(label("Bookmarks", "card-title"));
        if (explorer.bookmarks.isEmpty()) {
            bookmarks
                    .getChildren()
                    .add(paragraph(
                            "None. B marks the present moment. Bookmarks are saved with the scenario.", "muted"));
        }
        for (Bookmark bookmark : explorer.bookmarks) {
            TextField name = styled(new TextField(bookmark.name()), "small");
            name.setAccessibleText("The bookmark's name");
            HBox.setHgrow(name, Priority.ALWAYS);
            name.setOnAction(event -> bookmarks.requestFocus());
            name.focusedProperty().subscribe((before, focused) -> {
                String typed = name.getText();
                if (!focused && !typed.equals(bookmark.name())) {
                    Platform.runLater(() -> explorer.bookmarks.replaceAll(
                            each -> each.equals(bookmark) ? new Bookmark(each.at(), typed) : each));
                }
            });
            Hyperlink when = noShrink(link(
                    explorer.comparison().get().clock().formatSeconds(bookmark.at()),
                    () -> breakpoints.open(bookmark)));
            Button remove = styled(
                    iconButton(Feather.X, "Remove this bookmark", () -> explorer.bookmarks.remove(bookmark)),
                    "flat",
                    "small");
            bookmarks.getChildren().add(styled(new HBox(when, name, remove), "entry"));
        }
    }
}
