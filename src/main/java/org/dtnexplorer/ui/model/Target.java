package org.dtnexplorer.ui.model;

/** What an edit is made to: the scenario that a pane belongs to, or a new fork of that pane. */
public record Target(int pane, boolean forks) {
    /** The open scenario, since the first pane is never a fork. */
    public static final Target SCENARIO = new Target(0, false);
}
