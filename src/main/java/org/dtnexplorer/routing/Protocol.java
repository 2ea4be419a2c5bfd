package org.dtnexplorer.routing;

import java.util.List;

/** A routing protocol as a scenario names it. */
public interface Protocol {
    /** The scenario's {@code protocols[].type}. */
    String type();

    String name();

    /** The idea, in a sentence. */
    String summary();

    default List<Setting<?>> settings() {
        return List.of();
    }

    /**
     * Prepares the protocol for one network.
     *
     * @throws SettingException if the settings do not fit together
     */
    Routing configure(Settings settings, Network network);
}
