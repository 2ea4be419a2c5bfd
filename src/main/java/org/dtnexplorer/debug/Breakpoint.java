package org.dtnexplorer.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.Limits;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.base.SlottedRouting;
import org.dtnexplorer.scenario.Trigger;
import org.dtnexplorer.scenario.Trigger.Filter;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;

/** A trigger with filters. They are kept as the user's text, so they apply to any run with those names. */
public record Breakpoint(Trigger trigger, Map<Filter, String> filters) {
    private static final int ANY = -1;

    /** Keeps only the filters that the trigger supports and that are not blank. */
    public Breakpoint {
        Map<Filter, String> kept = new EnumMap<>(Filter.class);
        filters.forEach((key, value) -> {
            if (trigger.filters().contains(key) && !value.isBlank()) {
                kept.put(key, value.strip());
            }
        });
        filters = Collections.unmodifiableMap(kept);
    }

    public String text() {
        return trigger.title()
                + filters.entrySet().stream()
                        .map(entry ->
                                " · " + (entry.getKey() == Filter.PROTOCOL ? "" : Keywords.of(entry.getKey()) + " ")
                                        + entry.getValue())
                        .collect(Collectors.joining());
    }

    /**
     * The run histories to which this breakpoint applies.
     *
     * @throws IllegalArgumentException if there is none, saying why
     */
    public List<RunHistory> applicableRuns(List<RunHistory> histories) {
        List<RunHistory> matching = new ArrayList<>();
        IllegalArgumentException problem =
                new IllegalArgumentException("No pane shows " + filters.get(Filter.PROTOCOL));
        for (RunHistory history : histories) {
            if (filters.getOrDefault(Filter.PROTOCOL, history.label()).equals(history.label())) {
                try {
                    validate(history);
                    matching.add(history);
                } catch (IllegalArgumentException e) {
                    problem = e;
                }
            }
        }
        if (matching.isEmpty()) {
            throw problem;
        }
        return matching;
    }

    private void validate(RunHistory history) {
        if ((trigger == Trigger.CELL_CHANGED || trigger == Trigger.GUARD_FAILED)
                && !(history.routing() instanceof SlottedRouting)) {
            throw new IllegalArgumentException("Only REAPER has t-frames and guards");
        }
        if (trigger == Trigger.BUFFER_LEVEL && !filters.containsKey(Filter.LEVEL)) {
            throw new IllegalArgumentException("Level: give a number of packets");
        }
        filters.keySet().forEach(key -> resolve(key, history));
    }

    /** The filter's value in a run, as an index or a number; -1 if it is not set. */
    int resolve(Filter key, RunHistory history) {
        String text = filters.get(key);
        if (text == null) {
            return ANY;
        }
        World world = history.world();
        Supplier<SlottedRouting> slotted = () -> (SlottedRouting) history.routing();
        try {
            return switch (key) {
                case PROTOCOL -> ANY;
                case NODE, PEER -> world.trace().requireNode(text);
                case PACKET -> world.traffic().packet(text).index();
                case LEVEL -> (int) Numbers.parseWhole(text, 1, Limits.PACKETS);
                case DESTINATION -> world.traffic().destination(text).index();
                case HOPS -> (int) Numbers.parseWhole(text, 0, slotted.get().maxHops());
                case SLOT ->
                    (int) Numbers.parseWhole(text, 1, slotted.get().framing().slots());
                case GUARD -> (int) Numbers.parseWhole(text.replaceFirst("^[cC]\\.?", ""), 1, 3);
            };
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(StringUtils.capitalize(Keywords.of(key)) + ": " + e.getMessage(), e);
        }
    }

    /** Accepts the filter's value in a run, or all values if it is not set. */
    IntPredicate predicate(Filter key, RunHistory history) {
        int wanted = resolve(key, history);
        return value -> wanted == ANY || value == wanted;
    }

    /** All hits in a run, from start to end. */
    public Hits hitsIn(Recording recording) {
        return new HitFinder(this, recording).find();
    }
}
