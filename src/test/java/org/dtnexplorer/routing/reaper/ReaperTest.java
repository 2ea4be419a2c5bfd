package org.dtnexplorer.routing.reaper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.dtnexplorer.routing.Belief;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.sim.Trial;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class ReaperTest {
    private static final PeriodicNet EXAMPLE = new PeriodicNet(
            6,
            3,
            new TreeMap<>(Map.of("A-D", List.of(2, 5), "B-D", List.of(4), "A-C", List.of(1, 3), "B-C", List.of(3, 6))),
            1);

    static String cells(Trial trial, RouteTable frame) {
        return frame.routes().stream()
                .map(cell -> "(" + cell.hops() + "," + cell.slot() + ")=" + cell.delay() + trial.name(cell.nextHop()))
                .collect(Collectors.joining(" "));
    }

    static String tFrame(Trial trial, String node) {
        return cells(
                trial,
                ((ReaperRouter) trial.router(node))
                        .tFrame(trial.world().traffic().destinations().get(0)));
    }

    /** Frames of six slots; a meeting is "pair slot", and takes the middle of that slot in each of the frames. */
    static Net meet(Net net, int firstFrame, int lastFrame, String... meetings) {
        for (String meeting : meetings) {
            for (int frame = firstFrame; frame <= lastFrame; frame++) {
                int start = frame * 600 + (meeting.charAt(3) - '1') * 100;
                net.contact(meeting.substring(0, 1), meeting.substring(1, 2), start + 40, start + 60);
            }
        }
        return net.station("D");
    }

    static Trial start(Net net, String... more) {
        return net.start("reaper", ArrayUtils.addAll(more, "frame", "600", "slot", "100"));
    }

    @Test
    void thePapersExampleSettlesAsInItsFigure() {
        Trial trial = EXAMPLE.start(EXAMPLE.net(8)).at(EXAMPLE.settled());
        assertThat(tFrame(trial, "A")).isEqualTo("(3,1)=3C (1,2)=0D (1,5)=0D");
        assertThat(tFrame(trial, "B")).isEqualTo("(1,4)=0D (3,6)=2C");
        assertThat(tFrame(trial, "C")).isEqualTo("(2,1)=1A (2,3)=1B");
        assertThat(((ReaperRouter) trial.router("C")).neighbours().stream().map(peer -> cells(trial, peer.received(0))))
                .containsExactly("(2,1)=1A (2,3)=2A", "(2,3)=1B");
    }

    @Test
    void nothingIsKnownUntilAFrameEnds() {
        Trial trial = start(meet(new Net(), 0, 1, "AD 2"));
        assertThat(tFrame(trial.at(599), "A")).isEmpty();
        assertThat(tFrame(trial.at(600), "A")).isEqualTo("(1,2)=0D");
    }

    @Test
    void anUrgentPacketGoesTheLongWayAndAPatientOneTheShort() {
        Net net = meet(new Net(), 0, 8, "AD 2", "AD 5", "BD 4", "AC 1", "AC 3", "BC 3", "BC 6");
        net.packet("urgent", 2200, "B", "D", 400).packet("patient", 2200, "B", "D", 600);
        Trial trial = start(net.packet("hopeless", 2200, "B", "D", 399));
        assertThat(trial.at(2340).reasons("B"))
                .containsExactly(
                        "C is on the best route (Best route: through C, 3 hops; Arrives by: 00:43:20; Deadline: 00:43:20, so it is in time; Fewer hops? 1 hop, by 00:46: too late)",
                        "the best route goes straight to D (Best route: straight to D, 1 hop; Arrives by: 00:46; Deadline: 00:46, so it is in time; Through C? 3 hops, by 00:43:20)",
                        "no route is in time (Fastest route: through C, 3 hops; Arrives by: 00:43:20; Deadline: 00:43:19, so it is 1 s late)");
        SimulationView view = trial.simulation().inspect();
        int holder = trial.node("B");
        Packet urgent = view.buffer(holder, 1).get(0).packet();
        assertThat(view.plan(holder, urgent))
                .extracting(hop -> trial.name(hop.to()) + " by " + Times.seconds(hop.due()))
                .containsExactly("C by 2400", "A by 2500", "D by 2600");
        assertThat(view.status(holder, urgent)).isEqualTo("goes to C now");
        assertThat(view.beliefs(urgent.destination()).nodes().get(holder))
                .extracting(Belief::text, Belief::nextHop)
                .containsExactly("reaches D by 00:43:20", trial.node("C"));
        assertThat(trial.toEnd().packetHistory("urgent")).isEqualTo("DELIVERED B>C>A>D at 2541");
        assertThat(trial.packetHistory("patient")).isEqualTo("DELIVERED B>D at 2741");
        assertThat(trial.packetHistory("hopeless")).isEqualTo("EXPIRED B at 2200");
        assertThat(start(net, "whenLate", "fastest").toEnd().packetHistory("hopeless"))
                .isEqualTo("DELIVERED B>C>A>D at 2542");
    }

    @Test
    void aPacketIsHandedOverWhenItsNextHopComesEarly() {
        Net net = meet(new Net(), 0, 3, "AB 4", "BD 6")
                .contact("A", "B", 1210, 1220)
                .packet("p", 1200, "A", "D");
        assertThat(start(net).at(1300).packetHistory("p")).isEqualTo("HELD A>B at 1211");
    }

    @Test
    void aCellOfThePresentSlotWaitsAWholeFrameOnceItsContactIsOver() {
        Net net = meet(new Net(), 0, 4, "AD 2", "AB 3", "BD 4")
                .contact("A", "B", 1910, 1920)
                .contact("A", "B", 1970, 1980);
        Trial trial = start(net.packet("before", 1900, "A", "D", 300).packet("after", 1965, "A", "D", 300))
                .toEnd();
        assertThat(trial.packetHistory("before")).isEqualTo("DELIVERED A>D at 1941");
        assertThat(start(net).at(1990).packetHistory("after")).isEqualTo("HELD A>B at 1971");
    }

    @Test
    void aTieKeepsTheCellsOwner() {
        Net net = meet(new Net(), 0, 4, "AD 4", "BD 4", "BC 2");
        assertThat(tFrame(start(meet(net, 2, 4, "AC 2"), "history", "1").toEnd(), "C"))
                .isEqualTo("(2,2)=2B");
    }

    @Test
    void newsSpreadsAlongAChainThatIsInContact() {
        Net net = meet(new Net(), 0, 0, "AD 5").contact("A", "B", 540, 700).contact("B", "C", 540, 700);
        assertThat(tFrame(start(net).at(600), "C")).isEqualTo("(3,6)=11B");
    }

    @Test
    void aRebuildKeepsCellsThatAreStillOnABetaSlot() {
        Net net = meet(meet(new Net(), 0, 3, "AD 6", "AB 1"), 0, 1, "AB 3");
        Trial trial = start(meet(net, 0, 3, "AD 2"), "history", "1");
        assertThat(tFrame(trial.at(1799), "B")).isEqualTo("(2,1)=1A (2,3)=3A");
        assertThat(tFrame(trial.at(1800), "B")).isEqualTo("(2,1)=1A");
    }

    @Test
    void aWorseOfferReplacesTheCellAtTheSameMeeting() {
        Net net = meet(meet(meet(new Net(), 0, 4, "AB 1"), 0, 1, "AD 2"), 2, 4, "AD 5");
        Trial trial = start(net, "history", "1");
        assertThat(tFrame(trial.at(1839), "B")).isEqualTo("(2,1)=1A");
        assertThat(tFrame(trial.at(1840), "B")).isEqualTo("(2,1)=4A");
    }

    @Test
    void cellsLostToAResetComeBackWithAnUnchangedSFrame() {
        Net net = meet(meet(new Net(), 0, 6, "AC 1", "BC 1", "BD 5"), 0, 1, "AD 2");
        Trial trial = start(net, "history", "1");
        assertThat(tFrame(trial.at(1700), "C")).isEqualTo("(2,1)=1A");
        assertThat(tFrame(trial.at(2500), "C")).isEqualTo("(2,1)=4B");
    }

    @Test
    void aContactThatEndsAtASlotsEdgeDoesNotHideThatSlotFromOtherPeers() {
        Net net = new Net().station("D").contact("A", "D", 50, 250).contact("A", "B", 60, 100);
        assertThat(tFrame(start(net).at(600), "A")).isEqualTo("(1,1)=0D (1,2)=0D (1,3)=0D");
    }

    @Test
    void controlBytesFollowTheEncoding() {
        // A sends 2 + 1 + (1 + 3) bytes, and B, who knows only the route back through A, a header of 2.
        assertThat(start(meet(new Net(), 0, 1, "AD 2", "AB 1"))
                        .toEnd()
                        .metrics()
                        .controlBytes())
                .isEqualTo(9);
    }
}
