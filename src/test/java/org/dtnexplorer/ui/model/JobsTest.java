package org.dtnexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dtnexplorer.playback.Player;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.playback.SnapshotRequest;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.task.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JobsTest extends ModelFixture {
    static Stream<Throwable> thrown() {
        return Stream.of(
                new NoClassDefFoundError("Helper"), new StackOverflowError(), new AssertionError(), new IOException());
    }

    @ParameterizedTest
    @MethodSource("thrown")
    void aJobReportsWhateverItsWorkThrows(Throwable thrown) throws InterruptedException {
        Jobs.Job job = explorer.jobs.create();
        job.start("Failing", () -> ExceptionUtils.rethrow(thrown), result -> {});
        finishJobs();
        assertThat(failures).containsExactly(thrown);
        assertThat(job.isBusy()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("thrown")
    void thePlayerReportsWhateverItsRunsThrow(Throwable thrown) {
        CompletableFuture<Throwable> reported = new CompletableFuture<>();
        Player.SnapshotListener listener = new Player.SnapshotListener() {
            @Override
            public void onSnapshot(Snapshot snapshot, long target) {}

            @Override
            public void onFailure(Throwable failure) {
                reported.complete(failure);
            }
        };
        SnapshotRequest request =
                new SnapshotRequest(OptionalInt.empty(), Focus.DEFAULT, Optional.empty(), 0, Optional.empty());
        try (Player player = new Player(() -> ExceptionUtils.rethrow(thrown), 0, request, listener)) {
            player.start();
            assertThat(reported.orTimeout(30, TimeUnit.SECONDS).join()).isSameAs(thrown);
        }
    }

    @Test
    void anUnlistedJobLeavesTheSharedProgressAlone() throws InterruptedException {
        explorer.jobs.create().start("Listed", () -> reach(25), done -> {});
        finishJobs();
        Jobs.Job unlisted = explorer.jobs.createUnlisted();
        unlisted.start("Unlisted", () -> reach(75), done -> {});
        runUntil(() -> !unlisted.isBusy());
        assertThat(explorer.jobs.progress().get()).isEqualTo(0.25);
    }

    private static int reach(int percent) {
        Progress.report(percent, 100);
        return percent;
    }
}
