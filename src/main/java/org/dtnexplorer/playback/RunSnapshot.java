package org.dtnexplorer.playback;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Overview;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Handover;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.sim.PacketCopy;
import org.dtnexplorer.sim.RouterFailure;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.SimulationView;

/**
 * One run's part of a {@link Snapshot}.
 *
 * @param samples the metrics so far, at {@link RunHistory#sampleTime}
 * @param bufferCounts the number of copies at each node
 */
public record RunSnapshot(
        Metrics metrics,
        List<Metrics> samples,
        Optional<RouterFailure> failure,
        List<SimulationView.Contact> contacts,
        IntList bufferCounts,
        List<Handover> handovers,
        Overview overview,
        Optional<NodeDetail> node,
        Optional<PacketDetail> packet) {

    private static final int PACKETS_LISTED = 200;
    private static final int PACKETS_EXPLAINED = 30;

    /** The selected node, with the oldest of its packets. */
    public record NodeDetail(
            List<StateView> state,
            List<PacketCopy> buffer,
            long bytesHeld,
            IntList peers,
            List<SimulationView.ExplainedDecision> decisions) {}

    /** The selected packet, with its first copy to be delivered or else its newest. */
    public record PacketDetail(Packet packet, Fate fate, Optional<PacketCopy> furthest, IntList holders) {}

    static RunSnapshot of(Run run, SnapshotRequest request, long now) {
        Simulation simulation = run.simulation();
        SimulationView view = simulation.inspect();
        Optional<NodeDetail> detail = request.node().stream()
                .mapToObj(node -> new NodeDetail(
                        view.state(node, request.focus()),
                        view.buffer(node, PACKETS_LISTED),
                        view.bytesHeld(node),
                        view.peers(node),
                        view.decisions(node, PACKETS_EXPLAINED)))
                .findFirst();
        return new RunSnapshot(
                simulation.metrics(),
                run.history().samplesUpTo(now),
                simulation.failure(),
                view.contacts(),
                view.bufferCounts(),
                view.handoversSince(simulation.now() - request.trail()),
                view.overview(),
                detail,
                request.packet()
                        .flatMap(run.history().world().traffic()::findMatching)
                        .map(packet -> new PacketDetail(
                                packet, view.fate(packet), view.furthestCopy(packet), view.holders(packet))));
    }
}
