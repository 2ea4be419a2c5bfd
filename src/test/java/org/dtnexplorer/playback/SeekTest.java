package org.dtnexplorer.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.replay.RunHistories;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.scenario.ProtocolRegistry;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.GeneratedNet;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.Trial;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeekTest {
    @Property(tries = 20, seed = "4")
    void seekingToATimeEqualsRunningToIt(@ForAll(supplier = GeneratedNet.Tight.class) GeneratedNet network) {
        Random random = new Random(network.seed());
        for (Protocol protocol : ProtocolRegistry.ALL) {
            World world = network.net().world();
            Routing routing = Net.routing(world, protocol.type(), Net.suited(protocol.type(), network.seed()));
            Run run = new Run(RunHistories.of(world, routing, 1 << 20));
            for (int seek = 0; seek < 8; seek++) {
                long time = random.nextBoolean()
                        ? world.trace().start(random.nextInt(world.trace().contactCount())) + Times.SECOND / 2
                        : random.nextInt(400) * 5L * Times.SECOND;
                run.seek(time);
                assertThat(new Trial(world, run.simulation()).everything())
                        .isEqualTo(new Trial(world, new Simulation(world, routing).runTo(time)).everything());
            }
        }
    }

    @Test
    void checkpointsStayWithinTheirBudgetAndTheRunIsTheSame() {
        World world = Net.random(5).world();
        Routing routing = Net.routing(world, "reaper", Net.suited("reaper", 5));
        Run roomy = new Run(RunHistories.of(world, routing, 1 << 30));
        roomy.seek(world.end());
        Run tight = new Run(
                RunHistories.of(world, routing, roomy.history().checkpoints.bytes() / 2));
        tight.seek(world.end());
        assertThat(tight.history().checkpoints.bytes())
                .isPositive()
                .isLessThanOrEqualTo(roomy.history().checkpoints.bytes() / 2);
        tight.seek(world.end() / 2);
        roomy.seek(world.end() / 2);
        assertThat(new Trial(world, tight.simulation()).everything())
                .isEqualTo(new Trial(world, roomy.simulation()).everything());
    }

    @ParameterizedTest
    @EnumSource(StepSize.class)
    void stepsBackRetraceStepsForward(StepSize step) {
        Scenario scenario = Scenario.load(Sample.PAPER_EXAMPLE.document());
        Replay replay = new Replay(RunHistory.allOf(scenario), scenario.framing());
        List<Long> forward = walk(replay, step, true);
        List<Long> back = new ArrayList<>(walk(replay, step, false));
        Collections.reverse(back);
        assertThat(back).isEqualTo(forward).hasSizeGreaterThan(8);
        long first = Map.of(StepSize.EVENT, 15, StepSize.CONTACT, 15, StepSize.SLOT, 60, StepSize.FRAME, 360)
                .get(step);
        assertThat(forward.get(1)).isEqualTo(first * Times.MINUTE);
    }

    private static List<Long> walk(Replay replay, StepSize step, boolean forward) {
        List<Long> times = new ArrayList<>();
        while (times.isEmpty() || times.get(times.size() - 1) != replay.now()) {
            times.add(replay.now());
            replay.seek(replay.stepTarget(step, forward));
        }
        return times;
    }
}
