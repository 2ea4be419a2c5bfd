package org.dtnexplorer.units;

import java.util.function.IntPredicate;

/** Binary search over anything that can be indexed. */
public final class Search {
    private Search() {}

    /** The first index below {@code size} from which on the test holds; {@code size} if it never does. */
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
