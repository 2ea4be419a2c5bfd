package org.dtnexplorer.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Times;

/** Traces as tests read them. */
final class Traces {
    private Traces() {}

    /** Changes are given as key, value, key, value. */
    static Scenario open(Path file, String... changes) {
        ScenarioDocument document = ScenarioDocument.open(file);
        for (int at = 0; at < changes.length; at += 2) {
            document = document.withText(changes[at], changes[at + 1]);
        }
        return Scenario.load(document);
    }

    static Scenario sample(String name, String... changes) {
        return open(Path.of("samples", "traces", name), changes);
    }

    static List<String> contacts(Trace trace, IntFunction<String> name) {
        return IntStream.range(0, trace.contactCount())
                .mapToObj(at -> name.apply(trace.first(at)) + "-" + name.apply(trace.second(at)) + " "
                        + Times.seconds(trace.start(at)) + ".." + Times.seconds(trace.end(at)))
                .toList();
    }

    static List<String> contacts(Scenario scenario) {
        return contacts(scenario.trace(), scenario.trace().names()::get);
    }
}
