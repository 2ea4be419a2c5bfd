package org.dtnexplorer.ui.model.debug;

import it.unimi.dsi.fastutil.ints.IntList;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.debug.Cause;

/** A named subset of the rows in the packet table. */
public record PacketSet(String name, IntList rows) {
    static final String ALL = "All packets";

    static String nameOfLost(Lane lane, Cause cause) {
        return lane.label() + ": " + StringUtils.uncapitalize(cause.title());
    }

    public Sheet of(Sheet all) {
        return all.withRows(rows.toIntArray());
    }
}
