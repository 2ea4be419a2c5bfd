package org.dtnexplorer.routing;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** A piece of a router's state. Values are compared between moments to light what changed, so they must not change. */
public sealed interface StateView {
    /** Tells it from the router's other views. */
    String title();

    /** Named values. */
    record Facts(String title, List<Fact> facts) implements StateView {}

    record Fact(String name, String value, String meaning) {}

    /** A set of nodes, which the graph marks while this router's node is selected. */
    record NodeSet(String title, String meaning, IntList nodes, Mark mark) implements StateView {}

    enum Mark {
        HALO,
        TIE
    }

    /** Lets the viewer set the {@link Focus}, which the views after it follow. */
    record Chooser(String title, Axis axis, List<Option> options, int chosen) implements StateView {}

    enum Axis {
        PEER,
        DESTINATION
    }

    record Option(int value, String name) {}

    /**
     * Rows by columns, both counted from 0, with only the filled cells listed.
     *
     * @param meaning what it shows, or why it has no rows
     * @param presentColumn the column to mark as now
     * @param key what the cells' colours stand for, if they need a key
     * @param spots cells that a walk-through points at
     */
    record Grid(
            String title,
            String meaning,
            List<GridRow> rows,
            int columns,
            int presentColumn,
            List<GridCell> cells,
            String key,
            List<Spot> spots)
            implements StateView {
        public Grid withKey(String newKey) {
            return new Grid(title, meaning, rows, columns, presentColumn, cells, newKey, spots);
        }

        public Grid withSpots(List<Spot> newSpots) {
            return new Grid(title, meaning, rows, columns, presentColumn, cells, key, List.copyOf(newSpots));
        }
    }

    /** A row, which stands for {@code peer} if that is not {@link Focus#ANY}. */
    record GridRow(String label, int peer) {
        public GridRow(String label) {
            this(label, Focus.ANY);
        }
    }

    /** A filled cell, in the colour of {@code node}, or a neutral one for {@link Focus#ANY}. */
    record GridCell(int row, int column, String text, int node, String meaning) {}

    record Spot(int row, int column, Light light) {}

    enum Light {
        /** Part of what is being searched. */
        WINDOW,
        WINNER,
        TAKEN,
        /** Refused, skipped or removed. */
        REFUSED,
        LATE
    }
}
