package org.dtnexplorer.ui.debug;

import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.link;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.show;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.collections.ObservableListBase;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Callback;
import org.dtnexplorer.table.Column;
import org.dtnexplorer.table.Sheet;
import org.dtnexplorer.ui.dialog.Messages;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Jobs;
import org.dtnexplorer.ui.model.Stops;
import org.dtnexplorer.units.Numbers;
import org.kordamp.ikonli.feather.Feather;

/** A table with a filter field. It filters and sorts in the background, and builds only visible rows. */
final class SheetView extends VBox {
    private static final PseudoClass FUTURE = PseudoClass.getPseudoClass("future");
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
    private static final double CHARACTER_WIDTH = 7.1;

    private final Explorer explorer;

    private final TableView<Integer> table = styled(new TableView<>(), "rows");
    private final TextField filter = styled(new TextField(), "small", "filter");
    private final Label count = label("", "muted", "small-text", "row-count");
    private final Label placeholder = paragraph("", "muted");
    private final Button toNow = iconButton(Feather.CROSSHAIR, "Scroll to the present", this::scrollToNow);
    private final Jobs.Job arranging;
    private final SheetOutput output;
    private final LongProperty now = new SimpleLongProperty();

    /**
     * The selection runs from anchor to lead, so a million rows cost no more than one. JavaFX selects only the lead.
     */
    private final IntegerProperty anchor = new SimpleIntegerProperty(-1);

    private final IntegerProperty lead = new SimpleIntegerProperty(-1);
    private Sheet whole = Sheet.EMPTY;
    private Sheet shown = Sheet.EMPTY;
    private String whenEmpty = "";
    private boolean extending;

