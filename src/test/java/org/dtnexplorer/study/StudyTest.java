package org.dtnexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.playback.Replay;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.playback.SnapshotRequest;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.study.Walkthrough;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.trace.Pairs;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's example, a step at a time. A grid is written as its cells, "row,column=text", counting from 1. */
class StudyTest {
    private final Scenario scenario = Scenario.load(Sample.PAPER_EXAMPLE.document());

    private static StudyResult ask(Scenario scenario, String time, String node, StudyQuery query) {
        Replay replay = new Replay(RunHistory.allOf(scenario), scenario.framing());
        replay.seek(Times.parse(time));
        SnapshotRequest request = new SnapshotRequest(
                OptionalInt.of(scenario.source().node(node)),
                new Focus(0, Focus.ANY),
                Optional.empty(),
                0,
                Optional.of(query));
        return ((StudyResult.AllGrids) replay.snapshot(request).studyResult().orElseThrow())
                .detail()
                .orElseThrow();
    }

    private static Walkthrough meeting(Scenario scenario, String time, int sender, int receiver) {
        Trace trace = scenario.trace();
        int contact = IntStream.of(trace.activeAt(Times.parse(time)))
                .filter(each -> trace.pair(each) == Pairs.of(sender, receiver))
                .findFirst()
                .orElseThrow();
        return new MeetingReplay(RunHistory.allOf(scenario).get(0), contact, new Focus(Focus.ANY, 0))
                .sFrameFrom(sender)
                .orElseThrow();
    }

    private static String cells(StateView.Grid grid) {
        return grid.cells().stream()
                .map(cell -> (cell.row() + 1) + "," + (cell.column() + 1) + "=" + cell.text())
                .collect(Collectors.joining(" "));
    }

    private static String lit(StateView.Grid grid, StateView.Light light) {
        return grid.spots().stream()
                .filter(spot -> spot.light() == light)
                .map(spot -> String.valueOf(spot.column() + 1))
                .distinct()
                .collect(Collectors.joining());
    }

    /** The line of code, the window's slots, the s-frame and the receiver's t-frame. */
    private static List<String> packetHistory(Walkthrough walk) {
        return walk.stages().stream()
                .map(stage -> stage.line() + " [" + lit(stage.grids().get(0), StateView.Light.WINDOW) + "] S: "
                        + cells(stage.grids().get(2)) + " T: "
                        + cells(stage.grids().get(3)))
                .map(String::strip)
                .toList();
    }

    @Test
    void aMeetsCAndItsSFrameFillsTheEmptyTFrame() {
        Walkthrough walk = meeting(scenario, "6h15min", 0, 2);
        assertThat(packetHistory(walk))
                .containsExactly(
                        "-1 [] S:  T:",
                        "0 [23] S:  T:",
                        "2 [23] S: 2,1=1 T:",
                        "0 [4561] S: 2,1=1 T:",
                        "2 [4561] S: 2,1=1 2,3=2 T:",
                        "-1 [] S: 2,1=1 2,3=2 T:",
                        "5 [] S: 2,1=1 2,3=2 T: 2,1=1",
                        "5 [] S: 2,1=1 2,3=2 T: 2,1=1 2,3=2",
                        "-1 [] S: 2,1=1 2,3=2 T: 2,1=1 2,3=2");
        assertThat(walk.stages())
                .allSatisfy(
                        stage -> assertThat(stage.grids().subList(0, 2).stream().map(StudyTest::cells))
                                .containsExactly("1,2=0 1,5=0", "1,1=β 1,3=β"));
        assertThat(walk.stages().get(4).sentence()).contains("(1 hop, slot 5) wins its row: wait 2 + delay 0 = 2");
    }

    @Test
    void bMeetsCAndWinsTheThirdSlot() {
        Walkthrough walk = meeting(scenario, "8h15min", 1, 2);
        assertThat(packetHistory(walk))
                .containsExactly(
                        "-1 [] S:  T: 2,1=1 2,3=2",
                        "0 [456] S:  T: 2,1=1 2,3=2",
                        "2 [456] S: 2,3=1 T: 2,1=1 2,3=2",
                        "0 [123] S: 2,3=1 T: 2,1=1 2,3=2",
                        "-1 [] S: 2,3=1 T: 2,1=1 2,3=2",
                        "5 [] S: 2,3=1 T: 2,1=1 2,3=1",
                        "-1 [] S: 2,3=1 T: 2,1=1 2,3=1");
        assertThat(walk.stages().get(5).sentence())
                .isEqualTo("C takes a delay of 1 at (2 hops, slot 3): it beats 2 through A.");
    }

    @Test
    void routesThatLeadBackAreSkippedAndOffersThatAreNoBetterRefused() {
        assertThat(meeting(scenario, "18h15min", 2, 0).stages())
                .extracting(Walkthrough.Stage::sentence)
                .contains(
                        "The route at (2 hops, slot 1) is skipped: it leads back through A.",
                        "A refuses a delay of 3 at (3 hops, slot 1): it has 3 through C, and a tie keeps the owner.");
    }

