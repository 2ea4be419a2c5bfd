package org.dtnexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dtnexplorer.playback.ChangeTracker;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.playback.GraphLayout;
import org.dtnexplorer.playback.Speeds;
import org.dtnexplorer.playback.StepSize;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class ExplorerTest extends ModelFixture {
    @Test
    void playAdvancesAtItsSpeedAndStopsAtTheEnd() throws InterruptedException {
        runUntilAt("6h");
        playback.setSpeed(Speeds.RATES.indexOf(Times.HOUR));
        playback.play();
        playback.tick(0.25);
        runUntilAt("6h15min");
        playback.seek(Times.parse("47h59min"));
        runUntilAt("47h59min");
        playback.tick(0.25);
        runUntilAt("2d");
        assertThat(playback.playing().get()).isFalse();
    }

    @Test
    void quickStepsAllCountAndPlayGoesOnFromTheLast() throws InterruptedException {
        playback.setStepSize(StepSize.SLOT);
        IntStream.range(0, 5).forEach(press -> playback.step(press != 3));
        runUntilAt("9h");
        playback.setStepSize(StepSize.FRAME);
        playback.step(true);
        runUntilAt("12h");
        playback.setSpeed(Speeds.RATES.indexOf(Times.HOUR));
        playback.play();
        playback.tick(0.25);
        runUntilAt("12h15min");
    }

    @Test
    void aRefusedChangeLeavesTheScenarioAsItWas() throws InterruptedException {
        explorer.changer.change(
                EditTarget.SCENARIO, document -> document.with("buffer", "plenty"), () -> {}, failures::add);
        runUntil(() -> !failures.isEmpty());
        assertThat(failures.get(0)).hasMessageContaining("key buffer");
        assertThat(explorer.current.scenario()).isSameAs(scenario);
        assertThat(explorer.jobs.activity().get()).isEmpty();
    }

    @Test
    void aLaterOpenOvertakesAnEarlierOne() throws InterruptedException {
        explorer.opener.open(Path.of("nowhere"));
        explorer.opener.open(Sample.PAPER_EXAMPLE);
        runUntil(() -> explorer.jobs.activity().get().isEmpty());
        assertThat(explorer.current.scenario()).isNotSameAs(scenario);
        assertThat(failures).isEmpty();
    }

    @Test
    void aLayoutRepeatsWithItsSeed() {
        Trace trace = Net.random(3).world().trace();
        assertThat(GraphLayout.of(trace, 1)).isEqualTo(GraphLayout.of(trace, 1)).isNotEqualTo(GraphLayout.of(trace, 2));
    }

    @Test
    void changesAreLitUntilTheNextStep() {
        ChangeTracker changes = new ChangeTracker();
        Function<IntList, StateView> set = nodes -> new StateView.NodeSet("set", "", nodes, StateView.Mark.HALO);
        changes.update(List.of(set.apply(IntList.of(1, 2))), 10, 0);
        assertThat(changes.highlightedIn(set.apply(IntList.of()))).isEmpty();
        changes.update(List.of(set.apply(IntList.of(2, 3))), 20, 0);
        assertThat(changes.highlightedIn(set.apply(IntList.of())))
                .extracting(ChangeTracker.CellKey::column)
                .containsExactlyInAnyOrder(1, 3);
        changes.update(List.of(set.apply(IntList.of(2, 3))), 30, 0);
        assertThat(changes.highlightedIn(set.apply(IntList.of()))).isEmpty();
    }
}
