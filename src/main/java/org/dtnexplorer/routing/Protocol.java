package org.dtnexplorer.routing;

import java.util.List;

/** A routing protocol that a scenario can select by its type. */
public interface Protocol {
    /** The scenario's {@code protocols[].type}. */
    String type();

    String name();

    /** A one-sentence description. */
    String summary();

    default List<Setting<?>> settings() {
        return List.of();
    }

    /**
     * What the window writes into a new entry of this protocol. Unlike a setting's default, it can change without
     * changing the meaning of stored scenarios.
     */
    default Settings suggestedSettings() {
        return Settings.DEFAULTS;
    }

    /**
     * Prepares the protocol for one network.
     *
     * @throws SettingException if the settings do not fit together
     */
    Routing configure(Settings settings, Network network);
}
