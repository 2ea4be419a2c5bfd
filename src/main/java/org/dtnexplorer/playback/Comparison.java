package org.dtnexplorer.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.scenario.ProtocolRegistry;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.units.DayClock;

/** An open scenario, its node positions and one run per pane, forks last. Creating one can be slow. */
public record Comparison(Scenario scenario, Placement placement, List<ComparedRun> panes) {
    public static final int MAX_PANES = 4;

    public static Comparison of(Scenario scenario) {
        return new Comparison(scenario, Placement.of(scenario), createRuns(scenario, MAX_PANES));
    }

    private static List<ComparedRun> createRuns(Scenario scenario, int limit) {
        return scenario.protocols().stream()
                .limit(limit)
                .map(protocol -> ComparedRun.of(scenario, protocol))
                .toList();
    }

    /** Forks inherit an edit to the scenario, and keep their own changes. */
    public Comparison withEdit(EditTarget target, UnaryOperator<ScenarioDocument> edit) {
        ComparedRun run = panes.get(target.pane());
        List<ComparedRun> changed = new ArrayList<>(panes);
        if (target.createsFork()) {
            ScenarioDocument fork = run.scenario().forkOf(run.protocol(), forkLabel(run));
            changed.add(ComparedRun.ofFork(scenario.reload(edit.apply(fork))));
        } else if (run.isFork()) {
            changed.set(
                    target.pane(),
                    ComparedRun.ofFork(scenario.reload(edit.apply(run.scenario().document()))));
        } else {
            return withScenario(scenario.reload(edit.apply(scenario.document())));
        }
        return new Comparison(scenario, placement, List.copyOf(changed));
    }

    private Comparison withScenario(Scenario next) {
        List<ComparedRun> forks = panes.stream()
                .filter(ComparedRun::isFork)
                .map(fork -> ComparedRun.ofFork(
                        next.reload(fork.scenario().document().rebased(scenario.document(), next.document()))))
                .toList();
        return new Comparison(
                next,
                next.trace().equals(scenario.trace()) ? placement : Placement.of(next),
                Stream.concat(createRuns(next, MAX_PANES - forks.size()).stream(), forks.stream())
                        .toList());
    }

    public Comparison without(ComparedRun fork) {
        return new Comparison(
                scenario,
                placement,
                panes.stream().filter(pane -> !pane.equals(fork)).toList());
    }

    private String forkLabel(ComparedRun parent) {
        String protocol = parent.protocol().label().replaceFirst("^Fork \\d+ of ", "");
        return IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> "Fork " + number + " of ")
                        .filter(label -> protocols().stream()
                                .noneMatch(other -> other.label().startsWith(label)))
                        .findFirst()
                        .orElseThrow()
                + protocol;
    }

    public List<ConfiguredProtocol> protocols() {
        return panes.stream().map(ComparedRun::protocol).toList();
    }

    public List<RunHistory> histories() {
        return panes.stream().map(ComparedRun::history).toList();
    }

    public boolean isFull() {
        return panes.size() >= MAX_PANES;
    }

    /** A protocol keeps its colour as panes come and go, unless an earlier pane has taken it. */
    public ColourRole colourOf(int pane) {
        List<ColourRole> free = new ArrayList<>(ColourRole.SERIES);
        ColourRole colour = free.get(0);
        for (ConfiguredProtocol protocol : protocols().subList(0, pane + 1)) {
            ColourRole own = ColourRole.SERIES.get(Math.floorMod(
                    ProtocolRegistry.ALL.indexOf(protocol.choice().protocol()), ColourRole.SERIES.size()));
            colour = free.contains(own) ? own : free.get(free.size() - 1);
            free.remove(colour);
        }
        return colour;
    }

    public ColourRole colourOf(RunHistory history) {
        return colourOf(histories().indexOf(history));
    }

    public String nameOf(int node) {
        return scenario.trace().names().get(node);
    }

    public DayClock clock() {
        return scenario.source().clock();
    }
}
