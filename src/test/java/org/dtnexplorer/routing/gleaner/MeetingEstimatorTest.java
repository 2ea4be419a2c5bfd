package org.dtnexplorer.routing.gleaner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.dtnexplorer.routing.gleaner.Gleaner.Part;
import org.junit.jupiter.api.Test;

class MeetingEstimatorTest {
    private static final int SLOTS = 12;
    private static final int PEER = 1;

    /** Meets the peer once in each frame, and another peer in every slot, so that the node's rhythm is even. */
    private static MeetingEstimator after(int frames, Part without, IntUnaryOperator slotOfFrame) {
        MeetingEstimator estimator = new MeetingEstimator(ChanceTableTest.settings(SLOTS, SLOTS, 0, without), 0);
        for (int frame = 0; frame < frames; frame++) {
            int meeting = slotOfFrame.applyAsInt(frame);
            for (int slot = 0; slot < SLOTS; slot++) {
                estimator.advanceTo((long) frame * SLOTS + slot);
                estimator.met(slot == meeting ? PEER : 2 + (slot + frame) % SLOTS);
            }
        }
        estimator.advanceTo((long) frames * SLOTS);
        return estimator;
    }

    private static MeetingEstimator punctual(int frames, Part without) {
        MeetingEstimator estimator = new MeetingEstimator(ChanceTableTest.settings(SLOTS, SLOTS, 0, without), 0);
        for (int slot = 0; slot < frames * SLOTS; slot++) {
            estimator.advanceTo(slot);
            estimator.met(slot % SLOTS == 5 ? PEER : 2 + slot % SLOTS);
        }
        estimator.advanceTo((long) frames * SLOTS);
        return estimator;
    }

    @Test
    void aMeetingThatAlwaysComesOnTimeIsNearlyCertain() {
        MeetingEstimator estimator = punctual(7, Part.NOTHING);
        assertThat(estimator.regularity()).isGreaterThan(0.95);
        float[] chances = estimator.chancesOfDestination(PEER);
        assertThat(chances[5]).isGreaterThan(0.95f);
        assertThat(chances[6]).isLessThan(0.01f);
    }

    @Test
    void meetingsAtRandomTimesGiveAboutThePairsRateInEverySlot() {
        Random random = new Random(1);
        MeetingEstimator estimator = after(20, Part.NOTHING, frame -> random.nextInt(SLOTS));
        assertThat(estimator.regularity()).isLessThan(0.1);
        for (float chance : estimator.chancesOfDestination(PEER)) {
            assertThat(chance).isBetween(0.4f / SLOTS, 2.5f / SLOTS);
        }
    }

    @Test
    void aNewHabitOutweighsAnOldOneThatLastedLonger() {
        float[] chances = after(20, Part.NOTHING, frame -> frame < 14 ? 2 : 8).chancesOfRelay(PEER);
        assertThat(chances[8]).isGreaterThan(1.5f * chances[2]);
    }

    @Test
    void withoutTheTimeOfDayAllSlotsAreAlike() {
        float[] chances = punctual(7, Part.TIME_OF_DAY).chancesOfRelay(PEER);
        assertThat(chances[5]).isPositive();
        assertThat(chances).containsOnly(chances[5]);
    }

    @Test
    void aDestinationThatWasNeverMetHasASmallChance() {
        assertThat(punctual(1, Part.NOTHING).chancesOfDestination(19)[3]).isBetween(1e-4f, 0.02f);
        assertThat(punctual(1, Part.NOTHING).chancesOfRelay(19)).containsOnly(0);
        assertThat(punctual(1, Part.UNMET).chancesOfDestination(19)).containsOnly(0);
    }

    @Test
    void oneLongVisitCountsLessThanAsManySeparateOnes() {
        assertThat(sumAfterMeetingIn(Part.NOTHING, 3, 4, 5))
                .isLessThan(0.7 * sumAfterMeetingIn(Part.NOTHING, 0, 5, 11));
        assertThat(sumAfterMeetingIn(Part.BURSTS, 3, 4, 5))
                .isGreaterThan(0.9 * sumAfterMeetingIn(Part.BURSTS, 0, 5, 11));
    }

    private static double sumAfterMeetingIn(Part without, int... slots) {
        MeetingEstimator estimator = new MeetingEstimator(ChanceTableTest.settings(SLOTS, SLOTS, 0, without), 0);
        for (int slot : slots) {
            estimator.advanceTo(slot);
            estimator.met(PEER);
        }
        estimator.advanceTo(SLOTS);
        double sum = 0;
        for (float chance : estimator.chancesOfRelay(PEER)) {
            sum += chance;
        }
        return sum;
    }
}
