package org.dtnexplorer.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.dtnexplorer.scenario.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that reads one FILE, and prints what it finds as a table or as JSON. */
abstract class FileCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "FILE", description = InputOptions.FILE)
    private Path file;

    @Option(names = "--json", description = "Prints JSON in place of a table.")
    private boolean asJson;

    @Mixin
    private InputOptions input;

    /** A command's result, which can be printed as text or as JSON. */
    interface Report extends Console.Fields {
        void print(PrintWriter out);

        /** If false, the command exits with status 1. */
        default boolean isComplete() {
            return true;
        }
    }

    Path file() {
        return file;
    }

    abstract Report report(Scenario scenario, Console console);

    @Override
    public final Integer call() {
        Console console = new Console(command);
        Report report = console.showingProgress(() -> report(input.load(file), console));
        if (asJson) {
            console.json(report);
        } else {
            report.print(console.out());
        }
        return report.isComplete() ? 0 : 1;
    }
}
