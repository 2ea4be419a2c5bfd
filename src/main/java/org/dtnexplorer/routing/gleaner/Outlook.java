package org.dtnexplorer.routing.gleaner;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.dtnexplorer.routing.Shared;

/** A node's chances of delivering from one moment: a byte for each deadline of the {@link Horizon}. */
@Shared
final class Outlook {
    private final byte[] steps;

    Outlook(Horizon horizon, IntToDoubleFunction chanceAtIndex) {
        steps = new byte[horizon.size()];
        for (int index = 0; index < steps.length; index++) {
            steps[index] = (byte) Chances.encode((float) chanceAtIndex.applyAsDouble(index));
        }
    }

    private Outlook(byte[] steps) {
        this.steps = steps;
    }

    int bytes() {
        return steps.length;
    }

    /** The chance for one deadline, lowered by {@code price} steps. */
    float chance(int index, int price) {
        return index < 0 ? 0 : Chances.decode(step(index) - price);
    }

    /** The same for any number of slots left, by interpolation. */
    float chance(Horizon horizon, double left, int price) {
        int index = horizon.indexOf(left);
        float before = chance(index - 1, price);
        return before + horizon.fraction(index, left) * (chance(index, price) - before);
    }

    /** For each deadline the better of this and another outlook, which is first lowered by {@code price} steps. */
    Outlook orBetter(Outlook other, int price) {
        byte[] best = steps.clone();
        for (int index = 0; index < best.length; index++) {
            best[index] = (byte) Math.max(step(index), other.step(index) - price);
        }
        return Arrays.equals(best, steps) ? this : new Outlook(best);
    }

    private int step(int index) {
        return Byte.toUnsignedInt(steps[index]);
    }

    /** The mean difference from another outlook, in steps. */
    float distance(Outlook other) {
        int sum = 0;
        for (int index = 0; index < steps.length; index++) {
            sum += Math.abs(step(index) - other.step(index));
        }
        return (float) sum / steps.length;
    }
}
