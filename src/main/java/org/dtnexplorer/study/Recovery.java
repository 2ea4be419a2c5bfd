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
import org.dtnexplorer.routing.reaper.study.BestRoutes;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/**
 * Measures how REAPER recovers from a scenario's faults. The run is compared with the same run without faults: a node
 * counts as damaged while its best routes differ between the two.
 */
public final class Recovery {
    private final NavigableMap<Long, IntList> damaged = new TreeMap<>();
    private final List<Fault> faults;

    /** The effect of one fault, measured until the next fault or the end of the run. */
    public record Outcome(int mostDamaged, OptionalLong timeToRecover, boolean isLast) {
        public String text() {
            String horizon = isLast ? " before the run ends" : " before the next fault";
            if (mostDamaged == 0) {
                return "no t-frame changes its best routes" + horizon;
            }
            return "up to " + Numbers.count(mostDamaged, "node") + " damaged, "
                    + (timeToRecover.isPresent()
                            ? "recovered after " + Times.rounded((double) timeToRecover.getAsLong())
                            : "not recovered" + horizon);
        }
    }

    /** Empty unless the scenario has faults and the protocol is REAPER. */
    public static Optional<Recovery> of(Scenario scenario, Contender contender) {
        return contender.routing() instanceof ReaperSettings reaper
                        && !scenario.faults().isEmpty()
                ? Optional.of(new Recovery(
                        scenario.worldOf(contender), scenario.worldOf(contender).withFaults(List.of()), reaper))
                : Optional.empty();
    }

    Recovery(World world, World faultless, ReaperSettings reaper) {
        faults = world.faults();
        Simulation struck = new Simulation(world, reaper);
        Simulation twin = new Simulation(faultless, reaper);
        int nodes = world.trace().nodeCount();
        ReaperRouter[] compared = new ReaperRouter[nodes];
        long[] revisions = new long[nodes];
        BitSet differing = new BitSet();
        for (long time = faults.get(0).at();
                time <= world.end();
                time = Math.min(struck.nextEventTime(), twin.nextEventTime())) {
            Cancellation.check();
            Inspection one = struck.runTo(time).inspect();
            Inspection other = twin.runTo(time).inspect();
            BitSet before = (BitSet) differing.clone();
            for (int node = 0; node < nodes; node++) {
                ReaperRouter a = (ReaperRouter) one.router(node);
                ReaperRouter b = (ReaperRouter) other.router(node);
                if (!a.equals(compared[node]) || revisions[node] != a.revision() + b.revision()) {
                    compared[node] = a;
                    revisions[node] = a.revision() + b.revision();
                    differing.set(node, !BestRoutes.areSame(a, b));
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

    public Outcome outcome(Fault fault) {
        long next = faults.stream()
                .mapToLong(Fault::at)
                .filter(at -> at > fault.at())
                .min()
                .orElse(Times.NEVER);
        NavigableMap<Long, IntList> changes = damaged.subMap(fault.at(), true, next, false);
        int most = changes.values().stream()
                .mapToInt(IntList::size)
                .reduce(damagedAt(fault.at()).size(), Math::max);
        return new Outcome(
                most,
                damagedAt(next - 1).isEmpty()
                        ? OptionalLong.of(changes.isEmpty() ? 0 : changes.lastKey() - fault.at())
                        : OptionalLong.empty(),
                next == Times.NEVER);
    }
}
