package org.dtnexplorer.routing.meed;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.dtnexplorer.units.Times;

/** The times in which one link was down, within a sliding window. */
final class LinkHistory {
    /** Start and end of each past gap, oldest first from {@code head}. */
    private final LongArrayList gaps = new LongArrayList(4);

    private int head;

    /** The sum of the squared gap lengths, in seconds squared. */
    private double sumOfSquares;

    private long downSince;

    LinkHistory(long observingSince) {
        downSince = observingSince;
    }

    boolean isUp() {
        return downSince == Times.NEVER;
    }

    void markUp(long now, long windowStart) {
        gaps.add(downSince);
        gaps.add(now);
        sumOfSquares += square(now - downSince);
        downSince = Times.NEVER;
        while (gaps.size() - head > 2 && gaps.getLong(head + 1) <= windowStart) {
            sumOfSquares -= square(gaps.getLong(head + 1) - gaps.getLong(head));
            head += 2;
        }
        if (2 * head > gaps.size()) {
            gaps.removeElements(0, head);
            head = 0;
        }
    }

    void markDown(long now) {
        downSince = now;
    }

    /** The mean wait in seconds: sum of squared gaps / (2 × window). Infinite if never up in the window. */
    double cost(long now, long windowStart) {
        if (downSince <= windowStart) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = sumOfSquares + (isUp() ? 0 : square(now - downSince));
        for (int at = head; at < gaps.size() && gaps.getLong(at) < windowStart; at += 2) {
            sum += square(Math.max(0, gaps.getLong(at + 1) - windowStart))
                    - square(gaps.getLong(at + 1) - gaps.getLong(at));
        }
        return now == windowStart ? 0 : Math.max(0, sum) / (2.0 * (double) (now - windowStart) / Times.SECOND);
    }

    int gapCount() {
        return (gaps.size() - head) / 2;
    }

    private static double square(long time) {
        double seconds = (double) time / Times.SECOND;
        return seconds * seconds;
    }
}
