package org.dtnexplorer.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Protocols;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.units.Clock;

/** An open scenario, its node positions and one run per pane, forks last. Creating one can be slow. */
public record Opened(Scenario scenario, Placement placement, List<Entrant> panes) {
    public static final int MAX_PANES = 4;

    public static Opened of(Scenario scenario) {
        return new Opened(scenario, Placement.of(scenario), entrants(scenario, MAX_PANES));
    }

    private static List<Entrant> entrants(Scenario scenario, int room) {
        return scenario.contenders().stream()
                .limit(room)
                .map(contender -> Entrant.of(scenario, contender))
                .toList();
    }

    /** Forks inherit an edit to the scenario, and keep their own changes. */
    public Opened changed(Target target, UnaryOperator<ScenarioDocument> edit) {
        Entrant entrant = panes.get(target.pane());
        List<Entrant> changed = new ArrayList<>(panes);
        if (target.forks()) {
            ScenarioDocument fork = entrant.scenario().forkOf(entrant.contender(), forkLabel(entrant));
            changed.add(Entrant.forked(scenario.changedTo(edit.apply(fork))));
        } else if (entrant.isFork()) {
            changed.set(
                    target.pane(),
                    Entrant.forked(
                            scenario.changedTo(edit.apply(entrant.scenario().document()))));
        } else {
            return changedTo(scenario.changedTo(edit.apply(scenario.document())));
        }
        return new Opened(scenario, placement, List.copyOf(changed));
    }

    private Opened changedTo(Scenario next) {
        List<Entrant> forks = panes.stream()
                .filter(Entrant::isFork)
                .map(fork -> Entrant.forked(
                        next.changedTo(fork.scenario().document().rebased(scenario.document(), next.document()))))
                .toList();
        return new Opened(
                next,
                next.trace().equals(scenario.trace()) ? placement : Placement.of(next),
                Stream.concat(entrants(next, MAX_PANES - forks.size()).stream(), forks.stream())
                        .toList());
    }

    public Opened without(Entrant fork) {
        return new Opened(
                scenario,
                placement,
                panes.stream().filter(pane -> !pane.equals(fork)).toList());
    }

    private String forkLabel(Entrant parent) {
        String protocol = parent.contender().label().replaceFirst("^Fork \\d+ of ", "");
        return IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> "Fork " + number + " of ")
                        .filter(label -> shown().stream()
                                .noneMatch(other -> other.label().startsWith(label)))
                        .findFirst()
                        .orElseThrow()
                + protocol;
    }

    public List<Contender> shown() {
        return panes.stream().map(Entrant::contender).toList();
    }

    public List<Lane> lanes() {
        return panes.stream().map(Entrant::lane).toList();
    }

    public boolean isFull() {
        return panes.size() >= MAX_PANES;
    }

    /** A protocol keeps its colour as panes come and go, unless an earlier pane has taken it. */
    public Ink inkOf(int pane) {
        List<Ink> free = new ArrayList<>(Ink.SERIES);
        Ink ink = free.get(0);
        for (Contender contender : shown().subList(0, pane + 1)) {
            Ink own = Ink.SERIES.get(
                    Math.floorMod(Protocols.ALL.indexOf(contender.choice().protocol()), Ink.SERIES.size()));
            ink = free.contains(own) ? own : free.get(free.size() - 1);
            free.remove(ink);
        }
        return ink;
    }

    public Ink inkOf(Lane lane) {
        return inkOf(lanes().indexOf(lane));
    }

    public String nameOf(int node) {
        return scenario.trace().names().get(node);
    }

    public Clock clock() {
        return scenario.source().clock();
    }
}
