package org.dtnexplorer.routing.reaper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.ArrayUtils;
import org.dtnexplorer.routing.Damage;
import org.dtnexplorer.routing.reaper.study.InvariantStatus;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.Trial;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class SelfStabilizationTest {
    private static final PeriodicNet CHAIN =
            new PeriodicNet(6, 3, new TreeMap<>(Map.of("A-D", List.of(5), "A-B", List.of(1), "B-C", List.of(3))), 1);

    /** Frame 6, slot 2: the chain has settled, and no one is in contact. */
    private static final int STRIKE = 3199;

    private static Trial struck(String node, Function<ToIntFunction<String>, Damage> damage) {
        return CHAIN.start(CHAIN.net(14)
                .fault(id -> new Fault.Corruption(Net.seconds(STRIKE), id.applyAsInt(node), damage.apply(id))));
    }

    private static InvariantStatus health(Trial trial) {
        List<ReaperRouter> routers = trial.world().trace().names().stream()
                .map(node -> (ReaperRouter) trial.router(node))
                .toList();
        return InvariantStatus.of(
                routers, trial.world().traffic().destinations().get(0));
    }

    private static List<String> log(Trial trial) {
        return trial.simulation().inspect().noteLog().stream()
                .map(entry -> trial.name(entry.node()) + ": "
                        + entry.note().text(trial.world().trace().names()))
                .toList();
    }

    /** The bound that the manual states: 2K frames, and two more after a restart. */
    @Property(tries = 200, seed = "11")
    void fromAnyStateOfAnyNodesTheRoutesOfTheExhaustiveSearchReturnWithin2KFrames(@ForAll long seed) {
        PeriodicNet periodic = PeriodicNet.random(seed);
        Random random = new Random(seed + 1);
        int frame = periodic.slots() * PeriodicNet.SLOT;
        int at = periodic.settled() + random.nextInt(frame);
        Net net = periodic.net(24);
        boolean restarts = random.nextInt(4) == 0;
        for (String node : ArrayUtils.add(periodic.relays().toArray(String[]::new), "D")) {
            long garbage = random.nextLong();
            if (restarts && random.nextInt(3) == 0) {
                net.fault(id -> new Fault.Restart(Net.seconds(at), id.applyAsInt(node)));
            } else if (random.nextInt(3) > 0) {
                net.fault(
                        id -> new Fault.Corruption(Net.seconds(at), id.applyAsInt(node), new Damage.Garbage(garbage)));
            }
        }
        Trial trial = periodic.start(net).at(at + (2 * periodic.maxHops() + (restarts ? 2 : 0)) * frame);
        periodic.assertRoutesOfTheSearch(trial);
        assertThat(health(trial).invariants()).isEqualTo(periodic.maxHops() + 1);
    }

    @Test
    void garbageAtADestinationIsClearedByAction1() {
        Trial trial = struck("D", id -> new Damage.Garbage(1));
        assertThat(health(trial.at(STRIKE)).failing().get(0).toIntArray()).containsExactly(trial.node("D"));
        assertThat(log(trial.at(3200))).singleElement().asString().startsWith("D: C.1 failed. Action 1");
        assertThat(ReaperTest.tFrame(trial, "D")).isEmpty();
    }

    @Test
    void aCellThatPointsAtItsOwnNodeIsResetByAction2() {
        Trial trial = struck("B", id -> new Damage.Edit(0, 1, 4, OptionalInt.of(0), id.applyAsInt("B")));
        assertThat(health(trial.at(STRIKE)).invariants()).isZero();
        assertThat(log(trial.at(3200))).containsExactly("B: C.1 failed. Action 2 reset all 2 cells to D.");
    }

    @Test
    void aCellThatNoSFrameBearsOutIsResetByAction3() {
        Trial trial = struck("B", id -> new Damage.Edit(0, 2, 1, OptionalInt.of(1), id.applyAsInt("A")));
        assertThat(health(trial.at(STRIKE)).failing().stream().map(List::size)).containsExactly(0, 1, 1);
        assertThat(log(trial.at(3200))).containsExactly("B: C.2 failed. Action 3 reset 1 cell to D through A.");
        assertThat(ReaperTest.tFrame(trial.at(3700), "B")).isEqualTo("(2,1)=4A");
    }

    @Test
    void anEmptiedCellBreaksNoGuardButTheInvariantOfItsRow() {
        Trial trial = struck("C", id -> new Damage.Edit(0, 3, 3, OptionalInt.empty(), 0));
        assertThat(health(trial.at(STRIKE - 1)).invariants()).isEqualTo(4);
        assertThat(health(trial.at(STRIKE)).invariants()).isEqualTo(3);
    }

    @Test
    void aForgerySpreadsUnseenUntilAction5QuarantinesIt() {
        Trial trial = struck("B", id -> new Damage.Forgery(0, id.applyAsInt("A"), 2, OptionalInt.empty(), 0));
        assertThat(ReaperTest.tFrame(trial.at(3300), "C")).isEqualTo("(3,3)=4B");
        assertThat(log(trial)).isEmpty();
        assertThat(ReaperTest.tFrame(trial.at(3900), "C")).isEqualTo("(3,3)=8B");
        assertThat(log(trial))
                .containsExactly(
                        "C: C.3 failed. Action 5 quarantined 1 cell to D through B.",
                        "B: C.3 failed. Action 5 quarantined 1 cell to D through A.");
    }

    @Test
    void aRestartedNodeKeepsItsPacketsAndLearnsFromItsFirstCompleteFrame() {
        Net net = CHAIN.net(14)
                .packet("p", 3590, "A", "D")
                .fault(id -> new Fault.Restart(Net.seconds(3595), id.applyAsInt("A")));
        Trial trial = CHAIN.start(net);
        assertThat(ReaperTest.tFrame(trial.at(4000), "A")).isEmpty();
        assertThat(trial.held("A")).containsExactly("p");
        assertThat(ReaperTest.tFrame(trial.at(4200), "A")).isEqualTo("(1,5)=0D");
    }

    @Test
    void cellsThatRestOnALinkThatIsGoneLeaveWhenItsHistoryAgesOut() {
        Net net = CHAIN.net(16)
                .fault(id -> new Fault.Outage(
                        Net.seconds(3000), id.applyAsInt("A"), OptionalInt.of(id.applyAsInt("B")), Times.NEVER));
        Trial trial = CHAIN.start(net);
        assertThat(ReaperTest.tFrame(trial.at(3000 + 7 * 600 - 1), "B")).isEqualTo("(2,1)=4A");
        assertThat(ReaperTest.tFrame(trial.at(3000 + 7 * 600), "B")).isEmpty();
        assertThat(ReaperTest.tFrame(trial.at(3000 + 8 * 600), "C")).isEmpty();
        assertThat(ReaperTest.tFrame(trial, "A")).isEqualTo("(1,5)=0D");
    }
}
