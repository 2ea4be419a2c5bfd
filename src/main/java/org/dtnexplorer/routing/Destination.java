package org.dtnexplorer.routing;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * One node, or a class of base stations of which any counts as delivery.
 *
 * @param index its position in {@link Network#destinations}
 */
@Shared
public record Destination(int index, String name, IntList nodes) {
    public boolean contains(int node) {
        for (int at = 0; at < nodes.size(); at++) {
            if (nodes.getInt(at) == node) {
                return true;
            }
        }
        return false;
    }
}
