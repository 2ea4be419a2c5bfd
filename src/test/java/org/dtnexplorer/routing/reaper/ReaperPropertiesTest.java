package org.dtnexplorer.routing.reaper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.sim.Trial;

class ReaperPropertiesTest {
    @Property(tries = 100, seed = "5")
    void aSettledTFrameGivesTheRoutesOfAnExhaustiveSearch(@ForAll long seed) {
        PeriodicNet periodic = PeriodicNet.random(seed);
        Trial trial = periodic.start(periodic.net(12)).at(periodic.settled() + Math.floorMod(seed, 1000));
        periodic.assertRoutesOfTheSearch(trial);
    }

    @Property(tries = 100, seed = "6")
    void aPacketWithARouteArrivesByItsDeadlineInNoMoreHops(@ForAll long seed) {
        PeriodicNet periodic = PeriodicNet.random(seed);
        Net net = periodic.net(20);
        Map<String, Integer> mostHops = new HashMap<>();
        for (String node : periodic.relays()) {
            for (int present = 1; present <= periodic.slots(); present++) {
                for (int budget : new int[] {1, 2, 4, 7, 12, 30}) {
                    String id = node + " in slot " + present + " with " + budget + " slots";
                    periodic.search(node, present, budget).ifPresent(best -> mostHops.put(id, best.hops()));
                    int made = periodic.settled() + (present - 1) * PeriodicNet.SLOT;
                    net.packet(id, made, node, "D", (budget + 1) * PeriodicNet.SLOT);
                }
            }
        }
        Trial trial = periodic.start(net).toEnd();
        SimulationView view = trial.simulation().inspect();
        assertThat(mostHops).isNotEmpty().allSatisfy((id, hops) -> {
            assertThat(view.fate(trial.packet(id))).isEqualTo(Fate.DELIVERED);
            assertThat(view.furthestCopy(trial.packet(id)).orElseThrow().hops()).isLessThanOrEqualTo(hops);
        });
    }
}
