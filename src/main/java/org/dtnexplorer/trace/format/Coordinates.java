package org.dtnexplorer.trace.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** The ways in which a table writes a coordinate. */
final class Coordinates {
    private static final Pattern POINT =
            Pattern.compile("(?i)(?:srid=\\d+;)?point\\h?z?\\h?\\(\\h*([^\\h,()]+)[\\h,]+([^\\h,()]+)[^()]*\\)");
    private static final Pattern MISSING = Pattern.compile("(?i)|nan?|n/a|null|none|-");
    private static final Pattern HEMISPHERE = Pattern.compile("([\\d.,]+) ?°? ?([NSEW])|(-?[\\d.,]+) ?°");

    private Coordinates() {}

    /** The first or second number of {@code POINT(41.9 12.5)}; empty if the text is no point. */
    static String partOfPoint(String text, int part) {
        Matcher point = POINT.matcher(text);
        return text.length() < 200 && point.matches() ? point.group(part) : "";
    }

    /** Joins a point again that the file's separator has cut into fields. */
    static Row withWholePoints(Row row) {
        for (int at = 0; at < row.size(); at++) {
            if (row.get(at).regionMatches(true, 0, "point", 0, 5)
                    && !row.get(at).endsWith(")")) {
                for (int last = at + 1; last < Math.min(row.size(), at + 5); last++) {
                    if (row.get(last).endsWith(")")) {
                        List<String> fields = new ArrayList<>(row.fields().subList(0, at));
                        fields.add(String.join(" ", row.fields().subList(at, last + 1)));
                        fields.addAll(row.fields().subList(last + 1, row.size()));
                        return new Row(row.file(), row.line(), fields, row.linesBefore());
                    }
                }
            }
        }
        return row;
    }

    static boolean isMissing(String text) {
        return MISSING.matcher(text).matches();
    }

    /** Degrees have no thousands, so a comma is a decimal mark. */
    static double degrees(String text) {
        Matcher marked = HEMISPHERE.matcher(StringUtils.left(text, 100));
        String number = !marked.matches() ? text : marked.group(marked.group(1) != null ? 1 : 3);
        double sign = marked.matches() && StringUtils.containsAny(marked.group(2), 'S', 'W') ? -1 : 1;
        return sign * NumberUtils.toDouble(NumberParser.normalize(number).replace(',', '.'), Double.NaN);
    }

    /** The usual case, which needs no pattern: digits, with at most a sign and one point. */
    static boolean isPlain(String text) {
        int point = text.indexOf('.');
        for (int at = text.startsWith("-") ? 1 : 0; at < text.length(); at++) {
            if (at != point && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
                return false;
            }
        }
        return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    }
}
