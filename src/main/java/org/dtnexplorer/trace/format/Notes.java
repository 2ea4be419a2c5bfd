package org.dtnexplorer.trace.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dtnexplorer.units.Numbers;

/** Counts what a reader joined, left out, assumed or ignored, each kind with its first line. */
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

    /** A reading that is likely, and that the user should see before relying on it. */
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
