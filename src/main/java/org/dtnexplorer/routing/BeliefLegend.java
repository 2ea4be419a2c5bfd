package org.dtnexplorer.routing;

import java.util.List;

/**
 * What a protocol's {@link Belief}s mean. A part that is empty is neither drawn nor listed.
 *
 * @param shade the title of the levels, such as "Reaches D within"
 * @param levels the names of a few shades, from the best placed node to the worst: "2 h", "4 h"
 * @param unshaded what it means to have no level, such as "no route"
 * @param arrow what an arrow means, such as "next hop"
 * @param size what a node's size means, such as "global rank"
 */
public record BeliefLegend(String shade, List<String> levels, String unshaded, String arrow, String size) {
    public static final BeliefLegend NONE = new BeliefLegend("", List.of(), "");

    public BeliefLegend(String shade, List<String> levels, String unshaded) {
        this(shade, levels, unshaded, "", "");
    }

    public BeliefLegend withArrow(String meaning) {
        return new BeliefLegend(shade, levels, unshaded, meaning, size);
    }

    public BeliefLegend withSize(String meaning) {
        return new BeliefLegend(shade, levels, unshaded, arrow, meaning);
    }
}
