package org.dtnexplorer.ui.debug;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.link;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.rigid;
import static org.dtnexplorer.ui.controls.Controls.scrolling;
import static org.dtnexplorer.ui.controls.Controls.show;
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
import org.dtnexplorer.debug.Breakpoint.Narrowing;
import org.dtnexplorer.debug.Trigger;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.Bookmark;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Stops;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Words;
import org.kordamp.ikonli.feather.Feather;

/** Sets breakpoints, and lists them beside the bookmarks. */
final class StopsPage extends VBox {
    private static final List<Trigger> TRIGGERS = List.of(Trigger.values());
    private final Explorer explorer;
    private final Stops stops;
    private final Picker triggers = styled(new Picker("Stop when", at -> showFields()), "small");
    private final Picker protocols = styled(new Picker("Protocol", at -> {}), "small");
    private final Map<Narrowing, TextField> fields = new EnumMap<>(Narrowing.class);
    private final Label problem = paragraph("", "mistake");
    private final VBox breakpoints = styled(new VBox(), "state-card");
    private final VBox bookmarks = styled(new VBox(), "state-card");

    StopsPage(Explorer explorer) {
        this.explorer = explorer;
        stops = explorer.debugging.stops;
        triggers.setId("trigger");
        triggers.setVisibleRowCount(TRIGGERS.size());
        triggers.display(TRIGGERS.stream().map(Trigger::title).toList(), 0);
        protocols.setId("break-protocol");
        FlowPane form =
                styled(new FlowPane(label("Stop when", "muted"), triggers, protocols), "tool-header", "break-form");
        for (Narrowing key : EnumSet.complementOf(EnumSet.of(Narrowing.PROTOCOL))) {
            TextField field = styled(new TextField(), "small");
            field.setId("break-" + Words.of(key));
            field.setPromptText(
                    key == Narrowing.LEVEL
                            ? "packets"
                            : key == Narrowing.DESTINATION ? "to any" : "any " + Words.of(key));
            field.setAccessibleText(Words.of(key));
            field.setOnAction(event -> add());
            fields.put(key, field);
            form.getChildren().add(field);
        }
        Button add = styled(new Button("Add"), "small", "accent");
        add.setId("add-breakpoint");
        add.setOnAction(event -> add());
        form.getChildren().add(add);
        HBox lists = styled(new HBox(breakpoints, bookmarks), "page", "stop-lists");
        lists.getChildren().forEach(list -> HBox.setHgrow(list, Priority.ALWAYS));
        ScrollPane scrolling = scrolling(lists);
        VBox.setVgrow(scrolling, Priority.ALWAYS);
        getStyleClass().add("tool");
        getChildren().addAll(form, problem, scrolling);
        showFields();
        follow();
    }

    private void follow() {
        explorer.onOpened(opened -> {
            protocols.display(
                    Stream.concat(
                                    Stream.of("any protocol"),
                                    opened.lanes().stream().map(Lane::label))
                            .toList(),
                    0);
            listBookmarks();
        });
        // A new breakpoint is probably about the selected packet, so fill in its id.
        explorer.debugging.tool.subscribe(tool -> Objects.requireNonNull(fields.get(Narrowing.PACKET))
                .setText(explorer.selection.packet.get().map(Packet::id).orElse("")));
        stops.breakpoints().subscribe(this::listBreakpoints);
        explorer.bookmarks.subscribe(this::listBookmarks);
        listBreakpoints();
    }

    private Trigger trigger() {
        return TRIGGERS.get(triggers.getSelectionModel().getSelectedIndex());
    }

    private void showFields() {
        fields.forEach((key, field) -> show(field, trigger().keys().contains(key)));
        show(problem, false);
    }

    private void add() {
        Map<Narrowing, String> given = new EnumMap<>(Narrowing.class);
        fields.forEach((key, field) -> given.put(key, field.getText()));
        given.put(Narrowing.PROTOCOL, protocols.getSelectionModel().getSelectedIndex() > 0 ? protocols.getValue() : "");
        try {
            stops.add(new Breakpoint(trigger(), given));
            show(problem, false);
        } catch (IllegalArgumentException mistake) {
            problem.setText(mistake.getMessage());
            show(problem, true);
        }
    }

    private void listBreakpoints() {
        breakpoints.getChildren().setAll(label("Breakpoints", "card-title"));
        if (stops.breakpoints().isEmpty()) {
            breakpoints
                    .getChildren()
                    .add(paragraph(
                            "None. Play stops at a breakpoint, and F8 and Shift+F8 run forward and backward to one.",
                            "muted"));
        }
        for (Stops.Armed armed : stops.breakpoints()) {
            CheckBox enabled = new CheckBox(armed.breakpoint().text());
            enabled.setMnemonicParsing(false);
            enabled.setWrapText(true);
            enabled.setSelected(armed.enabled());
            enabled.setOnAction(event -> stops.enable(armed, enabled.isSelected()));
            Label hits =
                    rigid(label(armed.hits().isPresent() ? Numbers.count(armed.count(), "hit") : "…", "tag", "hits"));
            Button remove = styled(
                    iconButton(
                            Feather.X,
                            "Remove this breakpoint",
                            () -> stops.breakpoints().remove(armed)),
                    "flat",
                    "small");
            breakpoints.getChildren().add(styled(new HBox(enabled, spacer(), hits, remove), "entry"));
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
            Hyperlink when =
                    rigid(link(explorer.opened().get().clock().toSecond(bookmark.at()), () -> stops.open(bookmark)));
            Button remove = styled(
                    iconButton(Feather.X, "Remove this bookmark", () -> explorer.bookmarks.remove(bookmark)),
                    "flat",
                    "small");
            bookmarks.getChildren().add(styled(new HBox(when, name, remove), "entry"));
        }
    }
}
