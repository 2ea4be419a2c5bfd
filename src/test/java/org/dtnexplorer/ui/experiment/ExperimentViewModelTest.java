package org.dtnexplorer.ui.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.dtnexplorer.experiment.Estimate;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.ui.model.ModelFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentViewModelTest extends ModelFixture {
    @Test
    void aCancelledSweepIsOpenedAndResumed(@TempDir Path parent) throws InterruptedException {
        ExperimentViewModel first = new ExperimentViewModel(explorer);
        first.start(List.of(new ExperimentViewModel.AxisInput("seed", "1..400")), parent);
        runUntil(() ->
                first.progress().get().filter(progress -> progress.done() > 0).isPresent());
        first.cancel();
        Path path = first.folder().get().orElseThrow().path();
        awaitFile(path.resolve("results.csv"));

        ExperimentViewModel second = new ExperimentViewModel(explorer);
        second.open(path);
        finishJobs();
        assertThat(second.progress().get().orElseThrow().done()).isBetween(1, 399);
        second.resume();
        finishJobs();
        runUntil(() -> !second.running().get());
        assertThat(second.summary().get().orElseThrow().estimate(List.of(), "REAPER", Metric.DELIVERY))
                .isEqualTo(new Estimate(400, 1, 0));
    }

    private static void awaitFile(Path file) throws InterruptedException {
        for (int tries = 0; tries < 3000 && !Files.exists(file); tries++) {
            TimeUnit.MILLISECONDS.sleep(10);
        }
        assertThat(file).exists();
    }
}
