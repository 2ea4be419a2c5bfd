package org.dtnexplorer.trace;

/** Packs an unordered pair of nodes into one {@code long}, for use as a map key. */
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
