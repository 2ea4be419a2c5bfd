package org.dtnexplorer.scenario;

import static org.dtnexplorer.scenario.ScenarioKeys.*;

import java.util.List;
import java.util.stream.Stream;

/** The values of {@code faults[].type}. */
public enum FaultType {
    CORRUPT("Corrupt a node", "Fills its t-frames and stored s-frames with seeded garbage."),
    EDIT("Edit one cell", "Overwrites a cell of its t-frame."),
    FORGE("Forge an s-frame", "It takes in an s-frame that its peer never sent."),
    RESTART("Restart a node", "It forgets all that it has learned, and keeps its packets."),
    REMOVE("Take a node or link away", "It has no contacts, for a time or for good.");

    private final String title;
    private final String summary;

    FaultType(String title, String summary) {
        this.title = title;
        this.summary = summary;
    }

    public String title() {
        return title;
    }

    public String summary() {
        return summary;
    }

    /** The keys that it takes beside {@code type}, worded for this type. */
    public List<ScenarioKey<?>> keys() {
        List<ScenarioKey<?>> own = switch (this) {
            case CORRUPT, RESTART -> List.of();
            case EDIT ->
                List.of(
                        FAULT_DESTINATION,
                        FAULT_HOPS,
                        FAULT_SLOT,
                        FAULT_DELAY.withWording(
                                "Delay", "In slots. With no delay and no next hop, the cell is emptied."),
                        FAULT_NEXT_HOP);
            case FORGE ->
                List.of(
                        FAULT_DESTINATION,
                        FAULT_PEER.withWording("Seemingly from", "A relay that the node has a beta-frame with."),
                        FAULT_HOPS,
                        FAULT_SLOT.withWording("Slot", "Leave it empty for each of their beta slots."),
                        FAULT_DELAY);
            case REMOVE ->
                List.of(FAULT_PEER.withWording("Link with", "Leave it empty to take the whole node away."), FAULT_FOR);
        };
        return Stream.concat(Stream.of(FAULT_NODE, FAULT_AT), own.stream()).toList();
    }
}
