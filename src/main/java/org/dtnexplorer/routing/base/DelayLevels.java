package org.dtnexplorer.routing.base;

import java.util.List;
import java.util.stream.Stream;
import org.dtnexplorer.units.Times;

/** Sorts delays into a few shades: one up to each limit, and one for all that are longer. */
public record DelayLevels(List<Long> limits) {
    public static final DelayLevels OF_A_DAY = of(Times.DAY, Times.HOUR);

    /** A twelfth, a sixth, a third and the whole of a period, each rounded up to whole steps. */
    public static DelayLevels of(long period, long step) {
        return new DelayLevels(Stream.of(12, 6, 3, 1)
                .map(part -> -Math.floorDiv(-period, part * step) * step)
                .distinct()
                .toList());
    }

    public int levelOf(double delay) {
        int level = 0;
        while (level < limits.size() && delay > limits.get(level)) {
            level++;
        }
        return level;
    }

    public List<String> names() {
        return Stream.concat(limits.stream().map(limit -> Times.formatRounded(limit.longValue())), Stream.of("more"))
                .toList();
    }
}
