package org.dtnexplorer.trace.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The titles and column names that people put above their data. */
final class Heading {
    private static final Pattern TIME = Pattern.compile("t|.*(time|start|begin|end|stop|date).*");
    private static final Pattern NODE = Pattern.compile("[abijuv]|.*(node|source|sender|target|observer).*|id.?\\d?");
    private static final Pattern OTHER = Pattern.compile(".*(duration|length|weight).*");
    private static final Pattern END = Pattern.compile("(.*[^s])?(end|stop).*");

    private Heading() {}

    /** Whether a row above the data is words, rather than a damaged record. */
    static boolean isHeading(Row row, int dataColumns) {
        long numbers = IntStream.range(0, row.size()).filter(row::isNumber).count();
        boolean event = row.has(1, "CONN") && (row.has(4, "up") || row.has(4, "down"));
        return !event && !row.isNumber(0) && (row.size() == dataColumns ? numbers == 0 : 2 * numbers < row.size());
    }

    /** Refuses column names that contradict the order in which {@code format} would read the columns. */
    static void check(Row header, TraceFormat format) {
        List<String> expected = List.of(format.shape().split(" ", -1));
        for (int column = 0; column < Math.min(4, Math.min(header.size(), expected.size())); column++) {
            String name = header.get(column).toLowerCase(Locale.ROOT);
            String role = expected.get(column);
            boolean node = NODE.matcher(name).matches();
            boolean time = !node && TIME.matcher(name).matches();
            boolean contradicts = OTHER.matcher(name).matches()
                    || (role.length() == 1 ? time : node)
                    || (role.equals("start") && END.matcher(name).matches());
            if (contradicts) {
                throw header.error("column " + (column + 1) + " is named \"" + header.get(column)
                        + "\", but rows are read as \"" + format.shape() + "\"; put the columns in that order");
            }
        }
    }
}
