package org.dtnexplorer.debug;

import static org.assertj.core.api.Assertions.assertThat;

import org.dtnexplorer.replay.RunHistories;
import org.dtnexplorer.sim.Net;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    /** A meets D in each of ten frames, and then no more. B never meets D. */
    private static Net net() {
        Net net = new Net().contact("B", "C", 0, 1).contact("B", "C", 1200, 1201);
        for (int frame = 0; frame < 10; frame++) {
            net.contact("A", "D", 100 * frame + 12, 100 * frame + 17);
        }
        return net.packet("kept", 900, "A", "D", 90)
                .packet("broken", 1000, "A", "D", 90)
                .packet("hopeless", 900, "B", "D", 90);
    }

    @Test
    void packetsAreGroupedByTheirPromise() {
        Calibration calibration = Calibration.of(
                        RunHistories.of(net(), "gleaner", "frame", "100s", "slot", "10s", "horizon", "100s"))
                .orElseThrow();
        assertThat(calibration.bins()).extracting(Calibration.Bin::packets).containsExactly(1, 2);
        assertThat(calibration.bins()).extracting(Calibration.Bin::arrived).containsExactly(0.0, 0.5);
        assertThat(calibration.bins().get(0).promised()).isLessThan(0.1);
        assertThat(calibration.bins().get(1).promised()).isGreaterThan(0.8);
    }

    @Test
    void aProtocolThatPromisesNothingHasNone() {
        assertThat(Calibration.of(RunHistories.of(net(), "direct"))).isEmpty();
    }
}
