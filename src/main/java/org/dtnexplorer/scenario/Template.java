package org.dtnexplorer.scenario;

import org.dtnexplorer.units.Keywords;

/** The starting points for a new scenario. */
public enum Template {
    NEW_NETWORK("Network drawn by hand"),
    NEW_MAP("Map with walkers"),
    NEW_TIMETABLE("Timetable with rooms");

    private final String label;

    Template(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public ScenarioDocument document() {
        return ScenarioDocument.bundled(Keywords.of(this) + ".json");
    }
}
