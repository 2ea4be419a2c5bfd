package org.dtnexplorer.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.dtnexplorer.playback.ChangeTracker;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.Replay;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.playback.SnapshotRequest;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class InspectorStateTest {
    private final Scenario scenario = Scenario.load(Sample.PAPER_EXAMPLE.document());
    private final Comparison comparison = Comparison.of(scenario);
    private final Replay replay = new Replay(comparison.histories(), scenario.framing());

    private Snapshot at(String time, String node, String packet) {
        boolean arrived = false;
        while (!arrived) {
            arrived = replay.seekTowards(Times.parse(time));
        }
        return replay.snapshot(new SnapshotRequest(
                OptionalInt.of(scenario.trace().requireNode(node)),
                Focus.DEFAULT,
                Optional.of(scenario.world().traffic().packet(packet)),
                Times.MINUTE,
                Optional.empty()));
    }

    private static StateView.Grid tFrame(Snapshot snapshot) {
        return (StateView.Grid)
                snapshot.runs().get(0).node().orElseThrow().state().get(0);
    }

    @Test
    void eachPacketMarksTheCellThatItsDeadlineChooses() {
        assertThat(tFrame(at("22h55min", "B", "urgent")).spots())
                .containsExactly(new StateView.Spot(2, 5, StateView.Light.IN_USE));
        assertThat(tFrame(at("22h55min", "B", "patient")).spots())
                .containsExactly(new StateView.Spot(0, 3, StateView.Light.IN_USE));
        assertThat(tFrame(at("22h55min", "A", "patient")).spots()).isEmpty();
    }

    @Test
    void withNoOneInRangeTheSummaryGivesThePlan() {
        Snapshot snapshot = at("22h55min", "B", "urgent");
        RunSnapshot run = snapshot.runs().get(0);
        DecisionSummary summary = DecisionSummary.of(
                comparison, run, run.packet().orElseThrow(), scenario.trace().requireNode("B"), snapshot.time());
        assertThat(summary.headline()).isEqualTo("B holds urgent: waits for C at 23:00");
        assertThat(summary.reason().text()).contains("Planned route: C › A › D", "Arrives by: Day 2 02:00", "in time");
    }

    @Test
    void aStepMarksChangesAndASeekDoesNot() {
        for (boolean stepped : List.of(true, false)) {
            ChangeTracker changes = new ChangeTracker();
            Snapshot before = at("6h", "C", "first");
            Snapshot after = at("12h", "C", "first");
            changes.follow(List.of(tFrame(before)), before, false, false);
            changes.follow(List.of(tFrame(after)), after, false, stepped);
            assertThat(changes.highlightedIn(tFrame(after)).isEmpty()).isEqualTo(!stepped);
        }
    }

    @Test
    void aLongListKeepsTheChosenPeerAndTheSoonest() {
        List<StateView.GridRow> rows = IntStream.range(0, 6)
                .mapToObj(peer -> new StateView.GridRow("n" + peer, peer))
                .toList();
        List<StateView.GridCell> cells = IntStream.range(0, 6)
                .mapToObj(peer -> new StateView.GridCell(peer, peer, "", peer, ""))
                .toList();
        StateView.Grid few = PeerRows.soonest(new StateView.Grid("", "", rows, 6, 5, cells, "", List.of()), 3, 3);
        assertThat(few.rows()).extracting(StateView.GridRow::peer).containsExactly(0, 3, 5);
        assertThat(few.cells()).allMatch(cell -> few.rows().get(cell.row()).peer() == cell.node());
    }
}
