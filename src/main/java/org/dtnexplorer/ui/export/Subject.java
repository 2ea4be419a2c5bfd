package org.dtnexplorer.ui.export;

/** What a picture can show. */
public enum Subject {
    PANES,
    GRIDS,
    JOURNEY,
    CHARTS
}
