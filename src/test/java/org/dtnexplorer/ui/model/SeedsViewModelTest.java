package org.dtnexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.dtnexplorer.experiment.SeedComparison;
import org.dtnexplorer.experiment.SeedRun;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.ui.model.SeedsState.Activity;
import org.dtnexplorer.ui.seeds.SeedsProbe;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class SeedsViewModelTest extends ModelFixture {
    private final SeedsViewModel seeds = explorer.seeds;

    private SeedsState state() {
        return seeds.state().get();
    }

    private void open(ScenarioDocument document) throws InterruptedException {
        explorer.opener.open(Scenario.load(document));
        finishJobs();
    }

    private void finishSeeds() throws InterruptedException {
        runUntil(() -> state().activity() == Activity.FINISHED);
    }

    private void slide(double value, boolean continuesDrag) throws InterruptedException {
        seeds.setPunctuality(value, continuesDrag);
        finishJobs();
    }

    @Test
    void nothingRunsUnaskedAndNoJobIsListed() throws InterruptedException {
        runUntilAt("6h");
        assertThat(state().activity()).isEqualTo(Activity.STOPPED);
        assertThat(state().brief()).isEqualTo("Compare over 10 seeds");

        seeds.startAutomatically();
        runUntil(() -> state().seedsDone() == 3);
        assertThat(explorer.jobs.activity().get()).isEmpty();
        assertThat(state().verdict()).isEmpty();
        seeds.stop();
        assertThat(state().activity()).isEqualTo(Activity.STOPPED);
        seeds.start();
        assertThat(state().seedsDone()).isEqualTo(3);
        finishSeeds();
        assertThat(state().text()).contains("seeds change only the traffic and the ties");
    }

    @Test
    void theCurveOutlivesTheSliderAndAnEditThatIsUndone() throws InterruptedException {
        seeds.startAutomatically();
        open(SeedsProbe.smallTimetable());
        assertThat(explorer.dock.tab().get()).contains(DockTab.SEEDS);
        runUntil(() -> state().curve().size() == 3);
        assertThat(state().curve()).containsOnlyKeys(0.0, 0.5, 1.0);
        finishSeeds();

        slide(0.3, false);
        assertThat(state().activity()).isEqualTo(Activity.FINISHED);
        SeedComparison all = state().all().orElseThrow();
        assertThat(all.deliveries("Epidemic"))
                .isNotEqualTo(state().curve().get(1.0).deliveries("Epidemic"));
        playback.seek(Times.NEVER);
        runUntilAt("2d");
        Metrics metrics = playback.snapshot().get().orElseThrow().runs().get(0).metrics();
        assertThat(all.deliveries("Epidemic")[0]).isEqualTo((double) metrics.delivered() / metrics.created());

        explorer.editor.edit(document -> document.withText("traffic.deadline", "2h"));
        finishJobs();
        assertThat(state().curve()).isEmpty();
        assertThat(state().activity()).isEqualTo(Activity.RUNNING);
        explorer.editor.undo();
        finishJobs();
        runUntil(() -> state().all().isPresent());
        assertThat(state().activity()).isEqualTo(Activity.FINISHED);
        assertThat(failures).isEmpty();
    }

    @Test
    void aDragIsOneUndoStepThatKeepsTheViewAndNeedsNoSaving() throws InterruptedException {
        open(SeedsProbe.smallTimetable());
        Packet packet = explorer.current.scenario().world().traffic().packets().get(2);
        explorer.selection.selectNode(1);
        explorer.selection.selectPacket(packet);
        playback.seek(Times.parse("12h"));

        slide(0.8, false);
        slide(0.6, true);
        runUntilAt("12h");
        assertThat(state().shown()).isEqualTo(new SeedRun(1, OptionalDouble.of(0.6)));
        assertThat(explorer.selection.node().get()).hasValue(1);
        assertThat(explorer.selection.packet().get()).contains(packet);
        assertThat(explorer.editor.draft().get().isModified()).isFalse();

        explorer.editor.undo();
        finishJobs();
        assertThat(state().shown().punctuality()).hasValue(1);
        assertThat(explorer.editor.draft().get().canUndo()).isFalse();
        assertThat(explorer.editor.draft().get().isModified()).isFalse();

        explorer.editor.edit(document -> document.withText("traffic.deadline", "2h"));
        slide(0.5, false);
        assertThat(explorer.editor.draft().get().isModified()).isTrue();
    }

    @Test
    void aSeedOutsideTheTenIsPlacedButNotCounted() throws InterruptedException {
        open(SeedsProbe.smallTimetable().withText("seed", "42"));
        seeds.start();
        runUntil(() -> state().standing().isPresent());
        assertThat(state().standing().orElseThrow()).startsWith("Seed 42 ");
        assertThat(state().all().orElseThrow().seeds()).hasSize(10).doesNotContain(42L);
    }

    @Test
    void aHeavyScenarioWaitsToBeAskedFor() throws InterruptedException {
        seeds.startAutomatically();
        open(SeedsProbe.smallTimetable().withText("traffic.rate", "2kbps").withText("view.at", "0"));
        assertThat(state().activity()).isEqualTo(Activity.HELD_BACK);
        seeds.start();
        assertThat(state().activity()).isEqualTo(Activity.RUNNING);
    }
}
