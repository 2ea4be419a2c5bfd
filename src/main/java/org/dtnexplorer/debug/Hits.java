package org.dtnexplorer.debug;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.dtnexplorer.units.BinarySearch;

/** Hits in time order. The text of each is built only when it is needed. */
public final class Hits {
    private final long[] times;
    private final IntFunction<Hit> hit;

    Hits(long[] times, IntFunction<Hit> hit) {
        this.times = times;
        this.hit = hit;
    }

    static Hits of(List<Hit> hits) {
        return new Hits(hits.stream().mapToLong(Hit::time).toArray(), hits::get);
    }

    public int size() {
        return times.length;
    }

    public int countBefore(long time) {
        return BinarySearch.firstWhere(times.length, at -> times[at] >= time);
    }

    /** The first hit of the nearest instant after (or before) {@code time}, over all the lists. */
    public static Optional<Hit> nearest(List<Hits> all, long time, boolean after) {
        return all.stream()
                .flatMap(hits -> hits.nearest(time, after).stream())
                .min(Comparator.comparingLong(each -> Math.abs(each.time() - time)));
    }

    private Optional<Hit> nearest(long time, boolean after) {
        int at = after ? countBefore(time + 1) : countBefore(time) - 1;
        return at < 0 || at == times.length ? Optional.empty() : Optional.of(hit.apply(countBefore(times[at])));
    }
}
