package org.dtnexplorer.debug;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Node;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.base.PromisingRouting;
import org.dtnexplorer.routing.base.PromisingRouting.PromisingRouter;
import org.dtnexplorer.sim.EventKind;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.SimulationObserver;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.sim.World;
import org.jspecify.annotations.Nullable;

/** The chance that each packet's source promised when it made the packet, against the share that arrived. */
public record Calibration(RunHistory history, List<Bin> bins) {
    private static final int BINS = 10;

    /** The packets whose promises lie within a tenth, with their means. */
    public record Bin(int packets, double promised, double arrived) {}

    /** Simulates the whole run. It is empty for a protocol that promises nothing. */
    public static Optional<Calibration> of(RunHistory history) {
        if (!(history.routing() instanceof PromisingRouting)) {
            return Optional.empty();
        }
        World world = history.world();
        double[] promises = new double[world.traffic().packets().size()];
        Arrays.fill(promises, Double.NaN);
        Run run = new Run(history);
        Simulation simulation = run.simulation();
        simulation.setObserver(new SimulationObserver() {
            @Override
            public void onEvent(EventKind kind, int node, int peer, @Nullable Packet packet) {
                if (kind == EventKind.CREATED && packet != null) {
                    promises[packet.index()] =
                            ((PromisingRouter) simulation.inspect().router(node)).chance(packet);
                }
            }
        });
        SimulationView end = run.playTo(world.end()).simulation().inspect();
        ToDoubleFunction<Packet> promise = packet -> promises[packet.index()];
        List<Bin> bins = world.traffic().packets().stream()
                .filter(packet -> !Double.isNaN(promise.applyAsDouble(packet)))
                // A packet whose deadline comes after the run has not had its whole chance.
                .filter(packet -> packet.deadline() <= world.end() || packet.deadline() == Node.NEVER)
                .collect(Collectors.groupingBy(
                        packet -> Math.min(BINS - 1, (int) (promise.applyAsDouble(packet) * BINS)),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(packets -> new Bin(
                        packets.size(),
                        mean(packets, promise),
                        mean(packets, packet -> end.fate(packet) == Fate.DELIVERED ? 1 : 0)))
                .toList();
        return Optional.of(new Calibration(history, bins));
    }

    private static double mean(List<Packet> packets, ToDoubleFunction<Packet> value) {
        return packets.stream().mapToDouble(value).average().orElseThrow();
    }

    /** All packets as one bin; its means are NaN if there are none. */
    public Bin total() {
        int packets = bins.stream().mapToInt(Bin::packets).sum();
        return new Bin(
                packets,
                bins.stream().mapToDouble(bin -> bin.packets() * bin.promised()).sum() / packets,
                bins.stream().mapToDouble(bin -> bin.packets() * bin.arrived()).sum() / packets);
    }
}
