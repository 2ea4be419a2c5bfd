package org.dtnexplorer.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.Router;
import org.dtnexplorer.units.Times;

/** A simulation that a test reads by names and seconds. */
public record Trial(World world, Simulation simulation) {
    public Trial at(double seconds) {
        simulation.runTo(Net.seconds(seconds));
        return this;
    }

    public Trial toEnd() {
        simulation.runTo(world.end());
        return this;
    }

    public int node(String name) {
        return world.trace().node(name).orElseThrow();
    }

    public String name(int node) {
        return world.trace().names().get(node);
    }

    public Router router(String node) {
        return simulation.inspect().router(node(node));
    }

    public Metrics metrics() {
        return simulation.metrics();
    }

    public Packet packet(String id) {
        return world.traffic().packets().stream()
                .filter(packet -> packet.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** As in {@code DELIVERED A>B>D at 12.5}: the fate, with the path and time of the furthest copy. */
    public String packetHistory(String id) {
        PacketCopy copy = simulation.inspect().furthestCopy(packet(id)).orElseThrow();
        return simulation.inspect().fate(packet(id)) + " "
                + copy.path().intStream().mapToObj(this::name).collect(Collectors.joining(">")) + " at "
                + Times.seconds(copy.receivedAt()).toPlainString();
    }

    public List<String> held(String node) {
        return simulation.inspect().buffer(node(node), 1000).stream()
                .map(copy -> copy.packet().id())
                .toList();
    }

    public List<String> reasons(String node) {
        return simulation.inspect().decisions(node(node), 1000).stream()
                .map(SimulationView.ExplainedDecision::reason)
                .toList();
    }

    /** Everything that can be seen of the state, for telling whether two are the same. */
    public List<Object> everything() {
        SimulationView view = simulation.inspect();
        List<Object> all = new ArrayList<>(List.of(
                simulation.now(),
                simulation.lastEventTime(),
                simulation.nextEventTime(),
                metrics(),
                view.contacts(),
                view.handoversSince(Long.MIN_VALUE),
                view.overview(),
                view.noteLog()));
        for (int node = 0; node < world.trace().nodeCount(); node++) {
            all.addAll(List.of(held(name(node)), view.decisions(node, 1000)));
            for (int other = 0; other < world.trace().nodeCount(); other++) {
                all.add(view.router(node)
                        .state(new Focus(other, (node + other) % world.trace().nodeCount())));
            }
        }
        world.traffic().packets().stream()
                .filter(packet -> view.fate(packet) != Fate.NOT_YET_CREATED)
                .forEach(packet -> all.add(packetHistory(packet.id())));
        return all;
    }
}
