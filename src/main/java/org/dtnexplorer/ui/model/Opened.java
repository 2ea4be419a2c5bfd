package org.dtnexplorer.ui.model;

import java.util.ArrayList;
import java.util.List;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Protocols;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.ui.paint.Ink;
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
