package org.dtnexplorer.trace;

/** An unordered pair of nodes as one {@code long}, to key maps by. */
public final class Pairs {
    private Pairs() {}

    public static long of(int a, int b) {
        return (long) Math.min(a, b) << 32 | Math.max(a, b);
    }

    public static int first(long pair) {
        return (int) (pair >>> 32);
    }

    public static int second(long pair) {
        return (int) pair;
    }
}
