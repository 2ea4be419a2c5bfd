package org.dtnexplorer.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class QuietPeriodsTest {
    @Test
    void aNightIsALullAndALunchBreakIsNot() {
        TraceBuilder builder = new TraceBuilder();
        IntStream.range(0, 48)
                .filter(hour -> hour % 24 >= 8 && hour % 24 < 18 && hour % 24 != 12)
                .forEach(hour -> builder.add("A", "B", hour * Times.HOUR, hour * Times.HOUR + Times.MINUTE));
        QuietPeriods quietPeriods = new QuietPeriods(builder.build(), Times.DAY);
        assertThat(quietPeriods.containing(23 * Times.HOUR))
                .contains(new QuietPeriods.QuietPeriod(18 * Times.HOUR, 32 * Times.HOUR));
        assertThat(LongStream.of(12, 17, 32).mapToObj(hour -> quietPeriods.containing(hour * Times.HOUR)))
                .allMatch(Optional::isEmpty);
    }
}
