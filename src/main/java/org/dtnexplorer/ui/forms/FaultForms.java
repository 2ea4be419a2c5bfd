package org.dtnexplorer.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.scenario.FaultType;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;

/** Forms that create faults, and descriptions of existing faults. */
public final class FaultForms {
    private FaultForms() {}

    /** A form for a new fault at a node and time, filled in with valid values. */
    public static Form of(
            FaultType type,
            Scenario scenario,
            EditTarget target,
            long at,
            int node,
            int peer,
            String destination,
            int slot) {
        String other = scenario.trace().names().get(peer);
        boolean removes = type == FaultType.REMOVE;
        boolean edits = type == FaultType.EDIT;

        List<Form.Field> fields = new ArrayList<>();
        for (String key :
                Stream.concat(Stream.of("node", "at"), type.keys().stream()).toList()) {
            List<String> line = switch (key) {
                case "node" ->
                    List.of(
                            "Node",
                            "Where it strikes.",
                            scenario.trace().names().get(node));
                case "at" ->
                    List.of(
                            "At",
                            "Counted from t = 0. This is the present moment.",
                            Times.format(
                                    target.createsFork()
                                            ? at
                                            : Math.max(
                                                    scenario.world().start(), at - Math.floorMod(at, Times.SECOND))));
                case "destination" -> List.of("Destination", "Whose t-frame is meant.", destination);
                case "peer" ->
                    removes
                            ? List.of("Link with", "Leave it empty to take the whole node away.", "")
                            : List.of("Seemingly from", "A relay that the node has a beta-frame with.", other);
                case "for" -> List.of("For", "As in 6h. Leave it empty for good.", "");
                case "hops" -> List.of("Hops", "The cell's row.", edits ? "1" : "2");
                case "slot" ->
                    edits
                            ? List.of("Slot", "The cell's column.", String.valueOf(slot))
                            : List.of("Slot", "Leave it empty for each of their beta slots.", "");
                case "delay" ->
                    List.of(
                            "Delay",
                            edits ? "In slots. With no delay and no next hop, the cell is emptied." : "In slots.",
                            "0");
                default -> List.of("Next hop", "Any node, even a wrong one.", other);
            };
            fields.add(ForkForms.field(key, line.get(0), line.get(1), line.get(2)));
        }
        return Form.ofNewEntry(
                target.createsFork() ? "Fork, and " + StringUtils.uncapitalize(type.title()) : type.title(),
                type.summary() + (target.createsFork() ? ForkForms.SUMMARY_SUFFIX : ""),
                scenario.document(),
                "faults",
                Map.of("type", Keywords.of(type)),
                fields,
                target);
    }
}
