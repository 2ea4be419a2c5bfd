package org.dtnexplorer.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.routing.Message;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.units.Rates;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class EngineRulesTest {
    private static final Routing HOT_POTATO = node -> (packet, peer) -> Decision.forward(() -> "always");

    @Test
    void optimalKeepsAPacketForAContactThatIsLongEnough() {
        Trial trial = new Net()
                .rate(8)
                .contact("A", "B", 10, 11)
                .contact("A", "B", 100, 100_000)
                .packet("p", 0, "A", "B")
                .run("optimal");
        assertThat(trial.metrics().aborted()).isZero();
        assertThat(trial.metrics().delivered()).isOne();
    }

    @Test
    void optimalStartsNoTransferThatTheRestOfAContactIsTooShortFor() {
        Trial trial = new Net()
                .rate(8)
                .contact("A", "B", 0, 10_000)
                .packet("p", 9_999, "A", "B")
                .run("optimal");
        assertThat(trial.metrics().aborted()).isZero();
    }

    @Test
    void aTransferTakesSizeOverRate() {
        Trial trial = new Net()
                .rate(320)
                .contact("A", "D", 10, 20)
                .packet("p", 4, "A", "D")
                .run("direct");
        assertThat(trial.packetHistory("p")).isEqualTo("DELIVERED A>D at 12.5");
        assertThat(trial.metrics().meanDelay()).isEqualTo(8.5e6);
        assertThat(trial.metrics().throughput()).isEqualTo(800.0 / 16);
    }

    @Test
    void aTransferThatIsCutOffIsAbortedAndTheSenderKeepsThePacket() {
        Trial trial = new Net()
                .contact("A", "D", 10, 10.5)
                .contact("A", "D", 20, 21)
                .packet("p", 0, "A", "D")
                .start("direct");
        assertThat(trial.at(15).held("A")).containsExactly("p");
        assertThat(trial.toEnd().packetHistory("p")).isEqualTo("DELIVERED A>D at 21");
        assertThat(trial.metrics().aborted()).isEqualTo(1);
        assertThat(trial.metrics().transmissions()).isEqualTo(1);
    }

    @Test
    void aContactDoesNotIncludeItsEnd() {
        Net net = new Net().rate(Rates.UNLIMITED).contact("A", "D", 0, 10).packet("p", 10, "A", "D");
        assertThat(net.run("direct").packetHistory("p")).isEqualTo("HELD A at 10");
    }

    @Test
    void aPacketMayArriveAtItsDeadlineButNotAfter() {
        Net net = new Net()
                .contact("A", "D", 10, 20)
                .packet("just", 0, "A", "D", 11)
                .packet("late", 1, "A", "D", 10.5);
        Trial trial = net.run("direct");
        assertThat(trial.packetHistory("just")).isEqualTo("DELIVERED A>D at 11");
        assertThat(trial.packetHistory("late")).isEqualTo("EXPIRED A at 1");
        assertThat(trial.metrics().expired()).isEqualTo(1);
    }

    @Test
    void aDeadlinePassesBeforeAContactOfTheSameInstantStarts() {
        Net net = new Net().rate(Rates.UNLIMITED).contact("A", "D", 10, 20).packet("p", 0, "A", "D", 10);
        assertThat(net.run("direct").packetHistory("p")).isEqualTo("EXPIRED A at 0");
    }

    @Test
    void aNodeTakesPartInOneTransferAtATimeAndLinksTakeTurns() {
        Net net = new Net().contact("A", "D", 10, 20).contact("B", "D", 10.5, 20);
        Stream.of("a1", "a2").forEach(id -> net.packet(id, 0, "A", "D"));
        Stream.of("b1", "b2").forEach(id -> net.packet(id, 0, "B", "D"));
        Trial trial = net.run("direct");
        assertThat(Stream.of("a1", "b1", "a2", "b2").map(trial::packetHistory))
                .containsExactly(
                        "DELIVERED A>D at 11", "DELIVERED B>D at 12", "DELIVERED A>D at 13", "DELIVERED B>D at 14");
    }

    @Test
    void packetsForThePeerGoFirstAndThenTheOldest() {
        Trial trial = new Net()
                .contact("A", "B", 10, 12)
                .packet("old", 0, "A", "Y")
                .packet("new", 1, "A", "X")
                .packet("forB", 2, "A", "B")
                .run("epidemic");
        assertThat(trial.packetHistory("forB")).isEqualTo("DELIVERED A>B at 11");
        assertThat(trial.held("B")).containsExactly("old");
    }

    @Test
    void aLinkWithADeliveryGoesBeforeOneThatHasWaitedLonger() {
        Trial trial = new Net()
                .contact("A", "B", 0, 20)
                .contact("A", "D", 5, 20)
                .packet("p", 10, "A", "D")
                .run("epidemic");
        assertThat(trial.packetHistory("p")).isEqualTo("DELIVERED A>D at 11");
    }

    @Test
    void aProtocolMayOrderWhatItOffers() {
        Routing newestFirst = node -> new Router() {
            @Override
            public Decision decide(Packet packet, int peer) {
                return Decision.forward(() -> "always");
            }

            @Override
            public Comparator<Packet> order(int peer) {
                return Comparator.comparingLong(Packet::created).reversed();
            }
        };
        Net net = new Net().contact("A", "B", 10, 13);
        net.packet("1", 1, "A", "X").packet("2", 2, "A", "X").packet("3", 10.5, "A", "X");
        assertThat(net.start(newestFirst).toEnd().held("B")).containsExactly("2", "3", "1");
    }

    @Test
    void tiesFallByTheSeedAndNotByName() {
        long winsOfA = LongStream.range(0, 200)
                .filter(seed -> new Net()
                        .seed(seed)
                        .contact("A", "D", 10, 11)
                        .contact("B", "D", 10, 11)
                        .packet("a", 0, "A", "D")
                        .packet("b", 0, "B", "D")
                        .run("direct")
                        .held("A")
                        .isEmpty())
                .count();
        assertThat(winsOfA).isBetween(75L, 125L);
    }

    @Test
    void aReplicatingSenderKeepsItsCopyAndADestinationTakesItOnceAndNeverPassesItOn() {
        Trial trial = new Net()
                .contact("A", "B", 1, 5)
                .contact("A", "D", 10, 15)
                .contact("B", "D", 20, 25)
                .contact("C", "D", 30, 35)
                .packet("p", 0, "A", "D")
                .run("epidemic");
        assertThat(Stream.of("A", "B", "C", "D").map(node -> trial.held(node).size()))
                .containsExactly(1, 1, 0, 0);
        assertThat(trial.metrics().transmissions()).isEqualTo(2);
    }

    @Test
    void anyBaseStationOfAClassCountsAsDelivery() {
        Net net = new Net().contact("A", "E", 1, 5).contact("A", "D", 10, 15).packet("p", 0, "A", "D+E");
        assertThat(net.run("epidemic").packetHistory("p")).isEqualTo("DELIVERED A>E at 2");
        assertThat(net.run("epidemic").metrics().delivered()).isEqualTo(1);
    }

    @Test
    void aFullBufferDropsTheOldestCopyAndOverflowIsCountedApartFromExpiry() {
        Net net = new Net().bufferFor(2).contact("X", "Y", 0, 100);
        net.packet("1", 1, "A", "X", 50).packet("2", 2, "A", "Y", 50).packet("3", 3, "A", "X", 50);
        Trial trial = net.start("direct");
        assertThat(trial.at(10).held("A")).containsExactly("2", "3");
        assertThat(trial.toEnd().packetHistory("1")).isEqualTo("OVERFLOWED A at 1");
        assertThat(trial.metrics())
                .extracting(Metrics::overflowed, Metrics::expired)
                .containsExactly(1L, 2L);
    }

    @Test
    void aPacketIsNotHandedBackDuringTheSameContact() {
        Net net = new Net().contact("A", "B", 0, 10).contact("A", "B", 20, 30).packet("p", 1, "A", "X");
        Trial trial = net.start(HOT_POTATO);
        assertThat(trial.at(9).packetHistory("p")).isEqualTo("HELD A>B at 2");
        assertThat(trial.reasons("B")).containsExactly("A passed it on during this contact, so it does not go back");
        assertThat(trial.toEnd().packetHistory("p")).isEqualTo("HELD A>B>A at 21");
    }

    @Test
    void aPacketDoesNotCircleInATriangleEvenOnLinksWithoutLimit() {
        Net net = new Net().rate(Rates.UNLIMITED).packet("p", 1, "A", "X");
        net.contact("A", "B", 0, 10).contact("B", "C", 0, 10).contact("A", "C", 0, 10);
        assertThat(net.start(HOT_POTATO).toEnd().metrics().transmissions()).isEqualTo(2);
    }

    @Test
    void controlIsAlwaysCountedAndTakesLinkTimeOnlyWhenCharged() {
        // Summary vectors of 1 + 4 bytes from A and 1 byte from D take 0.06 s.
        Net net = new Net().contact("A", "D", 10, 20).packet("p", 0, "A", "D");
        assertThat(net.run("epidemic").packetHistory("p")).isEqualTo("DELIVERED A>D at 11");
        assertThat(net.run("epidemic").metrics().controlBytes()).isEqualTo(6);
        assertThat(net.chargeControl().run("epidemic").packetHistory("p")).isEqualTo("DELIVERED A>D at 11.06");
        assertThat(net.run("epidemic").metrics().controlBytes()).isEqualTo(6);
    }

    @Test
    void bothEndsBuildTheirGreetingBeforeEitherTakesOneIn() {
        List<String> calls = new ArrayList<>();
        Routing chatty = node -> new Router() {
            @Override
            public Decision decide(Packet packet, int peer) {
                return Decision.keep(() -> "never");
            }

            @Override
            public Message greeting(int peer) {
                calls.add("build");
                return () -> 1;
            }

            @Override
            public void receive(int peer, Message message) {
                calls.add("take");
            }
        };
        new Net().contact("A", "B", 0, 10).start(chatty).toEnd();
        assertThat(calls).containsExactly("build", "build", "take", "take");
    }

    @Test
    void anOutageCutsTheTransferAndTheContactResumesAfterIt() {
        Net net = new Net().contact("A", "D", 10, 30).packet("p", 0, "A", "D");
        Trial trial = net.fault(id ->
                        new Fault.Outage(Net.seconds(10.5), id.applyAsInt("D"), OptionalInt.empty(), Net.seconds(20)))
                .run("direct");
        assertThat(trial.packetHistory("p")).isEqualTo("DELIVERED A>D at 21");
        assertThat(trial.metrics().aborted()).isEqualTo(1);
    }

    @Test
    void costFollowsEventsAndNotSimulatedTime() {
        Trial trial = new Net()
                .contact("A", "D", 1, 2)
                .contact("A", "D", 9e8, 9e8 + 1)
                .station("D")
                .run("reaper");
        assertThat(trial.simulation().instants()).isLessThan(20);
    }

    @Test
    void thePublicNeverCancelsAnAlarm() {
        List<Long> woken = new ArrayList<>();
        new Net()
                .contact("A", "B", 10, 20)
                .contact("A", "B", 40, 50)
                .start(node -> new Router() {
                    @Override
                    public Decision decide(Packet packet, int peer) {
                        return Decision.keep(() -> "");
                    }

                    @Override
                    public void contactStarted(int peer) {
                        node.wakeAt(node.now() + Net.seconds(15));
                    }

                    @Override
                    public void contactEnded(int peer) {
                        if (node.id() == 0) {
                            node.wakeAt(Node.NEVER);
                        }
                    }

                    @Override
                    public void wake() {
                        woken.add(node.now());
                    }
                })
                .toEnd();
        assertThat(woken).containsExactly(Net.seconds(25));
        assertThat(Node.NEVER).isEqualTo(Times.NEVER);
    }
}
