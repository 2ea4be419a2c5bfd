package org.dtnexplorer.render;

public enum Subject {
    PANES,
    GRIDS,
    JOURNEY,
    CHARTS
}
