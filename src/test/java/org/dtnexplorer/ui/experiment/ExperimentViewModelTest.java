package org.dtnexplorer.ui.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.dtnexplorer.experiment.Estimate;
import org.dtnexplorer.routing.Network;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.routing.Setting;
import org.dtnexplorer.routing.Settings;
import org.dtnexplorer.routing.reaper.Reaper;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.task.Progress;
import org.dtnexplorer.ui.model.ModelFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentViewModelTest extends ModelFixture {
    /** REAPER, of which each run of a sweep needs a permit to start. */
    private record Gated(Semaphore permits) implements Protocol {
        @Override
        public String type() {
            return "gated";
        }

        @Override
        public String name() {
            return "Gated";
        }

        @Override
        public String summary() {
            return "Waits for the test.";
        }

        @Override
        public List<Setting<?>> settings() {
            return new Reaper().settings();
        }

        @Override
        public Routing configure(Settings settings, Network network) {
            Routing reaper = new Reaper().configure(settings, network);
            return node -> {
                if (node.id() == 0 && Thread.currentThread() instanceof Progress.Worker) {
                    acquire();
                }
                return reaper.routerFor(node);
            };
        }

        private void acquire() {
            try {
                permits.acquire();
            } catch (InterruptedException cancelled) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    @Test
    void aCancelledSweepIsOpenedAndResumed(@TempDir Path parent) throws InterruptedException {
        Semaphore permits = new Semaphore(2);
        replaceProtocol(new Gated(permits));
        ExperimentViewModel first = new ExperimentViewModel(explorer.current, explorer.jobs, run -> {});
        first.start(List.of(new ExperimentViewModel.AxisInput("seed", "1..3")), parent.toString());
        runUntil(() ->
                first.progress().get().filter(progress -> progress.done() == 2).isPresent());
        first.cancel();
        Path path = first.folder().get().orElseThrow().path();
        awaitFile(path.resolve("results.csv"));

        ExperimentViewModel second = new ExperimentViewModel(explorer.current, explorer.jobs, run -> {});
        second.open(path);
        finishJobs();
        assertThat(second.progress().get().orElseThrow().done()).isEqualTo(2);
        permits.release();
        second.resume();
        finishJobs();
        runUntil(() -> !second.running().get());
        assertThat(second.summary().get().orElseThrow().estimate(List.of(), "Gated", Metric.DELIVERY))
                .isEqualTo(new Estimate(3, 1, 0));
    }

    @Test
    void aFolderFromBeforeACorrectionWarnsBeforeAndAfterItIsResumed(@TempDir Path copy)
            throws IOException, InterruptedException {
        Path release = Path.of("src/test/resources/releases/0.1.0");
        for (String name :
                List.of("samples/traces/office.one.txt", "sweep/half/manifest.json", "sweep/half/runs/0000001.csv")) {
            Files.createDirectories(copy.resolve(name).getParent());
            Files.copy(release.resolve(name), copy.resolve(name));
        }
        ExperimentViewModel model = new ExperimentViewModel(explorer.current, explorer.jobs, run -> {});
        model.open(copy.resolve("sweep/half"));
        finishJobs();
        assertThat(model.warning().get()).contains("New runs cannot be compared", "BUBBLE Rap");
        model.resume();
        finishJobs();
        runUntil(() -> !model.running().get());
        assertThat(model.warning().get()).contains("mixes runs", "BUBBLE Rap");
    }

    private static void awaitFile(Path file) throws InterruptedException {
        for (int tries = 0; tries < 3000 && !Files.exists(file); tries++) {
            TimeUnit.MILLISECONDS.sleep(10);
        }
        assertThat(file).exists();
    }

    @Test
    void aFolderNameThatIsNotValidIsReported() throws InterruptedException {
        ExperimentViewModel model = new ExperimentViewModel(explorer.current, explorer.jobs, run -> {});
        model.start(List.of(new ExperimentViewModel.AxisInput("seed", "1")), "a\0b");
        finishJobs();
        assertThat(model.error().get()).contains("not a valid name for a folder");
    }
}
