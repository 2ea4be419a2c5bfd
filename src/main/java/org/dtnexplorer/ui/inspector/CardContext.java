package org.dtnexplorer.ui.inspector;

import static org.dtnexplorer.ui.controls.Controls.paragraph;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import org.dtnexplorer.render.GridLabels;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.paint.Palette;

/** What the cards in one column share. */
public final class CardContext {
    final Links links;
    final Palette palette;
    final DoubleProperty maxRowHeight = new SimpleDoubleProperty(24);
    private final Selection selection;
    private final Label description = paragraph("", "sentence");
    private final String hint;

    /** Whether the cards save height, as the inspector must. */
    final boolean compact;

    /** {@code moreHint} is added to what the description says while no cell is under the pointer. */
    public CardContext(CurrentComparison current, Selection selection, Palette palette, String moreHint) {
        this(current, selection, palette, "Point at a cell to read it." + moreHint, false);
    }

    static CardContext compact(CurrentComparison current, Selection selection, Palette palette) {
        return new CardContext(current, selection, palette, "", true);
    }

    private CardContext(CurrentComparison current, Selection selection, Palette palette, String hint, boolean compact) {
        this.hint = hint;
        this.compact = compact;
        this.selection = selection;
        this.palette = palette;
        links = new Links(current, selection);
        description.setMaxWidth(Double.MAX_VALUE);
        describeCell("");
    }

    GridLabels labels() {
        return GridLabels.of(links.current().scenario());
    }

    public Hyperlink nodeLink(int node) {
        return links.toNode(node);
    }

    /** The label that describes the cell under the pointer. */
    public Label description() {
        return description;
    }

    void describeCell(String text) {
        description.setText(text.isEmpty() ? hint : text);
    }

    public void setMaxRowHeight(double height) {
        maxRowHeight.set(height);
    }

    void setFocus(StateView.Axis axis, int value) {
        selection.setFocus(axis, value);
    }
}
