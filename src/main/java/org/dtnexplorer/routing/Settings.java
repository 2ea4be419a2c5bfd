package org.dtnexplorer.routing;

import java.util.Map;
import java.util.Optional;

/** The settings that a user gave a protocol, as written. */
public record Settings(Map<String, String> given) {
    public static final Settings DEFAULTS = new Settings(Map.of());

    /** The value of a setting that has a fallback. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow();
    }

    /** The value, or nothing if it is left to the protocol. */
    public <T> Optional<T> find(Setting<T> setting) {
        String text = given.getOrDefault(setting.key(), setting.fallback());
        try {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(setting.parser().apply(text));
        } catch (IllegalArgumentException e) {
            throw new SettingException(setting, String.valueOf(e.getMessage()));
        }
    }
}
