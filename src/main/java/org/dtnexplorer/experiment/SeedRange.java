package org.dtnexplorer.experiment;

import com.fasterxml.jackson.databind.node.LongNode;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dtnexplorer.scenario.SweepGrid;
import org.dtnexplorer.units.Numbers;

/** The seeds from {@code first} to {@code last}, both included. */
public record SeedRange(long first, long last) {
    public static final SeedRange DEFAULT = new SeedRange(1, 10);
    private static final int MAX_SIZE = 100_000;

    /** Reads {@code 11..40}, or one seed. */
    public static SeedRange parse(String text) {
        String[] ends = text.strip().split("\\s*\\.\\.\\s*", -1);
        if (ends.length > 2 || !Stream.of(ends).allMatch(end -> end.matches("-?\\d{1,18}"))) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is no range of seeds; write the first and the last, as in 1..10");
        }
        long first = Long.parseLong(ends[0]);
        long last = Long.parseLong(ends[ends.length - 1]);
        if (last < first) {
            throw new IllegalArgumentException("the first seed is after the last; write " + last + ".." + first);
        }
        if (last - first >= MAX_SIZE) {
            throw new IllegalArgumentException("that is more than " + Numbers.count(MAX_SIZE, "seed") + "; give fewer");
        }
        return new SeedRange(first, last);
    }

    public int size() {
        return (int) (last - first + 1);
    }

    public boolean contains(long seed) {
        return first <= seed && seed <= last;
    }

    public String text() {
        return first + ".." + last;
    }

    /** Its run 0 is the first seed. */
    public SweepGrid grid() {
        List<SweepGrid.AxisValue> values = LongStream.rangeClosed(first, last)
                .mapToObj(seed ->
                        new SweepGrid.AxisValue(String.valueOf(seed), Map.of(SweepGrid.SEED, new LongNode(seed))))
                .toList();
        return new SweepGrid(List.of(new SweepGrid.SweepAxis(SweepGrid.SEED, values)));
    }
}
