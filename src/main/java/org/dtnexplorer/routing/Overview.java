package org.dtnexplorer.routing;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * A summary of all routers of a run.
 *
 * @param groups sets of nodes to mark on the graph, such as communities
 * @param warnings signs that the settings do not suit the trace
 */
public record Overview(List<IntList> groups, List<String> warnings) {
    public static final Overview NONE = new Overview(List.of(), List.of());
}
