package org.dtnexplorer.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.replay.Recovery;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Protocols;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.ui.paint.Ink;
import org.dtnexplorer.units.Clock;

/** A scenario with the places of its nodes, and for each pane the damage that faults do. Making one may take a while. */
public record Opened(Scenario scenario, Placement placement, List<Optional<Recovery>> recoveries) {
    public static Opened of(Scenario scenario) {
        return of(scenario, Placement.of(scenario));
    }

    static Opened of(Scenario scenario, Placement placement) {
        return new Opened(
                scenario,
                placement,
                scenario.contenders().stream()
                        .limit(Explorer.MAX_PANES)
                        .map(contender -> Recovery.of(scenario, contender))
                        .toList());
    }

    /** The contenders that have a pane. */
    public List<Contender> shown() {
        return scenario.contenders().stream().limit(Explorer.MAX_PANES).toList();
    }

    /** A protocol keeps its colour as panes come and go, unless an earlier pane has taken it. */
    public Ink inkOf(int pane) {
        List<Ink> free = new ArrayList<>(Ink.SERIES);
        Ink ink = free.get(0);
        for (Contender contender : shown().subList(0, pane + 1)) {
            Ink own = Ink.SERIES.get(Protocols.ALL.indexOf(contender.choice().protocol()) % Ink.SERIES.size());
            ink = free.contains(own) ? own : free.get(free.size() - 1);
            free.remove(ink);
        }
        return ink;
    }

    public String nameOf(int node) {
        return scenario.trace().names().get(node);
    }

    public Clock clock() {
        return scenario.source().clock();
    }
}
