package org.dtnexplorer.routing.gleaner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dtnexplorer.routing.gleaner.Gleaner.Part;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class ChanceTableTest {
    /** With a horizon of 4 slots, a chance shrinks to this share with each slot of waiting. */
    private static final double KEPT = 0.95;

    private static final int STATION = 9;

    static GleanerSettings settings(int slots, int horizon, int hopPrice, Part without) {
        return new GleanerSettings(
                new Framing(Times.HOUR, slots), new Horizon(horizon), 4, hopPrice, 30, without, 20, List.of());
    }

    private static final GleanerSettings SETTINGS = settings(4, 4, 0, Part.NOTHING);

    private static ChanceTable table(List<Relay> relays, float... direct) {
        return new ChanceTable(SETTINGS, relays, direct, slot -> 1);
    }

    private static Relay relay(int peer, double worth, float... meeting) {
        return new Relay(peer, meeting, new PeerTable(new Outlook(SETTINGS.horizon(), index -> worth)));
    }

    private static void assertChance(ChanceTable table, int slot, int left, double expected) {
        assertThat((double) table.outlook(slot).chance(SETTINGS.horizon(), left, 0))
                .isCloseTo(expected, within(0.006));
    }

    @Test
    void eachMeetingBeforeTheDeadlineAddsItsChance() {
        ChanceTable table = table(List.of(), 0, 0.5f, 0.5f, 0);
        assertChance(table, 0, 1, 0);
        assertChance(table, 0, 2, KEPT * 0.5);
        assertChance(table, 0, 3, KEPT * (0.5 + 0.5 * KEPT * 0.5));
        assertChance(table, 3, 3, KEPT * KEPT * 0.5);
    }

    @Test
    void aRelayCountsOnlyIfItBeatsWaiting() {
        ChanceTable table = table(List.of(relay(1, 0.4, 0.5f, 0, 0, 0)), 0, 0.8f, 0, 0);
        assertChance(table, 0, 1, 0.5 * 0.4);
        assertChance(table, 0, 2, KEPT * 0.8);
        assertThat(table.likeliestNextHop(0, 1, STATION)).hasValue(1);
        assertThat(table.likeliestNextHop(0, 2, STATION)).hasValue(STATION);
    }

    @Test
    void ofTwoRelaysInOneSlotTheBetterIsTakenFirst() {
        Relay good = relay(1, 0.9, 0.5f, 0, 0, 0);
        Relay poor = relay(2, 0.3, 0.8f, 0, 0, 0);
        assertChance(table(List.of(good, poor), 0, 0, 0, 0), 0, 1, 0.5 * 0.9 + 0.5 * 0.8 * 0.3);
        assertChance(table(List.of(poor, good), 0, 0, 0, 0), 0, 1, 0.5 * 0.9 + 0.5 * 0.8 * 0.3);
    }

    private static ChanceTable randomTable(Random random) {
        List<Relay> relays = new ArrayList<>();
        for (int peer = random.nextInt(5); peer > 0; peer--) {
            relays.add(relay(peer, random.nextDouble(), randomChances(random)));
        }
        return table(relays, randomChances(random));
    }

    private static float[] randomChances(Random random) {
        float[] chances = new float[4];
        IntStream.range(0, 4).forEach(slot -> chances[slot] = random.nextBoolean() ? 0 : random.nextFloat());
        return chances;
    }

    @Test
    void moreTimeNeverLowersAChance() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Outlook outlook = randomTable(random).outlook(trial % 4);
            assertThat(IntStream.range(0, SETTINGS.horizon().size()).mapToObj(index -> outlook.chance(index, 0)))
                    .isSorted()
                    .allMatch(chance -> chance >= 0 && chance <= 1);
        }
    }

    @Test
    void aPeerLearnsTheTableFromTheColumnsAlone() {
        Random random = new Random(2);
        Neighbour sender = new Neighbour(1);
        HeardTables receiver = new HeardTables();
        float[] alwaysMeeting = {1, 1, 1, 1};
        for (int trial = 0; trial < 100; trial++) {
            ChanceTable table = randomTable(random);
            // A limit of one column makes each meeting tell a part, until nothing is left to tell.
            while (!sender.isUpToDateWith(table)) {
                List<Update.Column> columns = sender.tell(0, table, alwaysMeeting, 1);
                assertThat(columns).hasSizeLessThanOrEqualTo(1).allSatisfy(column -> receiver.hear(0, column));
            }
            for (int slot = 0; slot < 4; slot++) {
                assertThat(receiver.of(0).get(0).at(slot).distance(table.outlook(slot)))
                        .isLessThan(0.3f);
            }
        }
    }

    @Test
    void theRangeOfDeadlinesHoldsEveryPacketThatThePeerWouldGet() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            ForwardingRule rule = new ForwardingRule(
                    settings(4, 4, trial % 8, Part.NOTHING),
                    0,
                    randomTable(random).outlook(0),
                    IntStream.range(1, 4)
                            .mapToObj(peer -> new ForwardingRule.Offer(
                                    peer, randomTable(random).outlook(0)))
                            .toList());
            for (long deadline = 1; deadline < 6 * Times.HOUR; deadline += 10 * Times.MINUTE) {
                int peer = rule.choose(deadline);
                if (peer != ForwardingRule.KEEP) {
                    assertThat(deadline)
                            .isBetween(
                                    rule.deadlinesFor(peer).first(),
                                    rule.deadlinesFor(peer).last());
                }
            }
        }
    }
}
