package org.dtnexplorer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.scenario.ProtocolRegistry;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Framing;
import org.dtnexplorer.units.Times;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options with which every command reads its FILE. */
final class InputOptions {
    static final String FILE =
            "A scenario, a lesson, or a bare trace in any known format: a file, a folder or an archive.";
    static final String MORE = "More files of the same trace, such as one for each day or device.";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes a scenario key, as in traffic.to=7 or protocols[0].slot=2h. May be repeated.")
    private Map<String, String> changes = new LinkedHashMap<>();

    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "Loads the protocols of a jar, and runs its code. May be repeated.")
    private List<Path> plugins = new ArrayList<>();

    @Mixin
    private TraceOptions trace;

    Scenario load(List<Path> files) {
        return load(ScenarioDocument.open(files));
    }

    /** Given a lesson, loads the lesson's scenario. */
    Scenario load(ScenarioDocument given) {
        ScenarioDocument written = LessonFile.isLesson(given) ? LessonFile.scenarioOf(given) : given;
        ProtocolRegistry known = ProtocolRegistry.BUILT_IN;
        for (Path jar : plugins) {
            known = known.withPlugin(jar);
        }
        ScenarioDocument document = trace.applyTo(written.withKnownProtocols(known));
        // The default protocols exist only once the trace has been read, so changes to them come second.
        Predicate<String> later = key -> key.startsWith("protocols[") && !written.has("protocols");
        Scenario scenario = Scenario.load(applyChanges(document, later.negate()));
        return changes.keySet().stream().anyMatch(later)
                ? scenario.reload(applyChanges(scenario.document(), later))
                : scenario;
    }

    private ScenarioDocument applyChanges(ScenarioDocument original, Predicate<String> keys) {
        ScenarioDocument document = original;
        for (Map.Entry<String, String> change : changes.entrySet()) {
            document = keys.test(change.getKey()) ? document.with(change.getKey(), change.getValue()) : document;
        }
        return document;
    }

    /** Reads a time, which must lie in the run, or in the rest of the frame in which the run ends. */
    static long parseTime(String name, String text, Scenario scenario) {
        long time = parse(name, scenario, () -> Times.parse(text));
        World world = scenario.world();
        Framing framing = scenario.framing();
        long first = Math.min(0, world.start());
        if (time < first || time > framing.frameStart(world.end() - 1) + framing.frameLength()) {
            throw error(
                    name,
                    scenario,
                    text + " is outside the run; give a time from " + Times.format(first) + " to "
                            + Times.format(world.end()));
        }
        return Math.max(time, world.start());
    }

    static <T> T parse(String name, Scenario scenario, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw error(name, scenario, String.valueOf(e.getMessage()));
        }
    }

    static InputException error(String option, Scenario scenario, String problem) {
        return InputException.inFile(scenario.document().path() + ", option " + option, problem);
    }
}
