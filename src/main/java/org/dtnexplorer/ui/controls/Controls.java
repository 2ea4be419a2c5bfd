package org.dtnexplorer.ui.controls;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.css.Styleable;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.dtnexplorer.graphics.ColourRole;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the labels, links and buttons that the window is built from. Their looks are in {@code styles/}. */
public final class Controls {
    private Controls() {}

    public static <T extends Styleable> T styled(T control, String... styleClasses) {
        control.getStyleClass().addAll(styleClasses);
        return control;
    }

    public static <T extends Node> T withId(String id, T node) {
        node.setId(id);
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A small, muted paragraph. */
    public static Label note(String text) {
        return paragraph(text, "muted", "small-text");
    }

    /** Makes a control keep its preferred width when space is short. */
    public static <T extends Region> T noShrink(T control) {
        control.setMinWidth(Region.USE_PREF_SIZE);
        return control;
    }

    public static Hyperlink link(String name, Runnable action) {
        Hyperlink link = new Hyperlink(name);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> {
            link.setVisited(false);
            action.run();
        });
        return link;
    }

    public static Button iconButton(Feather icon, String name, Runnable action, String... styleClasses) {
        Button button = styled(new Button(null, new FontIcon(icon)), "button-icon");
        button.setTooltip(new Tooltip(name));
        button.setAccessibleText(name);
        button.setOnAction(event -> action.run());
        return styled(button, styleClasses);
    }

    public static Button removeButton(String name, Runnable action) {
        return iconButton(Feather.X, name, action, "flat", "small");
    }

    /** A button that shows {@code selected}. A click only asks {@code onToggle} to change it. */
    public static ToggleButton toggle(
            String id, String text, ObservableValue<Boolean> selected, Consumer<Boolean> onToggle) {
        ToggleButton button = withId(id, noShrink(new ToggleButton(text)));
        button.setOnAction(event -> {
            onToggle.accept(button.isSelected());
            button.setSelected(selected.getValue());
        });
        selected.subscribe(button::setSelected);
        return button;
    }

    /** {@code name} is for screen readers. */
    public static TextField textField(String name, String text, String prompt) {
        TextField field = styled(new TextField(text), "small");
        field.setAccessibleText(name);
        field.setPromptText(prompt);
        return field;
    }

    public static VBox vbox(String styleClass, Node... children) {
        return styled(new VBox(children), styleClass);
    }

    public static HBox hbox(String styleClass, Node... children) {
        return styled(new HBox(children), styleClass);
    }

    public static VBox card(Node... children) {
        return vbox("state-card", children);
    }

    public static HBox row(Node... children) {
        return hbox("entry", children);
    }

    /** What a page shows while it has no content. */
    public static VBox emptyState(Feather icon, String text) {
        return vbox("empty-state", new FontIcon(icon), paragraph(text, "muted"));
    }

    /** Gives a node the spare room of the {@code HBox} or {@code VBox} that holds it. */
    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Region swatch(ColourRole colour) {
        return styled(new Region(), "swatch", colour.styleClass());
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static ScrollPane scrollPane(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** A hidden node also takes no space in the layout. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static void appendRow(GridPane grid, Node... cells) {
        grid.addRow(grid.getRowCount(), cells);
    }

    public static GridPane evenGrid(int columns, int rows) {
        GridPane grid = new GridPane();
        divideEvenly(grid, columns, rows);
        return grid;
    }

    public static void divideEvenly(GridPane grid, int columns, int rows) {
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(100.0 / columns);
        grid.getColumnConstraints().setAll(Collections.nCopies(columns, column));
        RowConstraints row = new RowConstraints();
        row.setPercentHeight(100.0 / rows);
        grid.getRowConstraints().setAll(Collections.nCopies(rows, row));
    }

    /** A tooltip for longer text. It stays open until the pointer leaves. */
    public static Tooltip tooltip(String text) {
        Tooltip tooltip = styled(new Tooltip(text), "long");
        tooltip.setShowDelay(Duration.millis(300));
        tooltip.setShowDuration(Duration.INDEFINITE);
        return tooltip;
    }

    /** A tooltip that follows the pointer over a canvas. It is hidden where the text is empty. */
    public static Tooltip pointerTooltip(Node owner, Function<MouseEvent, String> textAt) {
        Tooltip tooltip = new Tooltip();
        tooltip.setConsumeAutoHidingEvents(false);
        owner.addEventHandler(MouseEvent.MOUSE_EXITED, event -> tooltip.hide());
        owner.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> tooltip.hide());
        owner.addEventHandler(MouseEvent.MOUSE_MOVED, event -> {
            tooltip.setText(textAt.apply(event));
            if (tooltip.getText().isEmpty()) {
                tooltip.hide();
            } else {
                tooltip.show(owner, event.getScreenX() + 16, event.getScreenY() + 16);
            }
        });
        return tooltip;
    }

    /** A menu item that does not treat underscores as mnemonics. */
    public static MenuItem menuItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A menu item for each choice. */
    public static <T> MenuItem[] menuItems(List<T> choices, Function<T, String> text, Consumer<T> action) {
        return choices.stream()
                .map(choice -> menuItem(text.apply(choice), () -> action.accept(choice)))
                .toArray(MenuItem[]::new);
    }

    public static Button button(String id, String text, Runnable action, String... styleClasses) {
        Button button = withId(id, noShrink(styled(new Button(text), styleClasses)));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Scrolls a part of the scene into the middle of a pane, unless it is in view already. */
    public static void scrollIntoView(ScrollPane pane, Bounds inScene) {
        Bounds part = pane.getContent().sceneToLocal(inScene);
        double visible = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - visible;
        double top = pane.getVvalue() * hidden;
        if (hidden > 0 && (part.getMinY() < top || part.getMaxY() > top + visible)) {
            pane.setVvalue(Math.max(0, Math.min(1, (part.getCenterY() - visible / 2) / hidden)));
        }
    }
}
