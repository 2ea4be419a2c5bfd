package org.dtnexplorer.experiment;

import org.dtnexplorer.units.Numbers;

/** One of several equal parts of a grid, counted from 1. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    /** Reads {@code 2/3}. */
    public static Shard parse(String text) {
        String[] parts = text.split("/", -1);
        if (parts.length != 2) {
            throw new IllegalArgumentException("\"" + text + "\" is no shard; write I/N, as in 2/8");
        }
        int count = (int) Numbers.parseWhole(parts[1], 1, 1_000_000);
        return new Shard((int) Numbers.parseWhole(parts[0], 1, count), count);
    }

    /** Runs are assigned round-robin, so that slow ones are spread over the shards. */
    public boolean contains(int run) {
        return run % count == number - 1;
    }
}
