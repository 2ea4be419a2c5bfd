package org.dtnexplorer.routing.gleaner;

import java.util.stream.IntStream;
import org.dtnexplorer.routing.Shared;

/** How far a node plans ahead, and the few deadlines for which it tells its chances. All are counted in slots. */
@Shared
final class Horizon {
    private static final int COUNT = 7;

    private final int[] deadlines;

    /** Short deadlines lie closer together, since a chance grows fastest there. */
    Horizon(int slots) {
        deadlines = IntStream.rangeClosed(1, COUNT)
                .map(at -> (int) Math.ceil(slots * at * at / (double) (COUNT * COUNT)))
                .distinct()
                .toArray();
    }

    int slots() {
        return deadlines[deadlines.length - 1];
    }

    int size() {
        return deadlines.length;
    }

    /** The deadline at an index. Before the first one comes 0, at which every chance is 0. */
    int deadline(int index) {
        return index < 0 ? 0 : deadlines[index];
    }

    /** The index of the first deadline that is not before {@code left}, or else of the last. */
    int indexOf(double left) {
        int index = 0;
        while (index < deadlines.length - 1 && deadlines[index] < left) {
            index++;
        }
        return index;
    }

    /** Where {@code left} lies between the deadline before {@code index}, at 0, and that deadline, at 1. */
    float fraction(int index, double left) {
        return (float) Math.min(1, (left - deadline(index - 1)) / (deadline(index) - deadline(index - 1)));
    }
}
