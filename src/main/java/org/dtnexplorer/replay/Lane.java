package org.dtnexplorer.replay;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.dtnexplorer.routing.Routing;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Clock;
import org.dtnexplorer.units.Times;

/**
 * One protocol on one world, with the checkpoints and chart samples collected so far. Any number of {@link Run}s, on
 * any threads, can use them and add to them.
 */
public final class Lane {
    /** The metrics are recorded at this many equal steps, for charts. */
    public static final int SAMPLES = 336;

    private final String label;
    private final World world;
    private final Routing routing;
    private final Clock clock;
    private final List<Metrics> samples = new CopyOnWriteArrayList<>();
    public final Checkpoints checkpoints;

    public Lane(Scenario scenario, Contender contender) {
        this(
                contender.label(),
                scenario.worldOf(contender),
                contender.routing(),
                scenario.source().clock(),
                new Checkpoints());
    }

    Lane(String label, World world, Routing routing, Clock clock, Checkpoints checkpoints) {
        this.label = label;
        this.world = world;
        this.routing = routing;
        this.clock = clock;
        this.checkpoints = checkpoints;
    }

    public static List<Lane> allOf(Scenario scenario) {
        return scenario.contenders().stream()
                .map(contender -> new Lane(scenario, contender))
                .toList();
    }

    public String label() {
        return label;
    }

    public World world() {
        return world;
    }

    public Routing routing() {
        return routing;
    }

    public Clock clock() {
        return clock;
    }

    public String nameOf(int node) {
        return world.trace().names().get(node);
    }

    public static long sampleTime(World world, int sample) {
        return world.start() + Math.round((double) (world.end() - world.start()) * sample / SAMPLES);
    }

    /** Seeking up to this time is fast, because the part before it has mostly been simulated. */
    public long frontier() {
        return samples.size() > SAMPLES ? Times.NEVER : sampleTime(world, samples.size());
    }

    /** Ignores a sample that another run has already added. */
    synchronized void sample(long time, Metrics metrics) {
        if (time == frontier()) {
            samples.add(metrics);
        }
    }

    public List<Metrics> samplesUpTo(long time) {
        List<Metrics> taken = List.copyOf(samples);
        int count = taken.size();
        while (count > 0 && sampleTime(world, count - 1) > time) {
            count--;
        }
        return taken.subList(0, count);
    }
}
