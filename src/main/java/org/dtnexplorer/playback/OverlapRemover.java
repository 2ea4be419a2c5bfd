package org.dtnexplorer.playback;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Pushes points apart so that nodes at nearly the same position can all be seen. */
public final class OverlapRemover {
    /** Each round tests every pair. More tests than this in total would cause a visible delay. */
    private static final long MAX_PAIR_TESTS = 50_000_000;

    private OverlapRemover() {}

    /** Keeps all points the same distance apart. */
    static void separate(double[] xs, double[] ys, double distance, int rounds) {
        double[] radii = new double[xs.length];
        Arrays.fill(radii, distance / 2);
        long maxRounds = Math.min(rounds, MAX_PAIR_TESTS / ((long) xs.length * xs.length));
        for (int round = 0; round < maxRounds; round++) {
            separate(xs, ys, radii, point -> false);
        }
    }

    /** One round, which pushes apart each two points whose circles overlap. */
    public static void separate(double[] xs, double[] ys, double[] radii, IntPredicate pinned) {
        for (int a = 0; a < xs.length; a++) {
            for (int b = 0; b < a; b++) {
                double distance = radii[a] + radii[b];
                // The small offsets separate points at the same position, and points in one line.
                double dx = xs[a] - xs[b] + distance * 1e-4;
                double dy = ys[a] - ys[b] + distance * 1e-4 * ((a + b) % 3 - 1);
                if (dx * dx + dy * dy < distance * distance) {
                    double push = (distance / Math.sqrt(dx * dx + dy * dy) - 1) / 2;
                    move(xs, ys, a, pinned.test(a) ? 0 : push, dx, dy);
                    move(xs, ys, b, pinned.test(b) ? 0 : -push, dx, dy);
                }
            }
        }
    }

    private static void move(double[] xs, double[] ys, int point, double share, double dx, double dy) {
        xs[point] += share * dx;
        ys[point] += share * dy;
    }
}
