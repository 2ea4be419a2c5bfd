package org.dtnexplorer.debug;

import it.unimi.dsi.fastutil.ints.IntList;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.replay.RunHistory;

/** A named subset of the rows in the packet table. */
public record PacketSet(String name, IntList rows) {
    public static final String ALL = "All packets";

    public static String nameOfLost(RunHistory history, LossCause cause) {
        return history.label() + ": " + StringUtils.uncapitalize(cause.title());
    }
}
