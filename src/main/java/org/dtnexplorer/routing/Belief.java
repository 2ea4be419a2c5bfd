package org.dtnexplorer.routing;

/**
 * What one router believes about one destination, for the graph. The {@link BeliefLegend} says what the parts mean.
 *
 * @param level the node's shade: an index into {@link BeliefLegend#levels}, or {@link #NONE}
 * @param text the belief in a few words, such as "reaches D within 3 h"
 * @param nextHop the node that its arrow points to, or {@link #NONE}
 * @param size 0 or more, in any unit; nodes are drawn in proportion to the largest
 */
public record Belief(int level, String text, int nextHop, double size) {
    public static final int NONE = -1;
    public static final Belief EMPTY = new Belief(NONE, "");

    public Belief(int level, String text) {
        this(level, text, NONE, 0);
    }

    public Belief withNextHop(int node) {
        return new Belief(level, text, node, size);
    }

    public Belief withSize(double newSize) {
        return new Belief(level, text, nextHop, newSize);
    }
}
