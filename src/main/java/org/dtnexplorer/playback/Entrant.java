package org.dtnexplorer.playback;

import java.util.Optional;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.study.Recovery;

/**
 * The run in one pane: a protocol of the open scenario, or a fork, which has its own scenario.
 *
 * @param recovery measures the damage that faults do to this run
 */
public record Entrant(Scenario scenario, Contender contender, Lane lane, Optional<Recovery> recovery, boolean isFork) {
    static Entrant of(Scenario scenario, Contender contender) {
        return new Entrant(scenario, contender, new Lane(scenario, contender), Recovery.of(scenario, contender), false);
    }

    static Entrant forked(Scenario fork) {
        Contender only = fork.contenders().get(0);
        return new Entrant(fork, only, new Lane(fork, only), Recovery.of(fork, only), true);
    }

    public int place() {
        return scenario.contenders().indexOf(contender);
    }
}
