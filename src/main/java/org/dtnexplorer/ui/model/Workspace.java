package org.dtnexplorer.ui.model;

/** What the window as a whole shows. */
public enum Workspace {
    EXPLORE,
    EDIT,
    TRACE,
    EXPERIMENT
}
