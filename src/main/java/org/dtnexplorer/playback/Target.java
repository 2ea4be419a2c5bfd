package org.dtnexplorer.playback;

/** What an edit applies to: a pane's scenario, or a new fork of that pane. */
public record Target(int pane, boolean forks) {
    /** The open scenario, since the first pane is never a fork. */
    public static final Target SCENARIO = new Target(0, false);
}
