package org.dtnexplorer.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class PlayerTest {
    @Test
    void aStepAfterASeekPastTheEndStartsFromTheEnd() throws InterruptedException {
        Scenario scenario = Scenario.load(Sample.PAPER_EXAMPLE.document());
        Replay replay = new Replay(RunHistory.allOf(scenario), scenario.framing());
        long end = scenario.world().end();
        replay.seek(end);
        long expected = replay.stepTarget(StepSize.SLOT, false);
        BlockingQueue<Object> shown = new LinkedBlockingQueue<>();
        SnapshotRequest request =
                new SnapshotRequest(OptionalInt.empty(), Focus.DEFAULT, Optional.empty(), 0, Optional.empty());
        try (Player player = new Player(() -> replay, end, request, new Player.SnapshotListener() {
            @Override
            public void onSnapshot(Snapshot snapshot, long target) {
                shown.add(snapshot.time());
            }

            @Override
            public void onFailure(Throwable failure) {
                shown.add(failure);
            }
        })) {
            player.seek(end + Times.DAY);
            player.step(StepSize.SLOT, false);
            player.start();
            assertThat(shown.take()).isEqualTo(expected).isNotEqualTo(end);
        }
    }
}
