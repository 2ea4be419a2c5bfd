package org.dtnexplorer.experiment;

import com.fasterxml.jackson.databind.node.LongNode;
import java.util.OptionalDouble;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.ScenarioKey;
import org.dtnexplorer.scenario.ScenarioKeys;

/** One run of a scenario: a seed, and a punctuality if the scenario has a timetable. */
public record SeedRun(long seed, OptionalDouble punctuality) {
    /** The run that the scenario itself names. */
    public static SeedRun of(Scenario scenario) {
        ScenarioDocument document = scenario.document();
        ScenarioKey<Double> key = ScenarioKeys.PUNCTUALITY;
        String written = document.has(key.path()) ? document.text(key.path()) : key.fallback();
        return new SeedRun(
                scenario.world().seed(),
                document.has(ScenarioKeys.TIMETABLE.path())
                        ? OptionalDouble.of(key.parse(written))
                        : OptionalDouble.empty());
    }

    /** Equal for documents that differ only in their run, or in what changes no result. */
    public static String familyOf(ScenarioDocument document) {
        ScenarioDocument rest = document.withText("sweep", "").withText(ScenarioKeys.SEED.path(), "");
        if (rest.has(ScenarioKeys.TIMETABLE.path())) {
            rest = rest.withText(ScenarioKeys.PUNCTUALITY.path(), "");
        }
        return rest.canonicalText();
    }

    public SeedRun withSeed(long other) {
        return new SeedRun(other, punctuality);
    }

    public ScenarioDocument applyTo(ScenarioDocument document) {
        ScenarioDocument seeded = document.with(ScenarioKeys.SEED.path(), new LongNode(seed));
        return punctuality.isPresent()
                ? seeded.withNumber(ScenarioKeys.PUNCTUALITY.path(), punctuality.getAsDouble())
                : seeded;
    }
}
