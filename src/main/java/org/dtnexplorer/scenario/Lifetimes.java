package org.dtnexplorer.scenario;

import static org.dtnexplorer.scenario.ScenarioKeys.*;

import com.fasterxml.jackson.databind.JsonNode;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import org.dtnexplorer.units.Times;

/** Reads {@code traffic.deadline}: one time, or a list or range to draw from uniformly. */
final class Lifetimes {
    private Lifetimes() {}

    /** Uses its own random generator, so that changing deadlines does not change packet sources. */
    static LongSupplier read(Section traffic, String defaultText, long seed) {
        Random random = new Random(HashCommon.murmurHash3(seed ^ 0x5DEECE66DL));
        JsonNode value = traffic.json().path(TRAFFIC_DEADLINE.name());
        if (value.isObject()) {
            Section range = traffic.section(TRAFFIC_DEADLINE);
            long min = range.get(DEADLINE_MIN);
            long max = range.get(DEADLINE_MAX);
            if (max < min) {
                throw range.error(DEADLINE_MAX, "must be no shorter than the min, " + Times.format(min));
            }
            return () -> min + Math.round(random.nextDouble() * (max - min));
        }
        List<Long> choices = value.isArray()
                ? traffic.list(TRAFFIC_DEADLINE.name(), Lifetimes::parse)
                : List.of(traffic.getOrAssume(TRAFFIC_DEADLINE, defaultText));
        if (choices.isEmpty()) {
            throw traffic.error(TRAFFIC_DEADLINE, "the list is empty; give a time, or \"none\"");
        }
        return () -> choices.get(random.nextInt(choices.size()));
    }

    static long parse(String text) {
        return text.equalsIgnoreCase("none") ? Times.NEVER : Times.parsePositive(text);
    }
}
