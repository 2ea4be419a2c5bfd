package org.dtnexplorer.scenario;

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
        JsonNode value = traffic.json().path("deadline");
        if (value.isObject()) {
            Section range = traffic.section("deadline").allow("min", "max");
            long min = range.require("min", Times::parsePositive);
            long max = range.require("max", Times::parsePositive);
            if (max < min) {
                throw range.error("max", "must be no shorter than the min, " + Times.format(min));
            }
            return () -> min + Math.round(random.nextDouble() * (max - min));
        }
        List<Long> choices = value.isArray()
                ? traffic.list("deadline", Lifetimes::parse)
                : List.of(traffic.get("deadline", Lifetimes::parse, defaultText));
        if (choices.isEmpty()) {
            throw traffic.error("deadline", "the list is empty; give a time, or \"none\"");
        }
        return () -> choices.get(random.nextInt(choices.size()));
    }

    static long parse(String text) {
        return text.equalsIgnoreCase("none") ? Times.NEVER : Times.parsePositive(text);
    }
}
