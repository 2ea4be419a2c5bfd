package org.dtnexplorer.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtnexplorer.replay.RunHistories;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Decision;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.Trigger;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class BreakpointTest {
    private final RunHistory example =
            RunHistory.allOf(Scenario.load(Sample.PAPER_EXAMPLE.document())).get(0);

    private static Breakpoint breakpoint(Trigger trigger, String... given) {
        return new Breakpoint(
                trigger,
                Stream.of(given)
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(
                                pair -> Keywords.parse(Trigger.Filter.class, pair[0]), pair -> pair[1])));
    }

    private static List<String> hits(RunHistory history, Trigger trigger, String... given) {
        List<Hits> hits = List.of(breakpoint(trigger, given).hitsIn(new Recording(history)));
        return Stream.iterate(
                        Hits.nearest(hits, -1, true),
                        Optional::isPresent,
                        hit -> Hits.nearest(hits, hit.orElseThrow().time(), true))
                .map(Optional::orElseThrow)
                .map(hit -> Times.format(hit.time()) + " " + hit.sentence())
                .toList();
    }

    @Test
    void eventsAreNarrowedByNodePeerAndPacket() {
        assertThat(hits(example, Trigger.HANDED_OVER, "packet=urgent"))
                .containsExactly("23h15min0.004s B hands urgent to C", "1d15min0.004s C hands urgent to A");
        assertThat(hits(example, Trigger.HANDED_OVER, "packet=urgent", "node=C", "peer=B"))
                .isEmpty();
        assertThat(hits(example, Trigger.CONTACT_STARTED, "node=D", "peer=B"))
                .hasSize(8)
                .startsWith("3h15min B meets D");
    }

    @Test
    void aCellChanges() {
        assertThat(hits(example, Trigger.CELL_CHANGED, "node=C", "hops=2", "slot=3"))
                .containsExactly(
                        "6h15min in the t-frame of C to D, the cell of 2 hops and slot 3 goes from empty to delay 2 by A",
                        "8h15min in the t-frame of C to D, the cell of 2 hops and slot 3 goes from delay 2 by A to delay 1 by B");
    }

    @Test
    void aGuardFailsOnlyAfterAFault() {
        ScenarioDocument edited = Sample.PAPER_EXAMPLE
                .document()
                .withEntry(
                        "faults",
                        Map.of(
                                "type",
                                "edit",
                                "at",
                                "13h30min",
                                "node",
                                "C",
                                "hops",
                                "2",
                                "slot",
                                "1",
                                "delay",
                                "0",
                                "nextHop",
                                "A"));
        RunHistory struck = RunHistory.allOf(Scenario.load(edited)).get(0);
        assertThat(hits(example, Trigger.GUARD_FAILED)).isEmpty();
        assertThat(hits(struck, Trigger.GUARD_FAILED, "guard=C.2"))
                .singleElement()
                .asString()
                .startsWith("14h at C, C.2 failed");
        assertThat(hits(struck, Trigger.GUARD_FAILED, "guard=1")).isEmpty();
    }

    @Test
    void aPacketReturns() {
        World world = new Net()
                .contact("A", "B", 1, 5)
                .contact("A", "B", 10, 15)
                .packet("p", 0, "A", "D")
                .world();
        RunHistory history =
                RunHistories.of(world, node -> (packet, peer) -> Decision.forward(() -> "anyone will do"), 1 << 20);
        assertThat(hits(history, Trigger.RETURNED, "node=A"))
                .containsExactly("11s B hands p to A, which has had it before");
        assertThat(hits(history, Trigger.RETURNED, "node=B")).isEmpty();
    }

    @Test
    void oneThatFitsNoHistorySaysWhy() {
        assertThatThrownBy(() -> breakpoint(Trigger.DELIVERED, "peer=Q").applicableRuns(List.of(example)))
                .hasMessageStartingWith("Peer: there is no node \"Q\"");
        assertThatThrownBy(() -> breakpoint(Trigger.CELL_CHANGED, "slot=7").applicableRuns(List.of(example)))
                .hasMessageContaining("from 1 to 6");
        assertThatThrownBy(() -> breakpoint(Trigger.GUARD_FAILED)
                        .applicableRuns(List.of(RunHistories.of(Net.random(1), "direct"))))
                .hasMessageContaining("Only REAPER");
    }
}
