package org.dtnexplorer.units;

import java.util.function.IntPredicate;

/** Binary search over anything that can be indexed. */
public final class BinarySearch {
    private BinarySearch() {}

    /** The first index at which the test holds, or {@code size}. It must hold at all later indexes too. */
    public static int firstWhere(int size, IntPredicate test) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
