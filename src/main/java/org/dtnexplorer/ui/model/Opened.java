package org.dtnexplorer.ui.model;

import java.util.List;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.units.Clock;

/** A scenario with the places of its nodes. Making one may take a while. */
public record Opened(Scenario scenario, Placement placement) {
    public static Opened of(Scenario scenario) {
        return new Opened(scenario, Placement.of(scenario));
    }

    /** The contenders that have a pane. */
    public List<Contender> shown() {
        return scenario.contenders().stream().limit(Explorer.MAX_PANES).toList();
    }

    public String nameOf(int node) {
        return scenario.trace().names().get(node);
    }

    public Clock clock() {
        return scenario.source().clock();
    }
}
