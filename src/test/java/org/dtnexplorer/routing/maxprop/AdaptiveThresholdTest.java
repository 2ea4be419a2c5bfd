package org.dtnexplorer.routing.maxprop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptiveThresholdTest {
    private static final long CAPACITY = 1000;
    private final AdaptiveThreshold threshold = new AdaptiveThreshold();

    @BeforeEach
    void holdCopiesOfThreeHopCounts() {
        threshold.addHeld(0, 100);
        threshold.addHeld(2, 200);
        threshold.addHeld(3, 100);
        threshold.addHeld(5, 100);
        threshold.addHeld(5, -100);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "100, 1", "101, 3", "301, 4", "500, 4", "700, 3", "900, 1", "1000, 0", "5000, 0"})
    void itRisesUntilAContactMovesHalfTheBufferAndThenFalls(long moved, int hops) {
        threshold.contactMoved(moved);
        assertThat(threshold.hops(CAPACITY)).isEqualTo(hops);
    }

    @Test
    void itAveragesTheLastTenContactsThatMovedAnything() {
        threshold.contactMoved(50_000);
        for (int contact = 0; contact < 10; contact++) {
            assertThat(threshold.hops(CAPACITY)).isZero();
            threshold.contactMoved(150);
            threshold.contactMoved(0);
        }
        assertThat(threshold.hops(CAPACITY)).isEqualTo(3);
    }
}
