package org.dtnexplorer.ui.model;

/** The window's main modes. */
public enum Workspace {
    EXPLORE,
    EDIT,
    TRACE,
    EXPERIMENT
}
