package org.dtnexplorer.trace.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dtnexplorer.units.Numbers;

/** Counts what a reader joined, left out, assumed or ignored, each kind with its first line. */
final class Notes {
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final List<String> plain = new ArrayList<>();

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

    List<String> sentences() {
        List<String> all = new ArrayList<>(plain);
        tallies.forEach((what, tally) ->
                all.add(what + ": " + Numbers.grouped(tally.count) + ", first on line " + tally.firstLine + "."));
        return List.copyOf(all);
    }
}
