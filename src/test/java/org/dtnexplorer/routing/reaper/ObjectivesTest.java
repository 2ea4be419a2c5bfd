package org.dtnexplorer.routing.reaper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.Trial;
import org.dtnexplorer.units.Keywords;
import org.junit.jupiter.api.Test;

class ObjectivesTest {
    @Property(tries = 80, seed = "12")
    void theDelayObjectiveGivesTheEarliestRoutesOfAnExhaustiveSearch(@ForAll long seed) {
        PeriodicNet periodic = PeriodicNet.random(seed);
        periodic.assertRoutesOfTheSearch(
                periodic.start(periodic.net(10), "objective", "delay").at(periodic.settled()));
    }

    @Property(tries = 80, seed = "13")
    void anycastGivesTheRoutesOfAnExhaustiveSearchToAnyStation(@ForAll long seed) {
        PeriodicNet periodic = PeriodicNet.random(seed).withSecondStation();
        String objective = seed % 2 == 0 ? "cost" : "delay";
        periodic.assertRoutesOfTheSearch(
                periodic.start(periodic.net(10), "objective", objective).at(periodic.settled()));
    }

    @Property(tries = 100, seed = "14")
    void onceSettledNoPacketVisitsANodeTwice(@ForAll long seed, @ForAll Objective objective) {
        PeriodicNet periodic = PeriodicNet.random(seed);
        Random random = new Random(seed);
        Net net = periodic.net(20);
        for (int packet = 0; packet < 100; packet++) {
            String from = periodic.relays().get(random.nextInt(periodic.relays().size()));
            net.packet("p" + packet, periodic.settled() + random.nextInt(2000), from, "D", 1 + random.nextInt(3000));
        }
        Trial trial = periodic.start(net, "objective", Keywords.of(objective)).toEnd();
        assertThat(trial.metrics().delivered()).isPositive();
        for (Packet packet : trial.world().traffic().packets()) {
            assertThat(trial.simulation()
                            .inspect()
                            .furthestCopy(packet)
                            .orElseThrow()
                            .path()
                            .toIntArray())
                    .doesNotHaveDuplicates();
        }
    }

    /** S meets D in only one past frame of four, and R in all of them, as R does D. */
    private static Trial flakyShortcut(String... settings) {
        Net net = ReaperTest.meet(ReaperTest.meet(new Net(), 0, 5, "SR 2", "RD 5"), 1, 1, "SD 4");
        return ReaperTest.start(net.packet("p", 2400, "S", "D", 600), settings);
    }

    @Test
    void reliabilityPicksTheLikelierRouteWhereCostDoesNot() {
        assertThat(flakyShortcut().toEnd().packetHistory("p")).isEqualTo("EXPIRED S at 2400");
        assertThat(flakyShortcut("objective", "reliability").toEnd().packetHistory("p"))
                .isEqualTo("DELIVERED S>R>D at 2841");
    }

    @Test
    void aLinkBelowTheLeastProbabilityIsNotUsed() {
        assertThat(flakyShortcut("minLinkProbability", "0.25").toEnd().packetHistory("p"))
                .isEqualTo("EXPIRED S at 2400");
        assertThat(flakyShortcut("minLinkProbability", "0.26").toEnd().packetHistory("p"))
                .isEqualTo("DELIVERED S>R>D at 2841");
    }

    @Test
    void underReliabilityACellKeepsAFastRouteAndALikelyOne() {
        Net net = ReaperTest.meet(ReaperTest.meet(new Net(), 0, 5, "SA 1", "SB 1", "BD 5"), 0, 1, "AD 2");
        Trial trial = ReaperTest.start(net, "objective", "reliability").at(2500);
        assertThat(((ReaperRouter) trial.router("S"))
                        .tFrame(trial.world().traffic().destinations().get(0))
                        .routes())
                .extracting(route -> trial.name(route.nextHop()), Route::delay, Route::probability)
                .containsExactly(tuple("A", 1, 0.5f), tuple("B", 4, 1f));
        assertThat(ReaperTest.tFrame(ReaperTest.start(net).at(2500), "S")).isEqualTo("(2,1)=1A");
    }

    @Test
    void eachDestinationHasItsOwnTFrame() {
        Net net = ReaperTest.meet(new Net(), 0, 4, "AB 1", "BC 3", "AD 5");
        Trial trial = ReaperTest.start(net.packet("there", 1800, "A", "C").packet("back", 1800, "C", "A"))
                .toEnd();
        assertThat(trial.packetHistory("there")).isEqualTo("DELIVERED A>B>C at 2041");
        assertThat(trial.packetHistory("back")).isEqualTo("DELIVERED C>B>A at 2441");
    }

    @Test
    void eachMeetingIsHeldAgainstTheBoundThatTheLastDivergenceSet() {
        // The parting at 760 promises a meeting by 1400, which comes at 1340. The next promise, 2000, is broken.
        Net net = ReaperTest.meet(ReaperTest.meet(new Net(), 0, 2, "AD 2"), 3, 3, "AD 5");
        Trial trial = ReaperTest.start(net);
        BoundTracker forecasts = ((ReaperRouter) trial.at(2100).router("A")).boundTracker();
        assertThat(forecasts.statsFor(trial.node("D"), Net.seconds(2100)))
                .isEqualTo(new BoundTracker.BoundStats(1, 1, 640e6, 60e6, 1));
        trial.at(2250);
        assertThat(forecasts.statsFor(trial.node("D"), Net.seconds(2250)))
                .isEqualTo(new BoundTracker.BoundStats(2, 1, 640e6, 60e6, 0));
    }

    @Test
    void storageFollowsTheEncoding() {
        // The t-frame: 1 + 3 + 1. The peer: an id, 2 frames of 6 bits, 1 + 1 for beta, and 1 + 1 + 3 for the s-frame.
        assertThat(ReaperTest.start(ReaperTest.meet(new Net(), 0, 0, "AD 2"))
                        .at(600)
                        .router("A")
                        .storageBytes())
                .isEqualTo(15);
    }
}