    SheetView(Explorer explorer, Stops stops, String name, String example, Node subject) {
        this.explorer = explorer;

        arranging = explorer.jobs.create();
        output = new SheetOutput(explorer, stops);
        filter.setPromptText("Filter, as in " + example);
        filter.setAccessibleText("Filter the " + name);
        filter.textProperty().subscribe((before, text) -> arrange());
        HBox.setHgrow(filter, Priority.ALWAYS);
        HBox bar = new HBox(
                subject,
                filter,
                count,
                spacer(),
                styled(toNow, "flat", "small"),
                styled(iconButton(Feather.COPY, "Copy the chosen rows, or all", this::copy), "flat", "small", "copy"),
                styled(
                        iconButton(Feather.DOWNLOAD, "Export as CSV…", () -> output.export(this, shown, name)),
                        "flat",
                        "small"));
        table.setAccessibleText("Table of " + name);
        table.setPlaceholder(placeholder);
        table.setRowFactory(owner -> new SheetRow());
        table.setSortPolicy(owner -> {
            arrange();
            return true;
        });
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> extending = event.isShiftDown());
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::takeKey);
        table.getSelectionModel().selectedIndexProperty().subscribe(place -> {
            anchor.set(extending && anchor.get() >= 0 && place.intValue() >= 0 ? anchor.get() : place.intValue());
            lead.set(place.intValue());
        });
        explorer.onArrival(moment -> follow(moment.time()));
        VBox.setVgrow(table, Priority.ALWAYS);
        getStyleClass().add("tool");
        getChildren().addAll(styled(bar, "tool-header"), table);
    }

    /** Scrolls a time-ordered table to the current time, unless the selected row is at that time. */
    private void follow(long time) {
        boolean moved = time != now.get();
        now.set(time);
        if (moved
                && getScene() != null
                && !explorer.playback.playing.get()
                && table.getSortOrder().isEmpty()
                && shown.time()
                        .filter(when ->
                                lead.get() < 0 || when.applyAsLong(shown.rows().getInt(lead.get())) != time)
                        .isPresent()) {
            scrollToNow();
        }
    }

    private void takeKey(KeyEvent event) {
        extending = event.isShiftDown();
        if (event.getCode() == KeyCode.ENTER && lead.get() >= 0) {
            shown.open().accept(shown.rows().getInt(lead.get()));
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            copy();
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.A) {
            anchor.set(0);
            lead.set(shown.rows().size() - 1);
        } else {
            return;
        }
        event.consume();
    }

    void clear(String why) {
        arranging.cancel();
        whole = Sheet.EMPTY;
        whenEmpty = why;
        publish(Sheet.EMPTY);
    }

    /** Keeps the user's filter and sort order. */
    void display(Sheet sheet, String ifEmpty) {
        whole = sheet;
        whenEmpty = ifEmpty;
        arrange();
    }

    private void arrange() {
        Sheet sheet = whole;
        String query = filter.getText();
        Optional<TableColumn<Integer, ?>> by = table.getSortOrder().stream().findFirst();
        Optional<Column> column = by.flatMap(head -> sheet.columns().stream()
                .filter(each -> each.title().equals(head.getText()))
                .findFirst());
        boolean ascending = by.map(head -> head.getSortType() == TableColumn.SortType.ASCENDING)
                .orElse(true);
        if (sheet.columns().isEmpty()) {
            return;
        }
        arranging.start(
                "Arranging the table",
                () -> {
                    Sheet kept = sheet.filtered(query);
                    return column.map(key -> kept.sorted(key, ascending)).orElse(kept);
                },
                this::publish,
                mistake -> {
                    filter.pseudoClassStateChanged(DANGER, true);
                    count.setText(
                            mistake instanceof IllegalArgumentException
                                    ? mistake.getMessage()
                                    : Messages.textOf(mistake));
                });
    }

    private void publish(Sheet sheet) {
        List<String> titles = sheet.columns().stream().map(Column::title).toList();
        boolean same = titles.equals(
                table.getColumns().stream().map(TableColumn::getText).toList());
        List<TableColumn<Integer, ?>> order = List.copyOf(table.getSortOrder());
        shown = sheet;
        extending = false;
        filter.pseudoClassStateChanged(DANGER, false);
        table.getSelectionModel().clearSelection();
        // Replacing the items clears the sort order; that must not start another sort.
        Callback<TableView<Integer>, Boolean> policy = table.getSortPolicy();
        table.setSortPolicy(owner -> true);
        table.setItems(new Places(sheet.rows().size()));
        if (same) {
            table.getSortOrder().setAll(order);
        } else if (!titles.isEmpty()) {
            table.getColumns()
                    .setAll(IntStream.range(0, titles.size())
                            .mapToObj(this::head)
                            .toList());
        }
        table.setSortPolicy(policy);
        arranging.cancel();
        table.refresh();
        table.scrollTo(sheet.time().isPresent() && order.isEmpty() ? Math.max(0, sheet.placeNear(now.get()) - 2) : 0);
        int all = whole.rows().size();
        count.setText(
                titles.isEmpty()
                        ? ""
                        : (sheet.rows().size() == all
                                        ? ""
                                        : Numbers.grouped(sheet.rows().size()) + " of ")
                                + Numbers.count(all, sheet.noun()));
        placeholder.setText(all == 0 ? whenEmpty : "No row matches the filter.");
        show(toNow, sheet.time().isPresent());
    }

    private TableColumn<Integer, Integer> head(int place) {
        Column column = shown.columns().get(place);
        TableColumn<Integer, Integer> head = new TableColumn<>(column.title());
        double width = Math.max(
                CHARACTER_WIDTH * Math.min(28, column.length()) + 18,
                7.6 * column.title().length() + 36);
        head.setPrefWidth(width);
        if (column instanceof Column.Prose) {

            head.prefWidthProperty()
                    .bind(Bindings.createDoubleBinding(
                            () -> Math.max(width, table.getWidth() - 14 - widthBeside(head)),
                            table.widthProperty(),
                            table.getColumns()));
        }
        head.setReorderable(false);
        head.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        head.setCellFactory(owner -> new SheetCell(place));
        return head;
    }

    private double widthBeside(TableColumn<Integer, ?> head) {
        return table.getColumns().stream()
                .filter(other -> !other.equals(head))
                .mapToDouble(TableColumn::getPrefWidth)
                .sum();
    }

    private void scrollToNow() {
        table.scrollTo(Math.max(0, shown.placeNear(now.get()) - 2));
    }

    private void copy() {
        Sheet chosen = lead.get() < 0
                ? shown
                : shown.between(Math.min(anchor.get(), lead.get()), Math.max(anchor.get(), lead.get()));
        output.copy(chosen);
    }

    /** The integers from 0 to size - 1, without storing them. */
    private static final class Places extends ObservableListBase<Integer> {
        private final int size;

        Places(int size) {
            this.size = size;
        }

        @Override
        public Integer get(int index) {
            return index;
        }

        @Override
        public int size() {
            return size;
        }
    }

    private final class SheetRow extends TableRow<Integer> {
        private final InvalidationListener restyle = changed -> restyle();

        SheetRow() {
            Stream.of(now, anchor, lead).forEach(value -> value.addListener(new WeakInvalidationListener(restyle)));
            setOnMouseClicked(event -> {
                if (!isEmpty() && !event.isShiftDown()) {
                    shown.open().accept(shown.rows().getInt(getIndex()));
                }
            });
        }

        @Override
        protected void updateItem(Integer place, boolean empty) {
            super.updateItem(place, empty);
            restyle();
        }

        private void restyle() {
            int place = getIndex();
            long present = now.get();
            boolean filled = place >= 0 && place < shown.rows().size();
            pseudoClassStateChanged(
                    FUTURE,
                    filled
                            && shown.time()
                                    .filter(time ->
                                            time.applyAsLong(shown.rows().getInt(place)) > present)
                                    .isPresent());
            pseudoClassStateChanged(
                    CHOSEN,
                    place >= Math.min(anchor.get(), lead.get())
                            && place <= Math.max(anchor.get(), lead.get())
                            && filled);
        }
    }

    private final class SheetCell extends TableCell<Integer, Integer> {
        private final int column;
        private final Tooltip inFull = new Tooltip();

        SheetCell(int column) {
            this.column = column;
            inFull.setWrapText(true);
            inFull.setMaxWidth(480);
        }

        @Override
        protected void updateItem(Integer place, boolean empty) {
            super.updateItem(place, empty);
            setText(null);
            setGraphic(null);
            setTooltip(null);
            if (empty
                    || place >= shown.rows().size()
                    || column >= shown.columns().size()) {
                return;
            }
            int row = shown.rows().getInt(place);
            Column source = shown.columns().get(column);
            String text = source.text(row);
            if (source instanceof Column.Names names && names.select().isPresent() && !text.isEmpty()) {
                Hyperlink link = link(
                        text, () -> names.select().get().accept(names.code().applyAsInt(row)));
                link.setFocusTraversable(false);
                link.setOnMouseClicked(MouseEvent::consume);
                setGraphic(link);
            } else {
                setText(text);
                inFull.setText(text);
                setTooltip(text.length() > 24 ? inFull : null);
            }
        }
    }
}
