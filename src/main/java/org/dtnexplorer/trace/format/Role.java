package org.dtnexplorer.trace.format;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.units.Keywords;

/** What a column of a table of contacts holds. */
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

    /** The reason why these columns do not describe a contact; empty if they do. */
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
        return roles.containsAll(List.of(A, B)) && (interval || snapshot)
                ? Optional.empty()
                : Optional.of("name the columns a and b, and either start with end or duration, or time");
    }
}
