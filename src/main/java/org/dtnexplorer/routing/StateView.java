package org.dtnexplorer.routing;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** An immutable part of a router's state. Snapshots of it are compared, to highlight what changed. */
public sealed interface StateView {
    /** Unique among the router's views. */
    String title();

    /** Named values. */
    record Facts(String title, List<Fact> facts) implements StateView {}

    record Fact(String name, String value, String meaning) {}

    /** A set of nodes, which the graph marks while this router's node is selected. */
    record NodeSet(String title, String meaning, IntList nodes, Mark mark) implements StateView {}

    /** Nodes with a value each, drawn as bars. */
    record Ranking(String title, String meaning, List<Ranked> entries) implements StateView {
        /** The highest values above 0 among all nodes. */
        public static Ranking of(
                String title,
                String meaning,
                int nodes,
                IntToDoubleFunction value,
                int limit,
                DoubleFunction<String> text) {
            return new Ranking(
                    title,
                    meaning,
                    IntStream.range(0, nodes)
                            .filter(node -> value.applyAsDouble(node) > 0)
                            .mapToObj(node -> Map.entry(node, value.applyAsDouble(node)))
                            .sorted(Map.Entry.<Integer, Double>comparingByValue()
                                    .reversed())
                            .limit(limit)
                            .map(entry -> new Ranked(entry.getKey(), entry.getValue(), text.apply(entry.getValue())))
                            .toList());
        }
    }

    record Ranked(int node, double value, String text) {}

    enum Mark {
        HALO,
        TIE
    }

    /** Lets the user set the {@link Focus}, which applies to the views after this one. */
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
     * @param presentColumn the column to mark as the current time
     * @param key what the cells' nodes stand for; unless it is empty, each cell names its node
     * @param spots the cells that are highlighted
     * @param slotLength the time that a column stands for, or 0; columns that make up a day are labelled with times
     */
    record Grid(
            String title,
            String meaning,
            List<GridRow> rows,
            int columns,
            int presentColumn,
            List<GridCell> cells,
            String key,
            List<Spot> spots,
            long slotLength)
            implements StateView {
        public Grid(
                String title,
                String meaning,
                List<GridRow> rows,
                int columns,
                int presentColumn,
                List<GridCell> cells,
                String key,
                List<Spot> spots) {
            this(title, meaning, rows, columns, presentColumn, cells, key, spots, 0);
        }

        /** Whether its rows stand for peers, of which there can be many. */
        public boolean hasPeerRows() {
            return rows.stream().anyMatch(row -> row.peer() != Focus.ANY);
        }

        public Grid withKey(String newKey) {
            return new Grid(title, meaning, rows, columns, presentColumn, cells, newKey, spots, slotLength);
        }

        public Grid withSpots(List<Spot> newSpots) {
            return new Grid(
                    title, meaning, rows, columns, presentColumn, cells, key, List.copyOf(newSpots), slotLength);
        }
    }

    /** A row, which stands for {@code peer} if that is not {@link Focus#ANY}. */
    record GridRow(String label, int peer) {
        public GridRow(String label) {
            this(label, Focus.ANY);
        }
    }

    /**
     * A filled cell, in the colour of {@code node}, or a neutral one for {@link Focus#ANY}.
     *
     * @param share from 0 to 1, drawn as a shade in place of that colour
     */
    record GridCell(int row, int column, String text, int node, String meaning, OptionalDouble share) {
        public GridCell(int row, int column, String text, int node, String meaning) {
            this(row, column, text, node, meaning, OptionalDouble.empty());
        }

        public GridCell inRow(int other) {
            return new GridCell(other, column, text, node, meaning, share);
        }
    }

    record Spot(int row, int column, Light light) {}

    enum Light {
        /** Part of what is being searched. */
        WINDOW,
        WINNER,
        TAKEN,
        /** Refused, skipped or removed. */
        REFUSED,
        LATE,
        /** The cell that the followed packet will use. */
        IN_USE
    }
}
