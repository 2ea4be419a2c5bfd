package org.dtnexplorer.routing.gleaner;

import java.util.Arrays;

/**
 * Writes a chance in one byte. The steps are even on the arcsine scale, so they are finest near 0 and 1, where small
 * differences matter.
 */
final class Chances {
    static final int CERTAIN = 255;

    private static final float[] VALUES = new float[CERTAIN + 1];
    private static final float[] UPPER_BOUNDS = new float[CERTAIN];

    /** For each of these equal ranges of chance, the lowest step in it. A search would be much slower. */
    private static final int BUCKETS = 4096;

    private static final int[] LOWEST_STEPS = new int[BUCKETS + 1];

    static {
        for (int step = 0; step <= CERTAIN; step++) {
            VALUES[step] = at(step);
        }
        for (int step = 0; step < CERTAIN; step++) {
            UPPER_BOUNDS[step] = at(step + 0.5);
        }
        for (int bucket = 0; bucket <= BUCKETS; bucket++) {
            int found = Arrays.binarySearch(UPPER_BOUNDS, (float) bucket / BUCKETS);
            LOWEST_STEPS[bucket] = found < 0 ? -found - 1 : found;
        }
    }

    private Chances() {}

    private static float at(double step) {
        double sine = StrictMath.sin(step / CERTAIN * Math.PI / 2);
        return (float) (sine * sine);
    }

    static int encode(float chance) {
        int step = LOWEST_STEPS[(int) (Math.min(1, chance) * BUCKETS)];
        while (step < CERTAIN && UPPER_BOUNDS[step] < chance) {
            step++;
        }
        return step;
    }

    static float decode(int step) {
        return VALUES[Math.max(0, step)];
    }
}
