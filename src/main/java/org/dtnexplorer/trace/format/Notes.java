package org.dtnexplorer.trace.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dtnexplorer.units.Numbers;

/** Notes for the user on what a reader merged, skipped or assumed, with counts and first line numbers. */
final class Notes {
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Set<String> plain = new LinkedHashSet<>();
    private boolean guessed;

    private static final class Tally {
        long count;
        int firstLine = Integer.MAX_VALUE;
    }

    void count(String what, int line) {
        Tally tally = tallies.computeIfAbsent(what, key -> new Tally());
        tally.count++;
        tally.firstLine = Math.min(tally.firstLine, line);
    }

    void add(String note) {
        plain.add(note);
    }

    /** Adds a note about a guess that the user should check. */
    void guess(String note) {
        guessed = true;
        add(note);
    }

    boolean hasGuess() {
        return guessed;
    }

    List<String> sentences() {
        List<String> all = new ArrayList<>(plain);
        tallies.forEach((what, tally) ->
                all.add(what + ": " + Numbers.grouped(tally.count) + ", first on line " + tally.firstLine + "."));
        return List.copyOf(all);
    }
}
