package org.dtnexplorer.ui.inspector;

import javafx.scene.control.Label;

/** The label below grids that describes the cell under the pointer, or else shows a hint. */
public final class CellDescription extends Label {
    private static final String HINT = "Point at a cell to read it.";

    private final String hint;

    public CellDescription() {
        this("");
    }

    CellDescription(String more) {
        hint = HINT + more;
        getStyleClass().add("sentence");
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        setMaxWidth(Double.MAX_VALUE);
        setText(hint);
    }

    public void display(String text) {
        setText(text.isEmpty() ? hint : text);
    }
}
