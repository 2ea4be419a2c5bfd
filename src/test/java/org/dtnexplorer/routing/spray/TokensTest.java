package org.dtnexplorer.routing.spray;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Net;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.sim.Trial;

class TokensTest {
    @Property(tries = 60, seed = "16")
    void tokensAreNeverMadeAndOnlyLostWithACopy(@ForAll long seed) {
        for (boolean tight : new boolean[] {false, true}) {
            Trial trial = (tight ? Net.randomAndTight(seed) : Net.random(seed)).start("spray-and-wait", "copies", "5");
            for (int time = 0; time < 2000; time += 37) {
                SimulationView view = trial.at(time).simulation().inspect();
                for (Packet packet : trial.world().traffic().packets()) {
                    int tokens = view.holders(packet)
                            .intStream()
                            .map(holder -> ((SprayRouter) view.router(holder)).tokens(packet))
                            .sum();
                    assertThat(tokens).isBetween(!tight && view.fate(packet) == Fate.HELD ? 5 : 0, 5);
                }
            }
        }
    }
}
