package org.dtnexplorer.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.routing.reaper.ReaperSettings;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Words;

/** A trigger with filters. They are kept as the user's text, so they apply to any run with those names. */
public record Breakpoint(Trigger trigger, Map<Narrowing, String> given) {
    private static final int ANY = -1;

    public enum Narrowing {
        PROTOCOL,
        /** Who acts: the sender of a transfer, either end of a contact, the node that a packet returns to. */
        NODE,
        PEER,
        PACKET,
        /** A number of packets. */
        LEVEL,
        DESTINATION,
        HOPS,
        SLOT,
        /** 1, 2 or 3, for C.1 to C.3. */
        GUARD
    }

    /** Keeps only the filters that the trigger supports and that are not blank. */
    public Breakpoint {
        Map<Narrowing, String> kept = new EnumMap<>(Narrowing.class);
        given.forEach((key, value) -> {
            if (trigger.keys().contains(key) && !value.isBlank()) {
                kept.put(key, value.strip());
            }
        });
        given = Collections.unmodifiableMap(kept);
    }

    public String text() {
        return trigger.title()
                + given.entrySet().stream()
                        .map(entry ->
                                " · " + (entry.getKey() == Narrowing.PROTOCOL ? "" : Words.of(entry.getKey()) + " ")
                                        + entry.getValue())
                        .collect(Collectors.joining());
    }

    /**
     * The run histories to which this breakpoint applies.
     *
     * @throws IllegalArgumentException if there is none, saying why
     */
    public List<Lane> lanesAmong(List<Lane> lanes) {
        List<Lane> fitting = new ArrayList<>();
        IllegalArgumentException problem =
                new IllegalArgumentException("No pane shows " + given.get(Narrowing.PROTOCOL));
        for (Lane lane : lanes) {
            if (given.getOrDefault(Narrowing.PROTOCOL, lane.label()).equals(lane.label())) {
                try {
                    check(lane);
                    fitting.add(lane);
                } catch (IllegalArgumentException e) {
                    problem = e;
                }
            }
        }
        if (fitting.isEmpty()) {
            throw problem;
        }
        return fitting;
    }

    private void check(Lane lane) {
        if ((trigger == Trigger.CELL_CHANGED || trigger == Trigger.GUARD_FAILED)
                && !(lane.routing() instanceof ReaperSettings)) {
            throw new IllegalArgumentException("Only REAPER has t-frames and guards");
        }
        if (trigger == Trigger.BUFFER_LEVEL && !given.containsKey(Narrowing.LEVEL)) {
            throw new IllegalArgumentException("Level: give a number of packets");
        }
        given.keySet().forEach(key -> number(key, lane));
    }

    /** The filter's value in a run, as an index or a number; -1 if it is not set. */
    int number(Narrowing key, Lane lane) {
        String text = given.get(key);
        World world = lane.world();
        try {
            return text == null
                    ? ANY
                    : switch (key) {
                        case PROTOCOL -> ANY;
                        case NODE, PEER -> world.trace().requireNode(text);
                        case PACKET -> world.traffic().packet(text).index();
                        case LEVEL -> (int) Numbers.parseWhole(text, 1, 20_000_000);
                        case DESTINATION -> world.traffic().destination(text).index();
                        case HOPS -> (int) Numbers.parseWhole(text, 0, ((ReaperSettings) lane.routing()).maxHops());
                        case SLOT ->
                            (int) Numbers.parseWhole(
                                    text,
                                    1,
                                    ((ReaperSettings) lane.routing()).framing().slots());
                        case GUARD -> (int) Numbers.parseWhole(text.replaceFirst("^[cC]\\.?", ""), 1, 3);
                    };
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(StringUtils.capitalize(Words.of(key)) + ": " + e.getMessage(), e);
        }
    }

    /** Accepts the filter's value in a run, or all values if it is not set. */
    IntPredicate filter(Narrowing key, Lane lane) {
        int wanted = number(key, lane);
        return value -> wanted == ANY || value == wanted;
    }

    /** All hits in a run, from start to end. */
    public Hits hitsIn(Recording recording) {
        return new HitFinder(this, recording).find();
    }
}
