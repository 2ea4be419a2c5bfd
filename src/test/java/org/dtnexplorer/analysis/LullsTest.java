package org.dtnexplorer.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class LullsTest {
    @Test
    void aNightIsALullAndALunchBreakIsNot() {
        TraceBuilder builder = new TraceBuilder();
        IntStream.range(0, 48)
                .filter(hour -> hour % 24 >= 8 && hour % 24 < 18 && hour % 24 != 12)
                .forEach(hour -> builder.add("A", "B", hour * Times.HOUR, hour * Times.HOUR + Times.MINUTE));
        Lulls lulls = new Lulls(builder.build(), Times.DAY);
        assertThat(lulls.around(23 * Times.HOUR)).contains(new Lulls.Lull(18 * Times.HOUR, 32 * Times.HOUR));
        assertThat(LongStream.of(12, 17, 32).mapToObj(hour -> lulls.around(hour * Times.HOUR)))
                .allMatch(Optional::isEmpty);
    }
}
