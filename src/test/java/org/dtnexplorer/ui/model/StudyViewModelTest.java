package org.dtnexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.routing.reaper.study.MeetingWalkthrough;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.StudyTopic;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.study.StudyStep;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class StudyViewModelTest extends ModelFixture {
    private final StudyViewModel study = explorer.study;

    private StudyViewModel.Position after(Runnable action) throws InterruptedException {
        action.run();
        runUntil(() -> playback.snapshot()
                .get()
                .filter(shown -> shown.time() == playback.targetTime()
                        && shown.request()
                                .query()
                                .equals(explorer.selection.studyQuery().get()))
                .isPresent());
        return study.position().get().orElseThrow();
    }

    /** Presses Next through one meeting. */
    private List<StudyStep> meeting() throws InterruptedException {
        List<StudyStep> steps = new ArrayList<>();
        do {
            steps.add(after(study::next).step());
        } while (!study.position().get().orElseThrow().isLast());
        return steps;
    }

    private String pair() {
        return study.position()
                .get()
                .orElseThrow()
                .walk()
                .nodes()
                .intStream()
                .mapToObj(explorer.current.comparison()::nameOf)
                .sorted()
                .collect(Collectors.joining());
    }

    private StateView.Grid tFrame(StudyStep step, String node) {
        return (StateView.Grid) step.cards().get(scenario.source().node(node)).get(0);
    }

    @Test
    void nextGoesThroughAMeetingAndOnToTheNextAndBackReturns() throws InterruptedException {
        List<StudyStep> steps = meeting();
        assertThat(pair()).isEqualTo("AC");
        assertThat(playback.now()).isEqualTo(Times.parse("6h15min"));
        assertThat(steps)
                .extracting(StudyStep::phase)
                .containsExactly("Beta-frame", "s-frame", "t-frame", "Lookup", "Hand-over");
        assertThat(tFrame(steps.get(1), "C").cells()).isEmpty();
        assertThat(steps.get(1).messages().get(0).grid().orElseThrow().cells())
                .extracting(StateView.GridCell::text)
                .containsExactly("1", "2");
        assertThat(tFrame(steps.get(2), "C").spots())
                .containsExactly(
                        new StateView.Spot(1, 0, StateView.Light.TAKEN),
                        new StateView.Spot(1, 2, StateView.Light.TAKEN));

        assertThat(after(study::next).index()).isZero();
        assertThat(pair()).isEqualTo("AD");
        assertThat(after(study::back).step().phase()).isEqualTo("Hand-over");
        assertThat(pair()).isEqualTo("AC");
    }

    @Test
    void meetingsOfOneInstantAreTakenInTurnAndASeekEndsTheExplanation() throws InterruptedException {
        playback.seek(Times.parse("20h"));
        List<StudyStep> withA = meeting();
        assertThat(pair()).isEqualTo("AC");
        assertThat(withA.get(withA.size() - 2).sentence())
                .contains("goes to B by slot 3")
                .endsWith("C keeps it.");
        List<StudyStep> withB = meeting();
        assertThat(withB.get(withB.size() - 1).sentence()).isEqualTo("C hands 1 packet to B: \"second\".");

        playback.seek(Times.parse("23h"));
        runUntilAt("23h");
        assertThat(study.position().get()).isEmpty();
    }

    @Test
    void cellByCellKeepsThePhaseAndNamesTheLine() throws InterruptedException {
        after(study::next);
        study.goTo(2);
        StudyStep step =
                after(() -> study.showTopic(Optional.of(StudyTopic.MEETING))).step();
        assertThat(step.sentence()).isEqualTo("C takes a delay of 1 at (2 hops, slot 1): the cell was empty.");
        assertThat(step.line()).isEqualTo(MeetingWalkthrough.TAKE_LINE);
    }

    @Test
    void bubbleRapIsExplainedByItsOwnValues() throws InterruptedException {
        explorer.opener.open(Sample.TWO_COMMUNITIES);
        finishJobs();
        playback.seek(Times.parse("18h"));
        List<StudyStep> steps = meeting();
        assertThat(steps)
                .extracting(StudyStep::phase)
                .containsExactly("Familiar set", "Community", "Ranks", "Decision", "Hand-over");
        assertThat(steps.get(2).sentence()).contains("C has 4", "E has 3");
        assertThat(steps.get(3).sentence()).contains("C will hand it to E: only E has D in its community");
    }

    @Test
    void onlyTheCardsInViewAndTheSelectedOneAreComputed() throws InterruptedException {
        study.setNodesInView(0, 1);
        study.showAllGrids();
        runUntil(() -> playback.snapshot().get().flatMap(Snapshot::studyResult).isPresent());
        StudyResult.AllGrids grids = (StudyResult.AllGrids)
                playback.snapshot().get().flatMap(Snapshot::studyResult).orElseThrow();
        assertThat(grids.cards()).containsOnlyKeys(0, scenario.source().node("C"));
    }
}