    @Test
    void everyWalkOnTheCampusEndsInWhatTheEngineHolds() {
        Scenario campus = Scenario.load(Sample.CAMPUS.document().with("tvcm.duration", "3d"));
        Replay replay = new Replay(RunHistory.allOf(campus).subList(0, 1), campus.framing());
        Trace trace = campus.trace();
        Set<Integer> lines = new TreeSet<>();
        int first = trace.startedBy(2 * Times.DAY);
        for (int contact = first; contact < first + 1500; contact += 10) {
            replay.seek(trace.start(contact));
            int node = trace.first(contact);
            Snapshot snapshot = replay.snapshot(
                    new SnapshotRequest(OptionalInt.of(node), Focus.DEFAULT, Optional.empty(), 0, Optional.empty()));
            List<Walkthrough.Stage> stages = new MeetingReplay(
                            replay.runs().get(0).history(), contact, new Focus(Focus.ANY, 0))
                    .sFrameFrom(trace.second(contact))
                    .map(Walkthrough::stages)
                    .orElse(List.of());
            stages.forEach(stage -> lines.add(stage.line()));
            // With others in range, their news may change the t-frame further within the instant.
            if (stages.size() > 1
                    && snapshot.runs().get(0).contacts().stream()
                                    .filter(each ->
                                            Stream.of(each.a(), each.b()).anyMatch(end -> end == node))
                                    .count()
                            == 1
                    && replay.runs()
                                    .get(0)
                                    .simulation()
                                    .inspect()
                                    .peers(trace.second(contact))
                                    .size()
                            == 1) {
                StateView.Grid held = (StateView.Grid)
                        snapshot.runs().get(0).node().orElseThrow().state().get(0);
                assertThat(stages.get(stages.size() - 1).grids().get(3).cells()).isEqualTo(held.cells());
                lines.add(100);
            }
        }
        assertThat(lines).containsExactly(-1, 0, 1, 2, 3, 4, 5, 6, 7, 100);
    }

    @Test
    void aBetaFrameIsDerivedSlotBySlotAndItsBoundHeldAgainstTheNextMeeting() {
        Scenario uneven = scenario.reload(scenario.document()
                .withEntry("faults", Map.of("at", "6h", "type", "remove", "node", "A", "peer", "C", "for", "1h")));
        Walkthrough walk = ((StudyResult.Steps) ask(
                        uneven,
                        "12h30min",
                        "C",
                        new StudyQuery(0, StudyTopic.BETA_FRAME, StudyQuery.NO_CONTACT, 0, 0, 0)))
                .walk();
        String history = "1,1= 1,3= 2,3=";
        assertThat(walk.stages().stream().map(stage -> cells(stage.grids().get(0))))
                .containsExactly(
                        history,
                        history + " 3,1=0.5 3,3=1",
                        history + " 3,1=0.5 3,3=1 4,1=0.5",
                        history + " 3,1=0.5 3,3=1 4,1=0.5 4,3=1.5 5,3=β",
                        history + " 3,1=0.5 3,3=1 4,1=0.5 4,3=1.5 5,3=β");
        assertThat(walk.stages().get(4).sentence())
                .contains("within 2.5 h: by the end of slot 3", "starts in 1.75 h, in slot 3: 45 min inside");
        assertThat(lit(walk.stages().get(4).grids().get(1), StateView.Light.WINDOW))
                .isEqualTo("123");
    }

    @ParameterizedTest
    @CsvSource({"2, '', 2511", "3, X2 Y3 D4, 511", "6, Z5 D7, 11", "10, D11, ''"})
    void theDeadlineDecidesTheCellAndThePlannedPath(int budget, String plan, String lateSlots) {
        Scenario sample = Scenario.load(Sample.TWO_DEADLINES.document());
        StudyResult.Steps steps = (StudyResult.Steps)
                ask(sample, "2d", "S", new StudyQuery(0, StudyTopic.LOOKUP, StudyQuery.NO_CONTACT, budget, 0, 0));
        assertThat(steps.plan().stream()
                        .map(hop -> sample.trace().names().get(hop.to()) + (hop.due() / Times.HOUR - 48))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(plan);
        List<Walkthrough.Stage> stages = steps.walk().stages();
        assertThat(lit(stages.get(stages.size() - 1).grids().get(0), StateView.Light.LATE))
                .isEqualTo(lateSlots);
    }

    @Test
    void damageSpreadsAndHealsAndTheTimeToRecoverRunsToItsEnd() {
        Scenario sample = Scenario.load(Sample.SELF_HEALING.document());
        RecoveryAnalysis recovery =
                RecoveryAnalysis.of(sample, sample.protocols().get(0)).orElseThrow();
        Function<String, String> damaged = time -> recovery.damagedAt(Times.parse(time))
                .intStream()
                .mapToObj(sample.trace().names()::get)
                .collect(Collectors.joining());
        assertThat(Stream.of("2d59min", "2d1h", "2d3h", "2d7h", "2d9h", "2d14h", "2d15h")
                        .map(damaged))
                .containsExactly("", "B", "BC", "BCEFG", "CEFG", "G", "");
        assertThat(recovery.outcome(sample.faults().get(0)))
                .isEqualTo(new RecoveryAnalysis.FaultOutcome(5, OptionalLong.of(Times.parse("13h15min")), false));
        Scenario forGood = sample.reload(sample.document()
                .withEntry("faults", Map.of("at", "3d", "type", "remove", "node", "D"))
                .withoutEntry("faults", 2)
                .with("protocols[0].history", "2"));
        assertThat(RecoveryAnalysis.of(forGood, forGood.protocols().get(0))
                        .orElseThrow()
                        .outcome(forGood.faults().get(2))
                        .timeToRecover())
                .isEmpty();
    }
}
