package org.dtnexplorer.ui.model;

import java.util.Optional;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.Recovery;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Scenario;

/**
 * What one pane shows: a contender of the open scenario, or a fork, which has a scenario of its own.
 *
 * @param recovery the damage that faults do to it
 */
public record Entrant(Scenario scenario, Contender contender, Lane lane, Optional<Recovery> recovery, boolean isFork) {
    static Entrant of(Scenario scenario, Contender contender) {
        return new Entrant(scenario, contender, new Lane(scenario, contender), Recovery.of(scenario, contender), false);
    }

    static Entrant forked(Scenario fork) {
        Contender only = fork.contenders().get(0);
        return new Entrant(fork, only, new Lane(fork, only), Recovery.of(fork, only), true);
    }

    /** Its place among its own scenario's protocols. */
    int place() {
        return scenario.contenders().indexOf(contender);
    }
}
