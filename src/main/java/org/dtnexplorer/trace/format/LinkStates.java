package org.dtnexplorer.trace.format;

import java.util.List;
import java.util.regex.Pattern;

/** The words with which a table says that a link goes up or down. */
final class LinkStates {
    private static final Pattern UP = Pattern.compile("(?i)(link[ _-]?)?up|connect(ed)?|start|begin|on|true|\\+?1");
    private static final Pattern DOWN =
            Pattern.compile("(?i)(link[ _-]?)?down|disconnect(ed)?|end|stop|off|false|0|-1");

    /** These could say yes or no to anything, so the column's name must agree. */
    private static final Pattern FLAG = Pattern.compile("(?i)on|off|true|false|[+-]?\\d");

    private LinkStates() {}

    static boolean isUp(Row row, int column) {
        String word = row.get(column);
        return row.has(column, "up")
                || (!row.has(column, "down")
                        && (UP.matcher(word).matches()
                                || (!DOWN.matcher(word).matches() && LinkEvents.isUp(row, column))));
    }

    /** Whether the column holds ups and downs, and nothing else. */
    static boolean fill(List<Row> rows, int column, String name) {
        List<String> words =
                rows.stream().map(row -> row.get(column)).distinct().toList();
        return words.stream().allMatch(UP.asMatchPredicate().or(DOWN.asMatchPredicate()))
                && words.stream().anyMatch(UP.asMatchPredicate())
                && words.stream().anyMatch(DOWN.asMatchPredicate())
                && (name.matches("(is)?connected|updown|(link)?state")
                        || words.stream().noneMatch(FLAG.asMatchPredicate()));
    }
}
