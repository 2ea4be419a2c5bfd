package org.dtnexplorer.study;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.routing.reaper.study.RouteEquivalence;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/**
 * Measures how REAPER recovers from a scenario's faults. The run is compared with the same run without faults: a node
 * counts as damaged while its best routes differ between the two.
 */
public final class RecoveryAnalysis {
    private final NavigableMap<Long, IntList> damaged = new TreeMap<>();
    private final List<Fault> faults;

    /** The effect of one fault, measured until the next fault or the end of the run. */
    public record FaultOutcome(int mostDamaged, OptionalLong timeToRecover, boolean isLast) {
        public String text() {
            String horizon = isLast ? " before the run ends" : " before the next fault";
            if (mostDamaged == 0) {
                return "no t-frame changes its best routes" + horizon;
            }
            return "up to " + Numbers.count(mostDamaged, "node") + " damaged, "
                    + (timeToRecover.isPresent()
                            ? "recovered after " + Times.formatRounded(timeToRecover.getAsLong())
                            : "not recovered" + horizon);
        }
    }

    /** Empty unless the scenario has faults and the protocol is REAPER. */
    public static Optional<RecoveryAnalysis> of(Scenario scenario, ConfiguredProtocol protocol) {
        return protocol.routing() instanceof ReaperSettings reaper
                        && !scenario.faults().isEmpty()
                ? Optional.of(new RecoveryAnalysis(
                        scenario.worldOf(protocol), scenario.worldOf(protocol).withFaults(List.of()), reaper))
                : Optional.empty();
    }

    RecoveryAnalysis(World world, World faultless, ReaperSettings reaper) {
        faults = world.faults();
        Simulation faulty = new Simulation(world, reaper);
        Simulation baseline = new Simulation(faultless, reaper);
        int nodes = world.trace().nodeCount();
        ReaperRouter[] compared = new ReaperRouter[nodes];
        long[] revisions = new long[nodes];
        BitSet differing = new BitSet();
        for (long time = faults.get(0).at();
                time <= world.end();
                time = Math.min(faulty.nextEventTime(), baseline.nextEventTime())) {
            Cancellation.check();
            SimulationView one = faulty.runTo(time).inspect();
            SimulationView other = baseline.runTo(time).inspect();
            BitSet before = (BitSet) differing.clone();
            for (int node = 0; node < nodes; node++) {
                ReaperRouter a = (ReaperRouter) one.router(node);
                ReaperRouter b = (ReaperRouter) other.router(node);
                if (!a.equals(compared[node]) || revisions[node] != a.revision() + b.revision()) {
                    compared[node] = a;
                    revisions[node] = a.revision() + b.revision();
                    differing.set(node, !RouteEquivalence.areSame(a, b));
                }
            }
            if (!differing.equals(before)) {
                damaged.put(time, IntImmutableList.toList(differing.stream()));
            }
        }
    }

    public IntList damagedAt(long time) {
        Map.Entry<Long, IntList> last = damaged.floorEntry(time);
        return last == null ? IntList.of() : last.getValue();
    }

    public FaultOutcome outcome(Fault fault) {
        long next = faults.stream()
                .mapToLong(Fault::at)
                .filter(at -> at > fault.at())
                .min()
                .orElse(Times.NEVER);
        NavigableMap<Long, IntList> changes = damaged.subMap(fault.at(), true, next, false);
        int most = changes.values().stream()
                .mapToInt(IntList::size)
                .reduce(damagedAt(fault.at()).size(), Math::max);
        return new FaultOutcome(
                most,
                damagedAt(next - 1).isEmpty()
                        ? OptionalLong.of(changes.isEmpty() ? 0 : changes.lastKey() - fault.at())
                        : OptionalLong.empty(),
                next == Times.NEVER);
    }
}
