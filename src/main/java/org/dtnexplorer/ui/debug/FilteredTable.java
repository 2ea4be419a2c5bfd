package org.dtnexplorer.ui.debug;

import static org.dtnexplorer.ui.controls.Controls.growing;
import static org.dtnexplorer.ui.controls.Controls.hbox;
import static org.dtnexplorer.ui.controls.Controls.iconButton;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.link;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.setShown;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.textField;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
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
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.util.Callback;
import org.dtnexplorer.table.DataColumn;
import org.dtnexplorer.table.TableModel;
import org.dtnexplorer.ui.dialog.FileDialogs;
import org.dtnexplorer.ui.dialog.Messages;
import org.dtnexplorer.ui.model.Exporter;
import org.dtnexplorer.ui.model.Jobs;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.units.Numbers;
import org.kordamp.ikonli.feather.Feather;

/** A table with a filter field. It filters and sorts in the background, and builds only visible rows. */
public final class FilteredTable extends VBox {
    private static final PseudoClass FUTURE = PseudoClass.getPseudoClass("future");
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
    private static final double CHARACTER_WIDTH = 7.1;

    private final PlaybackViewModel playback;

    private final TableView<Integer> tableView = styled(new TableView<>(), "rows");
    private final TextField filter;
    private final Label count = label("", "muted", "small-text", "row-count");
    private final Label placeholder = paragraph("", "muted");
    private final Button toNow = iconButton(Feather.CROSSHAIR, "Scroll to the present", this::scrollToNow);
    private final Jobs.Job filterJob;
    private final Exporter exporter;
    private final LongProperty now = new SimpleLongProperty();

    /**
     * The selection runs from anchor to lead, so a million rows cost no more than one. JavaFX selects only the lead.
     */
    private final IntegerProperty anchor = new SimpleIntegerProperty(-1);

    private final IntegerProperty lead = new SimpleIntegerProperty(-1);
    private TableModel unfiltered = TableModel.EMPTY;
    private TableModel shown = TableModel.EMPTY;
    private String emptyText = "";
    private boolean extending;

    /** Makes a table. {@code example} is a sample filter, and {@code heading} stands before the filter field. */
    public interface Factory {
        FilteredTable create(String name, String example, Node heading);
    }

