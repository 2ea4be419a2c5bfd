package org.dtnexplorer.playback;

/** What an edit applies to: a pane's scenario, or a new fork of that pane. */
public record EditTarget(int pane, boolean createsFork) {
    /** The open scenario, since the first pane is never a fork. */
    public static final EditTarget SCENARIO = new EditTarget(0, false);
}
