package org.dtnexplorer.routing.prophet;

import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Shared;

/** A node's delivery predictability for each other node, as of one time. */
@Shared
final class Predictabilities {
    static final Predictabilities NONE = new Predictabilities(new double[0], 0);
    final long time;
    private final double[] values;

    /** Takes ownership of the array. */
    Predictabilities(double[] values, long time) {
        this.values = values;
        this.time = time;
    }

    double of(int node) {
        return node < values.length ? values[node] : 0;
    }

    /** The highest value among the destination's nodes. */
    double of(Destination destination) {
        double best = 0;
        for (int at = 0; at < destination.nodes().size(); at++) {
            best = Math.max(best, of(destination.nodes().getInt(at)));
        }
        return best;
    }

    /** A new array with a value for every node. */
    double[] agedTo(long now, ProphetSettings settings) {
        double[] aged = new double[settings.nodes()];
        double left = values.length == 0 ? 0 : settings.ageing(now - time);
        for (int node = 0; node < values.length; node++) {
            aged[node] = values[node] * left;
        }
        return aged;
    }

    int nonZeroCount() {
        int known = 0;
        for (double value : values) {
            known += value > 0 ? 1 : 0;
        }
        return known;
    }
}
