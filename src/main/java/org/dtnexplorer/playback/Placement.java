package org.dtnexplorer.playback;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.longs.LongList;
import org.dtnexplorer.mobility.MovementMap;
import org.dtnexplorer.scenario.Scenario;

/** Where nodes are drawn, in a square from 0 to 1. */
public sealed interface Placement {
    double x(int node, long time);

    double y(int node, long time);

    static Placement of(Scenario scenario) {
        return scenario.source()
                .map()
                .<Placement>map(OnMap::new)
                .orElseGet(
                        () -> GraphLayout.of(scenario.trace(), scenario.world().seed()));
    }

    /** Nodes move over a map, which is centred in the square. */
    record OnMap(MovementMap map) implements Placement {
        /** Converts metres to a fraction of the square's side. */
        public double length(double metres) {
            return metres / Math.max(map.field().width(), map.field().height());
        }

        public double x(double metres) {
            return 0.5 + length(metres - map.field().x() - map.field().width() / 2);
        }

        @Override
        public double x(int node, long time) {
            return x(map.movers().get(node).track().x(time));
        }

        public double y(double metres) {
            return 0.5 + length(metres - map.field().y() - map.field().height() / 2);
        }

        @Override
        public double y(int node, long time) {
            return y(map.movers().get(node).track().y(time));
        }
    }

    /** Fixed positions from a graph layout. {@code edges} are the node pairs that it pulled together. */
    record OnGraph(DoubleList xs, DoubleList ys, LongList edges) implements Placement {
        @Override
        public double x(int node, long time) {
            return xs.getDouble(node);
        }

        @Override
        public double y(int node, long time) {
            return ys.getDouble(node);
        }
    }
}
