package org.dtnexplorer.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dtnexplorer.playback.Gaze;
import org.dtnexplorer.playback.Replay;
import org.dtnexplorer.playback.Step;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.Lanes;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.routing.reaper.Framing;
import org.dtnexplorer.scenario.Protocols;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.Trial;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Times;

class DebuggerPropertiesTest {
    private static Lane lane(Protocol protocol, long seed) {
        return Lanes.of(Net.randomAndTight(seed), protocol.type(), Net.suited(protocol.type(), seed));
    }

    @Property(tries = 12, seed = "6")
    void anySeeksStepsAndInspectionsEndInTheStateOfAStraightRun(@ForAll long seed) {
        Random random = new Random(seed);
        List<Lane> lanes =
                Protocols.ALL.stream().map(protocol -> lane(protocol, seed)).toList();
        World world = lanes.get(0).world();
        Replay replay = new Replay(lanes, new Framing(20 * Times.SECOND, 10));
        for (int move = 0; move < 25; move++) {
            Packet packet = world.traffic().packets().get(random.nextInt(60));
            Lane lane = lanes.get(random.nextInt(lanes.size()));
            switch (random.nextInt(6)) {
                case 0, 1 -> replay.seek(random.nextLong(world.end()));
                case 2, 3 ->
                    replay.seek(replay.target(
                            List.of(Step.values()).get(random.nextInt(Step.values().length)), random.nextBoolean()));
                case 4 ->
                    assertThat(replay.moment(new Gaze(
                                            OptionalInt.of(random.nextInt(3)),
                                            Focus.DEFAULT,
                                            Optional.of(packet),
                                            Times.MINUTE,
                                            Optional.empty()))
                                    .time())
                            .isEqualTo(replay.now());
                default ->
                    assertThat(
                                    random.nextBoolean()
                                            ? Story.of(lane, packet).entries().size()
                                            : new Recording(lane).log().size())
                            .isPositive();
            }
        }
        for (Run run : replay.runs()) {
            assertThat(new Trial(world, run.simulation()).everything())
                    .isEqualTo(new Trial(world, new Simulation(world, run.lane().routing()).runTo(replay.now()))
                            .everything());
        }
    }

    @Property(tries = 40, seed = "7")
    void lossCausesAddUpToThePacketsNotDelivered(@ForAll long seed) {
        for (Protocol protocol : Protocols.ALL) {
            Lane lane = lane(protocol, seed);
            Metrics straight = new Simulation(lane.world(), lane.routing())
                    .runTo(lane.world().end())
                    .metrics();
            assertThat(new Recording(lane)
                            .losses().values().stream()
                                    .mapToLong(count -> count)
                                    .sum())
                    .isEqualTo(straight.created() - straight.delivered());
        }
    }

    @Property(tries = 15, seed = "8")
    void aStoryAgreesWithTheRunAndWithTheContacts(@ForAll long seed) {
        for (Protocol protocol : Protocols.ALL) {
            Lane lane = lane(protocol, seed);
            Recording recording = new Recording(lane);
            for (Packet packet : lane.world().traffic().packets()) {
                Journey journey = Journey.of(List.of(lane), packet);
                Story story = journey.stories().get(0);
                Optional<Cause> cause = story.loss().map(Loss::cause);
                assertThat(cause).isEqualTo(recording.cause(packet));
                assertThat(story.entries().get(0).action()).isEqualTo(Story.Action.CREATED);
                assertThat(story.entries()).allMatch(entry -> !entry.reason().isBlank());
                recording.delivery(packet).ifPresent(copy -> {
                    assertThat((List<Integer>) story.path()).isEqualTo(copy.path());
                    assertThat(story.endedAt()).isEqualTo(copy.receivedAt());
                });
                if (story.fate() == Fate.EXPIRED) {
                    assertThat(journey.earliest().isEmpty()).isEqualTo(cause.orElseThrow() == Cause.NO_PATH);
                }
            }
        }
    }

    @Property(tries = 20, seed = "9")
    void aBufferBreakpointStrikesWheneverTheLoadPassesItsLevel(@ForAll long seed) {
        for (Protocol protocol : Protocols.ALL) {
            Lane lane = lane(protocol, seed);
            Hits hits = new Breakpoint(
                            Trigger.BUFFER_LEVEL,
                            Map.of(Breakpoint.Narrowing.NODE, lane.nameOf(1), Breakpoint.Narrowing.LEVEL, "2"))
                    .hitsIn(new Recording(lane));
            Simulation simulation = new Simulation(lane.world(), lane.routing());
            for (long time = simulation.nextEventTime();
                    time <= lane.world().end();
                    time = simulation.nextEventTime()) {
                assertThat(simulation.runTo(time).inspect().loads().getInt(1) >= 2)
                        .isEqualTo(hits.before(time + 1) % 2 == 1);
            }
        }
    }
}
