package org.dtnexplorer.scenario;

import static org.dtnexplorer.scenario.ScenarioKeys.BREAKPOINT_ENABLED;
import static org.dtnexplorer.scenario.ScenarioKeys.BREAKPOINT_ON;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.Map;
import org.dtnexplorer.scenario.Trigger.Filter;
import org.dtnexplorer.units.Keywords;

/** An entry of {@code view.breakpoints}. The filters are the user's text, since each run resolves them itself. */
public record SavedBreakpoint(Trigger trigger, Map<Filter, String> filters, boolean enabled) {
    static SavedBreakpoint read(Section entry) {
        Trigger trigger = entry.get(BREAKPOINT_ON);
        Map<Filter, String> filters = new EnumMap<>(Filter.class);
        for (Filter filter : Filter.values()) {
            String key = Keywords.of(filter);
            if (entry.has(key) && !trigger.filters().contains(filter)) {
                throw entry.error(key, "a breakpoint on \"" + Keywords.of(trigger) + "\" has no such key; remove it");
            }
            entry.find(key, text -> text).ifPresent(text -> filters.put(filter, text));
        }
        return new SavedBreakpoint(trigger, filters, entry.get(BREAKPOINT_ENABLED));
    }

    void write(ObjectNode entry) {
        entry.put(BREAKPOINT_ON.name(), Keywords.of(trigger));
        filters.forEach((filter, text) -> entry.put(Keywords.of(filter), text));
        if (!enabled) {
            entry.put(BREAKPOINT_ENABLED.name(), false);
        }
    }
}
