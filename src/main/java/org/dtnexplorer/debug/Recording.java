package org.dtnexplorer.debug;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.concurrent.LazyInitializer;
import org.apache.commons.lang3.function.Failable;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.Copy;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.task.Progress;
import org.dtnexplorer.trace.Pairs;
import org.jspecify.annotations.Nullable;

/** A complete recorded run: every event, and the fate of every packet. */
public final class Recording {
    private final Lane lane;
    private final EventLog log;
    private final Simulation ended;
    private final Inspection outcome;
    private final LazyInitializer<@Nullable Cause[]> causes = LazyInitializer.<@Nullable Cause[]>builder()
            .setInitializer(this::findCauses)
            .get();

    public Recording(Lane lane) {
        this.lane = lane;
        Run run = new Run(lane);
        ended = run.simulation();
        log = new EventLog(lane, ended::now);
        ended.observe(log);
        for (int sample = 0; sample <= Lane.SAMPLES; sample++) {
            Progress.report(sample, Lane.SAMPLES);
            run.playTo(Lane.sampleTime(lane.world(), sample));
        }
        outcome = ended.inspect();
    }

    public Lane lane() {
        return lane;
    }

    public EventLog log() {
        return log;
    }

    public Metrics metrics() {
        return ended.metrics();
    }

    /** The first copy to arrive. */
    public Optional<Copy> delivery(Packet packet) {
        return outcome.furthestCopy(packet).filter(copy -> outcome.fate(packet) == Fate.DELIVERED);
    }

    /** Present for a packet that was created but not delivered. The first call replays the run again. */
    public Optional<Cause> cause(Packet packet) {
        return Optional.ofNullable(Failable.get(causes)[packet.index()]);
    }

    /** How many packets were lost to each cause that occurred. */
    public Map<Cause, Long> losses() {
        return Stream.of(Failable.get(causes))
                .filter(Objects::nonNull)
                .collect(
                        Collectors.groupingBy(cause -> cause, () -> new EnumMap<>(Cause.class), Collectors.counting()));
    }

    private @Nullable Cause[] findCauses() {
        List<Packet> packets = lane.world().traffic().packets();
        Int2ObjectMap<IntList> eventsOfLost = new Int2ObjectLinkedOpenHashMap<>();
        for (int event = 0; event < log.size(); event++) {
            int packet = log.packet(event);
            if (packet >= 0 && outcome.fate(packets.get(packet)) != Fate.DELIVERED) {
                eventsOfLost
                        .computeIfAbsent(packet, index -> new IntArrayList(4))
                        .add(event);
            }
        }
        List<Inquest.Case> cases = eventsOfLost
                .keySet()
                .intStream()
                .mapToObj(packets::get)
                .map(packet -> new Inquest.Case(
                        packet,
                        outcome.fate(packet),
                        () -> Stay.of(
                                log,
                                eventsOfLost.get(packet.index()),
                                lane.routing().replicates())))
                .toList();
        @Nullable Cause[] found = new Cause[packets.size()];
        Inquest.hold(
                lane,
                ended.breakdown().isPresent(),
                cases,
                false,
                (packet, loss) -> found[packet.index()] = loss.cause());
        return found;
    }

    public Hits ofNode(int node) {
        return log.select(event -> log.node(event) == node || log.peer(event) == node);
    }

    public Hits ofLink(long pair) {
        return log.select(event -> log.peer(event) >= 0 && Pairs.of(log.node(event), log.peer(event)) == pair);
    }

    /** The packet may come from another run. */
    public Hits ofPacket(Packet packet) {
        int index =
                lane.world().traffic().counterpart(packet).map(Packet::index).orElse(Integer.MIN_VALUE);
        return log.select(event -> log.packet(event) == index);
    }
}
