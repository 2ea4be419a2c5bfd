package org.dtnexplorer.playback;

import java.util.Optional;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.study.RecoveryAnalysis;

/**
 * The run in one pane: a protocol of the open scenario, or a fork, which has its own scenario.
 *
 * @param recovery measures the damage that faults do to this run
 */
public record ComparedRun(
        Scenario scenario,
        ConfiguredProtocol protocol,
        RunHistory history,
        Optional<RecoveryAnalysis> recovery,
        boolean isFork) {
    static ComparedRun of(Scenario scenario, ConfiguredProtocol protocol) {
        return new ComparedRun(
                scenario, protocol, new RunHistory(scenario, protocol), RecoveryAnalysis.of(scenario, protocol), false);
    }

    static ComparedRun ofFork(Scenario fork) {
        ConfiguredProtocol only = fork.protocols().get(0);
        return new ComparedRun(fork, only, new RunHistory(fork, only), RecoveryAnalysis.of(fork, only), true);
    }

    public int protocolIndex() {
        return scenario.protocols().indexOf(protocol);
    }
}
