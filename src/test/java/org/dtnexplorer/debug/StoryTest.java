package org.dtnexplorer.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.Lanes;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.routing.reaper.study.Leg;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Times;
import org.dtnexplorer.units.Words;
import org.junit.jupiter.api.Test;

class StoryTest {
    private static final String[] SHORT_FRAMES = {"frame", "100", "slot", "10", "history", "2"};

    private static Story story(Net net, String type, String... settings) {
        Lane lane = Lanes.of(net, type, settings);
        return Story.of(lane, lane.world().traffic().packet("p"));
    }

    private static void assertLost(Story story, Cause cause, String words) {
        assertThat(story.loss().orElseThrow().cause()).isEqualTo(cause);
        assertThat(story.entries().get(story.entries().size() - 1).reason()).contains(words);
    }

    private static List<String> actions(Story story) {
        return story.entries().stream()
                .map(entry -> Times.seconds(entry.time()).toPlainString() + " " + Words.of(entry.action()))
                .toList();
    }

    /** A reaches D only by way of B. */
    private static Net relay() {
        return new Net().contact("A", "B", 10, 20).contact("B", "D", 30, 40).contact("X", "Y", 90, 100);
    }

    @Test
    void aDeliveredPacketHasEachHopWithItsReason() {
        Story story = story(relay().packet("p", 0, "A", "D", 50), "epidemic");
        assertThat(actions(story)).containsExactly("0 created", "11 handed-over", "31 delivered");
        assertThat(story.entries())
                .extracting(Story.Entry::reason)
                .endsWith("B has no copy yet", "D is its destination");
        assertThat(story.headline()).isEqualTo("Delivered after 31 s, in 2 hops");
    }

    @Test
    void noPathExisted() {
        assertLost(
                story(relay().packet("p", 20, "A", "D", 50), "epidemic"),
                Cause.NO_PATH,
                "no chain of contacts led from A to D by the deadline");
    }

    @Test
    void theLastChanceWasPassedUp() {
        Story story = story(
                relay().contact("A", "B", 22, 25).contact("A", "X", 26, 28).packet("p", 0, "A", "D", 50), "direct");
        assertThat(actions(story)).containsExactly("0 created", "10 kept", "22 kept", "26 kept", "50 expired");
        assertLost(
                story,
                Cause.PASSED_UP,
                "contact of A with B until Day 1 00:00:25, where it was kept: Direct uses no relays");
    }

    @Test
    void theContactWasTooShort() {
        Story story = story(relay().rate(40).packet("p", 0, "A", "D", 50), "epidemic");
        assertThat(actions(story)).containsExactly("0 created", "20 aborted", "50 expired");
        assertLost(story, Cause.SHORT_OR_BUSY, "the transfer did not finish in time");
    }

    @Test
    void theLinkWasBusy() {
        Story story =
                story(relay().rate(40).packet("earlier", 0, "A", "D", 50).packet("p", 1, "A", "D", 50), "epidemic");
        assertThat(actions(story)).containsExactly("1 created", "20 missed", "51 expired");
        assertLost(story, Cause.SHORT_OR_BUSY, "its turn on the link never came");
    }

    @Test
    void itOverflowed() {
        assertLost(
                story(relay().bufferFor(1).packet("p", 0, "A", "D", 50).packet("later", 1, "A", "D", 50), "direct"),
                Cause.OVERFLOW,
                "the buffer of A was full");
    }

    @Test
    void theOnlyCopyThatCouldArriveOverflowed() {
        Story story =
                story(relay().bufferFor(1).packet("p", 0, "A", "D", 50).packet("later", 25, "B", "X", 50), "epidemic");
        assertThat(story.fate()).isEqualTo(Fate.EXPIRED);
        assertLost(story, Cause.OVERFLOW, "B had no room for the last copy that could still arrive");
    }

    @Test
    void theRunEndedFirstOrBeforeItWasMade() {
        assertLost(
                story(relay().packet("p", 0, "A", "D", 500), "direct"),
                Cause.RUN_ENDED,
                "still at A when the run ended");
        assertThat(story(relay().packet("p", 200, "A", "D", 5), "direct").entries())
                .singleElement()
                .extracting(Story.Entry::reason)
                .asString()
                .endsWith("the run ends before it is made");
    }

    @Test
    void itWasHandedToADeadEnd() {
        World world =
                relay().contact("A", "X", 2, 5).packet("p", 0, "A", "D", 50).world();
        Routing eager = node -> (packet, peer) -> Decision.forward(() -> "anyone will do");
        assertLost(
                Story.of(Lanes.of(world, eager, 1 << 20), world.traffic().packet("p")),
                Cause.DEAD_END,
                "went to X, which could not");
    }

    @Test
    void reaperKnewNoRoute() {
        assertLost(
                story(relay().packet("p", 0, "A", "D", 50), "reaper", SHORT_FRAMES),
                Cause.NO_ROUTE,
                "the t-frame has no route to D");
    }

    @Test
    void aPredictedMeetingDidNotCome() {
        Net net = new Net()
                .contact("A", "D", 52, 55)
                .contact("A", "D", 152, 155)
                .contact("A", "B", 210, 220)
                .contact("B", "D", 230, 240)
                .contact("X", "Y", 265, 300);
        Story story = story(net.contact("X", "B", 262, 263).packet("p", 205, "A", "D", 80), "reaper", SHORT_FRAMES);
        assertThat(actions(story)).containsExactly("205 created", "210 kept", "260 waited", "285 expired");
        assertThat(story.plan()).containsExactly(new Leg(0, 2, Net.seconds(260)));
        assertLost(story, Cause.MEETING_MISSED, "its route needed A to meet D by Day 1 00:04, and they did not");
    }

    @Test
    void protocolsPartAtTheFirstHandOverThatOnlyOneMakes() {
        Net net = relay().packet("p", 0, "A", "D", 50);
        Parting parting =
                Parting.of(story(net, "direct"), story(net, "epidemic")).orElseThrow();
        assertThat(List.of(parting.time(), (long) parting.node(), (long) parting.peer()))
                .containsExactly(Net.seconds(10), 0L, 1L);
        assertThat(List.of(parting.first(), parting.second()))
                .extracting(Parting.Side::sends, Parting.Side::reason)
                .containsExactly(
                        tuple(false, "Direct uses no relays, and waits for D"), tuple(true, "B has no copy yet"));
        assertThat(Parting.of(story(net, "epidemic"), story(net, "epidemic"))).isEmpty();
    }
}