    public FilteredTable(
            PlaybackViewModel playback,
            Jobs.Job filterJob,
            Exporter exporter,
            String name,
            String example,
            Node heading) {
        this.playback = playback;
        this.filterJob = filterJob;
        this.exporter = exporter;
        filter = styled(textField("Filter the " + name, "", "Filter, as in " + example), "filter");
        filter.textProperty().subscribe((before, text) -> filterAndSort());
        Node copy = iconButton(Feather.COPY, "Copy the chosen rows, or all", this::copy, "flat", "small", "copy");
        Node export = iconButton(Feather.DOWNLOAD, "Export as CSV…", () -> export(name), "flat", "small");
        Node bar = hbox(
                "tool-header", heading, growing(filter), count, spacer(), styled(toNow, "flat", "small"), copy, export);
        tableView.setAccessibleText("Table of " + name);
        tableView.setPlaceholder(placeholder);
        tableView.setRowFactory(owner -> new DataRow());
        tableView.setSortPolicy(owner -> {
            filterAndSort();
            return true;
        });
        tableView.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> extending = event.isShiftDown());
        tableView.addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
        tableView.getSelectionModel().selectedIndexProperty().subscribe(index -> {
            anchor.set(extending && anchor.get() >= 0 && index.intValue() >= 0 ? anchor.get() : index.intValue());
            lead.set(index.intValue());
        });
        playback.onFinalSnapshot(snapshot -> followTime(snapshot.time()));
        getStyleClass().add("tool");
        getChildren().addAll(bar, growing(tableView));
    }

    /** Scrolls a time-ordered table to the current time, unless the selected row is at that time. */
    private void followTime(long time) {
        boolean moved = time != now.get();
        now.set(time);
        boolean following = moved && getScene() != null && !playback.playing().get();
        if (following && tableView.getSortOrder().isEmpty() && shown.time().isPresent() && timeAt(lead.get()) != time) {
            scrollToNow();
        }
    }

    /** The time of the row at that index, or the earliest time if it has none. */
    private long timeAt(int index) {
        boolean timed =
                index >= 0 && index < shown.rows().size() && shown.time().isPresent();
        return timed ? shown.time().get().applyAsLong(shown.rows().getInt(index)) : Long.MIN_VALUE;
    }

    private void handleKey(KeyEvent event) {
        extending = event.isShiftDown();
        if (event.getCode() == KeyCode.ENTER && lead.get() >= 0) {
            shown.onOpen().accept(shown.rows().getInt(lead.get()));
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
        filterJob.cancel();
        unfiltered = TableModel.EMPTY;
        emptyText = why;
        showRows(TableModel.EMPTY);
    }

    /** Keeps the user's filter and sort order. */
    void display(TableModel table, String ifEmpty) {
        unfiltered = table;
        emptyText = ifEmpty;
        filterAndSort();
    }

    private void filterAndSort() {
        TableModel table = unfiltered;
        String query = filter.getText();
        Optional<TableColumn<Integer, ?>> by = tableView.getSortOrder().stream().findFirst();
        Optional<DataColumn> column = by.flatMap(head -> table.columns().stream()
                .filter(each -> each.title().equals(head.getText()))
                .findFirst());
        boolean ascending = by.map(head -> head.getSortType() == TableColumn.SortType.ASCENDING)
                .orElse(true);
        if (table.columns().isEmpty()) {
            return;
        }
        filterJob.start(
                "Arranging the table",
                () -> {
                    TableModel kept = table.filtered(query);
                    return column.map(key -> kept.sorted(key, ascending)).orElse(kept);
                },
                this::showRows,
                error -> {
                    filter.pseudoClassStateChanged(DANGER, true);
                    count.setText(
                            error instanceof IllegalArgumentException ? error.getMessage() : Messages.textOf(error));
                });
    }

    private void showRows(TableModel table) {
        List<String> titles = table.columns().stream().map(DataColumn::title).toList();
        boolean same = titles.equals(
                tableView.getColumns().stream().map(TableColumn::getText).toList());
        List<TableColumn<Integer, ?>> order = List.copyOf(tableView.getSortOrder());
        shown = table;
        extending = false;
        filter.pseudoClassStateChanged(DANGER, false);
        tableView.getSelectionModel().clearSelection();
        // Replacing the items clears the sort order; that must not start another sort.
        Callback<TableView<Integer>, Boolean> policy = tableView.getSortPolicy();
        tableView.setSortPolicy(owner -> true);
        tableView.setItems(new IndexList(table.rows().size()));
        if (same) {
            tableView.getSortOrder().setAll(order);
        } else if (!titles.isEmpty()) {
            tableView
                    .getColumns()
                    .setAll(IntStream.range(0, titles.size())
                            .mapToObj(this::createColumn)
                            .toList());
        }
        tableView.setSortPolicy(policy);
        filterJob.cancel();
        tableView.refresh();
        tableView.scrollTo(
                table.time().isPresent() && order.isEmpty() ? Math.max(0, table.indexNear(now.get()) - 2) : 0);
        int all = unfiltered.rows().size();
        String matching =
                table.rows().size() == all ? "" : Numbers.grouped(table.rows().size()) + " of ";
        count.setText(titles.isEmpty() ? "" : matching + Numbers.count(all, table.rowName()));
        placeholder.setText(all == 0 ? emptyText : "No row matches the filter.");
        setShown(toNow, table.time().isPresent());
    }

    private TableColumn<Integer, Integer> createColumn(int index) {
        DataColumn column = shown.columns().get(index);
        TableColumn<Integer, Integer> head = new TableColumn<>(column.title());
        double width = Math.max(
                CHARACTER_WIDTH * Math.min(28, column.widthInChars()) + 18,
                7.6 * column.title().length() + 36);
        head.setPrefWidth(width);
        if (column instanceof DataColumn.FreeText) {

            Callable<Double> rest = () -> Math.max(width, tableView.getWidth() - 14 - widthOfOthers(head));
            head.prefWidthProperty()
                    .bind(Bindings.createDoubleBinding(rest, tableView.widthProperty(), tableView.getColumns()));
        }
        head.setReorderable(false);
        head.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        head.setCellFactory(owner -> new DataCell(index));
        return head;
    }

    private double widthOfOthers(TableColumn<Integer, ?> head) {
        return tableView.getColumns().stream()
                .filter(other -> !other.equals(head))
                .mapToDouble(TableColumn::getPrefWidth)
                .sum();
    }

    private void scrollToNow() {
        tableView.scrollTo(Math.max(0, shown.indexNear(now.get()) - 2));
    }

    private void copy() {
        TableModel chosen = lead.get() < 0
                ? shown
                : shown.slice(Math.min(anchor.get(), lead.get()), Math.max(anchor.get(), lead.get()));
        exporter.copyTable(
                chosen, text -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    private void export(String name) {
        TableModel table = shown;
        FileDialogs.save(this, "Export the " + name, name + ".csv")
                .ifPresent(file -> exporter.exportTable(file, table));
    }

    /** The integers from 0 to size - 1, without storing them. */
    private static final class IndexList extends ObservableListBase<Integer> {
        private final int size;

        IndexList(int size) {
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

    private final class DataRow extends TableRow<Integer> {
        private final InvalidationListener restyle = changed -> restyle();

        DataRow() {
            Stream.of(now, anchor, lead).forEach(value -> value.addListener(new WeakInvalidationListener(restyle)));
            setOnMouseClicked(event -> {
                if (!isEmpty() && !event.isShiftDown()) {
                    shown.onOpen().accept(shown.rows().getInt(getIndex()));
                }
            });
        }

        @Override
        protected void updateItem(Integer index, boolean empty) {
            super.updateItem(index, empty);
            restyle();
        }

        private void restyle() {
            int index = getIndex();
            long present = now.get();
            boolean filled = index >= 0 && index < shown.rows().size();
            boolean chosen = index >= Math.min(anchor.get(), lead.get()) && index <= Math.max(anchor.get(), lead.get());
            pseudoClassStateChanged(FUTURE, timeAt(index) > present);
            pseudoClassStateChanged(SELECTED, filled && chosen);
        }
    }

    private final class DataCell extends TableCell<Integer, Integer> {
        private final int column;
        private final Tooltip fullText = new Tooltip();

        DataCell(int column) {
            this.column = column;
            fullText.setWrapText(true);
            fullText.setMaxWidth(480);
        }

        @Override
        protected void updateItem(Integer index, boolean empty) {
            super.updateItem(index, empty);
            setText(null);
            setGraphic(null);
            setTooltip(null);
            if (empty
                    || index >= shown.rows().size()
                    || column >= shown.columns().size()) {
                return;
            }
            int row = shown.rows().getInt(index);
            DataColumn source = shown.columns().get(column);
            String text = source.text(row);
            if (source instanceof DataColumn.Categorical names
                    && names.onSelect().isPresent()
                    && !text.isEmpty()) {
                Hyperlink link = link(
                        text,
                        () -> names.onSelect().get().accept(names.nameIndex().applyAsInt(row)));
                link.setFocusTraversable(false);
                link.setOnMouseClicked(MouseEvent::consume);
                setGraphic(link);
            } else {
                setText(text);
                fullText.setText(text);
                setTooltip(text.length() > 24 ? fullText : null);
            }
        }
    }
}
