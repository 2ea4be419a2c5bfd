package org.dtnexplorer.ui.model;

import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.units.Keywords;

/** What the dock under the panes can show. */
public enum DockTab {
    CHARTS,
    SEEDS,
    PACKETS,
    LOSSES,
    JOURNEY,
    DECISIONS,
    EVENTS,
    BUFFERS,
    BREAKPOINTS;

    public String title() {
        return StringUtils.capitalize(Keywords.of(this));
    }
}
