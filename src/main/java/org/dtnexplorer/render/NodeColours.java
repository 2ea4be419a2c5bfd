package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntList;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.scenario.Scenario;

/**
 * The one colour of each node. Base stations have their own. Only a few colours are easy to tell apart, so other nodes
 * share them, and whatever has a node's colour must also name the node.
 */
public record NodeColours(IntList stations) {
    public static NodeColours of(Scenario scenario) {
        return new NodeColours(scenario.world().traffic().baseStations());
    }

    public ColourRole fill(int node) {
        if (node == Focus.ANY) {
            return ColourRole.NO_CATEGORY;
        }
        return stations.contains(node)
                ? ColourRole.STATION
                : ColourRole.CATEGORIES.get(node % ColourRole.CATEGORIES.size());
    }

    /** The colour of text on {@link #fill}. */
    public ColourRole text(int node) {
        return stations.contains(node) ? ColourRole.PAPER : ColourRole.ON_CATEGORY;
    }
}
