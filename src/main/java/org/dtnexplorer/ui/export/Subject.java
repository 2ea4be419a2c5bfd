package org.dtnexplorer.ui.export;

public enum Subject {
    PANES,
    GRIDS,
    JOURNEY,
    CHARTS
}
