package org.dtnexplorer.replay;

import static org.assertj.core.api.Assertions.assertThat;

import org.dtnexplorer.sim.Checkpoint;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.Trial;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;

class CheckpointCacheTest {
    @Test
    void checkpointsThatWereCollectedLeaveRoomForNewOnes() {
        Trial trial = Net.random(5).start("direct").at(500);
        CheckpointCache cache = new CheckpointCache(5 * new Checkpoint(trial.simulation()).bytes() / 2, 1);
        cache.saveIfDue(trial.simulation());
        cache.saveIfDue(trial.at(1000).simulation());
        assertThat(cache.saved).hasSize(2);
        cache.saved.values().forEach(entry -> entry.checkpoint().clear());
        cache.saveIfDue(trial.at(1500).simulation());
        assertThat(cache.bytes())
                .isEqualTo(cache.latestUpTo(Times.NEVER).orElseThrow().bytes());
    }
}
