package org.dtnexplorer.trace.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.dtnexplorer.units.Numbers;

/** Notes for the user on what a reader merged, skipped or assumed, with counts and first line numbers. */
final class ImportNotes {
    private final Map<String, Occurrences> counts = new LinkedHashMap<>();
    private final Set<String> messages = new LinkedHashSet<>();

    /** The files of a trace that has several, by the count of lines before each. */
    private final NavigableMap<Integer, String> files = new TreeMap<>();

    private boolean guessed;

    private static final class Occurrences {
        long count;
        int firstLine = Integer.MAX_VALUE;
    }

    void count(String what, int line) {
        Occurrences seen = counts.computeIfAbsent(what, key -> new Occurrences());
        seen.count++;
        seen.firstLine = Math.min(seen.firstLine, line);
    }

    void startFile(String label, int linesBefore) {
        files.put(linesBefore, label);
    }

    private String placeOf(int line) {
        Map.Entry<Integer, String> file = files.lowerEntry(line);
        return "line " + (file == null ? line : line - file.getKey() + " of " + file.getValue());
    }

    long countOf(String what) {
        return counts.getOrDefault(what, new Occurrences()).count;
    }

    void remove(String what) {
        counts.remove(what);
    }

    void add(String note) {
        messages.add(note);
    }

    /** Adds a note about a guess that the user should check. */
    void addGuess(String note) {
        guessed = true;
        add(note);
    }

    boolean hasGuess() {
        return guessed;
    }

    List<String> sentences() {
        List<String> all = new ArrayList<>(messages);
        counts.forEach((what, seen) ->
                all.add(what + ": " + Numbers.grouped(seen.count) + ", first on " + placeOf(seen.firstLine) + "."));
        return List.copyOf(all);
    }
}
