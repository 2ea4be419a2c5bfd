package org.dtnexplorer.playback;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Overview;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.sim.Breakdown;
import org.dtnexplorer.sim.Copy;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Handover;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.sim.Simulation;

/**
 * One run's part of a {@link Moment}.
 *
 * @param samples the metrics so far, at {@link Lane#sampleTime}
 * @param loads the number of copies at each node
 */
public record RunMoment(
        Metrics metrics,
        List<Metrics> samples,
        Optional<Breakdown> breakdown,
        List<Inspection.Contact> contacts,
        IntList loads,
        List<Handover> handovers,
        Overview overview,
        Optional<NodeDetail> node,
        Optional<PacketDetail> packet) {

    private static final int PACKETS_LISTED = 200;
    private static final int PACKETS_EXPLAINED = 30;

    /** The selected node, with the oldest of its packets. */
    public record NodeDetail(
            List<StateView> state,
            List<Copy> buffer,
            long bytesHeld,
            IntList peers,
            List<Inspection.Verdict> verdicts) {}

    /** The selected packet, with its first copy to be delivered or else its newest. */
    public record PacketDetail(Packet packet, Fate fate, Optional<Copy> furthest, IntList holders) {}

    static RunMoment of(Run run, Gaze gaze, long now) {
        Simulation simulation = run.simulation();
        Inspection view = simulation.inspect();
        Optional<NodeDetail> detail = gaze.node().stream()
                .mapToObj(node -> new NodeDetail(
                        view.state(node, gaze.focus()),
                        view.buffer(node, PACKETS_LISTED),
                        view.bytesHeld(node),
                        view.peers(node),
                        view.verdicts(node, PACKETS_EXPLAINED)))
                .findFirst();
        return new RunMoment(
                simulation.metrics(),
                run.lane().samplesUpTo(now),
                simulation.breakdown(),
                view.contacts(),
                view.loads(),
                view.handoversSince(simulation.now() - gaze.trail()),
                view.overview(),
                detail,
                gaze.packet()
                        .flatMap(run.lane().world().traffic()::counterpart)
                        .map(packet -> new PacketDetail(
                                packet, view.fate(packet), view.furthestCopy(packet), view.holders(packet))));
    }
}
