package org.dtnexplorer.trace.format;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.units.Keywords;

/** What a column of a table of contacts or of positions holds. */
public enum Role {
    A,
    B,
    START,
    END,
    DURATION,
    /** The time of a single sighting, or of a link-up or link-down event. */
    TIME,
    /** The day, where other columns give times of day. */
    DATE,
    /** Up or down. */
    STATE,
    CLASS_A,
    CLASS_B,
    /** The node whose position a row gives. */
    NODE,
    /** In metres, as are y and z. */
    X,
    Y,
    Z,
    LAT,
    LON,
    /** Both degrees in one field, as in {@code POINT(41.9 12.5)}. */
    LAT_LON,
    LON_LAT,
    SKIP;

    /** Reads {@code a, b, start, duration}. */
    public static List<Role> parse(String text) {
        List<Role> roles = Stream.of(StringUtils.split(text, ", ;"))
                .map(word -> Keywords.parse(Role.class, word))
                .toList();
        validate(roles).ifPresent(problem -> {
            throw new IllegalArgumentException(problem);
        });
        return roles;
    }

    public static String format(List<Role> roles) {
        return roles.stream().map(Keywords::of).collect(Collectors.joining(","));
    }

    static boolean arePositions(List<Role> roles) {
        return !Collections.disjoint(roles, EnumSet.range(NODE, LON_LAT));
    }

    private static Optional<String> validatePositions(List<Role> roles) {
        Set<Role> place = new HashSet<>(roles);
        place.removeAll(List.of(NODE, TIME, DATE, Z, SKIP));
        return roles.contains(TIME)
                        && List.of(Set.of(X, Y), Set.of(LAT, LON), Set.of(LAT_LON), Set.of(LON_LAT))
                                .contains(place)
                ? Optional.empty()
                : Optional.of("for positions, name the columns node and time, and either x and y, or lat and lon");
    }

    /** The reason why these columns do not describe a contact or a position; empty if they do. */
    static Optional<String> validate(List<Role> roles) {
        Optional<Role> twice = roles.stream()
                .filter(role -> role != SKIP && roles.indexOf(role) != roles.lastIndexOf(role))
                .findFirst();
        boolean interval = roles.contains(START)
                && roles.contains(END) != roles.contains(DURATION)
                && !roles.contains(TIME)
                && !roles.contains(STATE);
        boolean snapshot = roles.contains(TIME) && Collections.disjoint(roles, List.of(START, END, DURATION));
        if (twice.isPresent()) {
            return Optional.of("two columns are " + Keywords.of(twice.get()) + "; skip one of them");
        }
        if (arePositions(roles)) {
            return validatePositions(roles);
        }
        return roles.containsAll(List.of(A, B)) && (interval || snapshot)
                ? Optional.empty()
                : Optional.of("name the columns a and b, and either start with end or duration, or time");
    }
}
