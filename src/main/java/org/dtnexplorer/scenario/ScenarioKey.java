package org.dtnexplorer.scenario;

import java.util.List;
import org.dtnexplorer.routing.Setting;

/**
 * One key of a scenario file. {@link ScenarioKeys} lists them all.
 *
 * @param path as in {@code traffic.rate}, or {@code faults[].at} for a key of a list's entries
 * @param fallback the fixed default as a user would write it, or empty if there is none
 * @param hint what an empty field means: the fixed default, or a description of a computed one
 */
public record ScenarioKey<T>(
        String path, ValueType<T> type, String label, String help, String fallback, String hint, boolean isRequired) {

    static <T> ScenarioKey<T> key(String path, ValueType<T> type, String label, String help) {
        return key(path, type, label, help, "");
    }

    static <T> ScenarioKey<T> key(String path, ValueType<T> type, String label, String help, String fallback) {
        return new ScenarioKey<>(path, type, label, help, fallback, fallback, false);
    }

    /** A key whose default is computed by its section. The hint describes that default. */
    static <T> ScenarioKey<T> computed(String path, ValueType<T> type, String label, String help, String hint) {
        return key(path, type, label, help).withHint(hint);
    }

    static <T> ScenarioKey<T> required(String path, ValueType<T> type, String label, String help) {
        return new ScenarioKey<>(path, type, label, help, "", "", true);
    }

    /** A protocol's setting, as a key of its entry in {@code protocols}. */
    public static <T> ScenarioKey<T> of(Setting<T> setting) {
        ValueType<T> type = new ValueType<>(ValueType.Syntax.QUANTITY, false, setting.parser(), setting.choices());
        return key("protocols[]." + setting.key(), type, setting.label(), setting.help(), setting.fallback());
    }

    public ScenarioKey<T> withHint(String text) {
        return new ScenarioKey<>(path, type, label, help, fallback, text, isRequired);
    }

    /** For a form in which the key has a narrower meaning. */
    public ScenarioKey<T> withWording(String newLabel, String newHelp) {
        return new ScenarioKey<>(path, type, newLabel, newHelp, fallback, hint, isRequired);
    }

    /** The last part of the path. */
    public String name() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** The path in one list entry, such as {@code faults[2].}. For a key outside any list, the entry is empty. */
    public String pathIn(String entry) {
        return entry + path.replaceFirst(".*\\[]\\.", "");
    }

    public List<String> choices() {
        return type.choices();
    }

    public T parse(String text) {
        return type.parser().apply(text);
    }
}
