package org.dtnexplorer.scenario;

import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** The values of {@code faults[].type}. */
public enum FaultType {
    CORRUPT("Corrupt a node", "Fills its t-frames and stored s-frames with seeded garbage.", ""),
    EDIT("Edit one cell", "Overwrites a cell of its t-frame.", "destination hops slot delay nextHop"),
    FORGE("Forge an s-frame", "It takes in an s-frame that its peer never sent.", "destination peer hops slot delay"),
    RESTART("Restart a node", "It forgets all that it has learned, and keeps its packets.", ""),
    REMOVE("Take a node or link away", "It has no contacts, for a time or for good.", "peer for");

    private final String title;
    private final String summary;
    private final String keys;

    FaultType(String title, String summary, String keys) {
        this.title = title;
        this.summary = summary;
        this.keys = keys;
    }

    public String title() {
        return title;
    }

    public String summary() {
        return summary;
    }

    /** The keys it takes in addition to {@code type}, {@code at} and {@code node}. */
    public List<String> keys() {
        return List.of(StringUtils.split(keys));
    }
}
