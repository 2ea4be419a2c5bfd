package org.dtnexplorer.ui.forms;

import static org.dtnexplorer.scenario.ScenarioKeys.*;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.scenario.FaultType;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioKey;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;

/** Forms that create faults. */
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
        boolean edits = type == FaultType.EDIT;
        long wholeSecond = Math.max(scenario.world().start(), at - Math.floorMod(at, Times.SECOND));
        Map<String, String> suggested = Map.of(
                FAULT_NODE.name(),
                scenario.trace().names().get(node),
                FAULT_AT.name(),
                Times.format(target.createsFork() ? at : wholeSecond),
                FAULT_DESTINATION.name(),
                destination,
                FAULT_PEER.name(),
                type == FaultType.REMOVE ? "" : other,
                FAULT_HOPS.name(),
                edits ? "1" : "2",
                FAULT_SLOT.name(),
                edits ? String.valueOf(slot) : "",
                FAULT_DELAY.name(),
                "0",
                FAULT_NEXT_HOP.name(),
                other);
        Map<ScenarioKey<?>, String> values = new LinkedHashMap<>();
        for (ScenarioKey<?> key : type.keys()) {
            values.put(key.equals(FAULT_AT) ? ForkForms.presetToNow(key) : key, suggested.getOrDefault(key.name(), ""));
        }
        return Form.ofNewEntry(
                target.createsFork() ? "Fork, and " + StringUtils.uncapitalize(type.title()) : type.title(),
                type.summary() + (target.createsFork() ? ForkForms.SUMMARY_SUFFIX : ""),
                scenario.document(),
                FAULTS,
                Map.of(FAULT_TYPE.name(), Keywords.of(type)),
                values,
                target);
    }
}
