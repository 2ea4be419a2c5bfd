package org.dtnexplorer.routing;

import java.util.List;
import java.util.function.Function;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/**
 * One key of a protocol's entry in a scenario. The window builds its form from these.
 *
 * @param fallback the default as a user would write it; empty if the protocol computes one
 * @param choices the words allowed, or none for free text
 */
public record Setting<T>(
        String key, String label, String help, String fallback, List<String> choices, Function<String, T> parser) {

    public static Setting<Long> time(String key, String label, String help, String fallback) {
        return new Setting<>(key, label, help, fallback, List.of(), Times::parsePositive);
    }

    public static Setting<Integer> whole(String key, String label, String help, String fallback, int min, int max) {
        return new Setting<>(key, label, help, fallback, List.of(), text -> (int) Numbers.parseWhole(text, min, max));
    }

    public static Setting<Double> share(String key, String label, String help, String fallback) {
        return new Setting<>(key, label, help, fallback, List.of(), text -> Numbers.parse(text, 0, 1));
    }

    /** Off unless set. */
    public static Setting<Boolean> flag(String key, String label, String help) {
        return new Setting<>(key, label, help, "false", List.of("false", "true"), Keywords::parseFlag);
    }

    /** One of an enum's constants, written as {@code k-clique} for {@code K_CLIQUE}. */
    public static <E extends Enum<E>> Setting<E> choice(String key, String label, String help, E fallback) {
        Class<E> type = fallback.getDeclaringClass();
        return new Setting<>(
                key, label, help, Keywords.of(fallback), Keywords.of(type), text -> Keywords.parse(type, text));
    }
}
