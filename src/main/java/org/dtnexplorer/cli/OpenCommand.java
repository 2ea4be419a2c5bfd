package org.dtnexplorer.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.ui.Launcher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "open", description = "Opens the window. With no display, it prints the comparison instead.")
final class OpenCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = InputOptions.FILE + " By default, the campus.")
    private @Nullable Path file;

    @Option(names = "--at", paramLabel = "TIME", description = "The moment to start at, as in 2d14h.")
    private @Nullable String at;

    @Option(names = "--select", paramLabel = "NODE", description = "The node to show in the inspector.")
    private @Nullable String select;

    @Mixin
    private InputOptions input;

    @Override
    public void run() {
        // JavaFX warms up while the scenario is read, but no window shows for a file that is refused.
        CompletableFuture<Boolean> display = CompletableFuture.supplyAsync(Launcher::startToolkit);
        Scenario scenario = file == null ? input.load(Sample.CAMPUS.document()) : input.load(file);
        Scenario.View view = view(scenario);
        if (display.join()) {
            Launcher.showUntilClosed(scenario, view);
        } else {
            Console console = new Console(command);
            console.note("There is no display to open the window on, so here is the comparison as a table.");
            Comparison.run(scenario, console, false).print(console.out());
        }
    }

    private Scenario.View view(Scenario scenario) {
        String name = select;
        return scenario.view()
                .startingAt(
                        at == null ? scenario.view().at() : InputOptions.moment(at, scenario),
                        name == null
                                ? scenario.view().node()
                                : OptionalInt.of(InputOptions.option(
                                        "--select",
                                        scenario,
                                        () -> scenario.source().node(name))));
    }
}
