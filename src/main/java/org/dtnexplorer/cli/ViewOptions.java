package org.dtnexplorer.cli;

import java.util.OptionalInt;
import org.dtnexplorer.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a time and a node. */
final class ViewOptions {
    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "The moment, as in 2d14h. By default, where the scenario opens.")
    private @Nullable String at;

    @Option(names = "--select", paramLabel = "NODE", description = "The node to look inside.")
    private @Nullable String select;

    Scenario.View of(Scenario scenario) {
        String name = select;
        return scenario.view()
                .startingAt(
                        at == null ? scenario.view().at() : InputOptions.parseTime("--at", at, scenario),
                        name == null
                                ? scenario.view().node()
                                : OptionalInt.of(InputOptions.parse(
                                        "--select",
                                        scenario,
                                        () -> scenario.source().node(name))));
    }
}
