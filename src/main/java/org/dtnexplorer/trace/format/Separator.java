package org.dtnexplorer.trace.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The separator between a file's fields. */
enum Separator {
    /** Any run of spaces and tabs. */
    SPACES(' '),
    TAB('\t'),
    COMMA(','),
    SEMICOLON(';'),
    BAR('|');

    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d\\S*|[AaPp][Mm]|UTC|GMT");
    final char character;

    Separator(char character) {
        this.character = character;
    }

    /** The separator that most lines use. Comments are ignored, and a few title lines do not matter. */
    static Separator detect(List<String> lines) {
        List<String> rows = lines.stream()
                .filter(line -> !line.isBlank() && !RowReader.isComment(line.strip()))
                .toList();
        // A contact row has at least two separators. A row of a communities file may have only one.
        for (int minCount = 2; minCount > 0; minCount--) {
            for (Separator candidate : List.of(SEMICOLON, BAR, COMMA)) {
                if (candidate.separatesMostOf(rows, minCount)) {
                    return candidate;
                }
            }
        }
        List<String> tabbed =
                rows.stream().filter(line -> line.strip().indexOf('\t') >= 0).toList();
        boolean even = countDistinct(tabbed, line -> StringUtils.countMatches(line, '\t')) == 1;
        boolean spacesAreUneven =
                countDistinct(tabbed, line -> splitAtSpaces(line).size()) > 1;
        return 2 * tabbed.size() > rows.size() && even && spacesAreUneven ? TAB : SPACES;
    }

    private static long countDistinct(List<String> lines, Function<String, Integer> measure) {
        return lines.stream().map(measure).distinct().count();
    }

    private boolean separatesMostOf(List<String> rows, int minCount) {
        // A comma may be a decimal comma, in fields that are separated by spaces or tabs.
        List<String> separated = rows.stream()
                .filter(line -> StringUtils.countMatches(line, character) >= minCount
                        && (this != COMMA || isCommaSeparated(line)))
                .toList();
        return 2 * separated.size() > rows.size()
                || (!rows.isEmpty()
                        && 2 * separated.size() == rows.size()
                        && separated.contains(rows.get(rows.size() - 1)));
    }

    private static boolean isCommaSeparated(String line) {
        List<String> words = splitAtSpaces(line);
        boolean inQuotesOrNumbers = words.stream()
                .allMatch(word -> word.indexOf(',') < 0
                        || word.matches("[+-]?[\\d.:/ -]+(,\\d+)+")
                        || line.contains("\"" + word + "\""));
        return words.size() < 3
                || !(inQuotesOrNumbers || line.strip().indexOf('\t') >= 0)
                || line.contains("\",\"")
                || (line.strip().indexOf('\t') < 0 && words.stream().allMatch(word -> word.indexOf(',') >= 0));
    }

    /** Quotes hold a field together, and a time of day stays with the date before it. */
    static List<String> splitAtSpaces(String line) {
        List<String> fields = new ArrayList<>(6);
        int at = 0;
        while (at < line.length()) {
            int from = at;
            if (isSpace(line.charAt(at))) {
                at++;
            } else if (line.charAt(at) == '"') {
                at = addQuoted(line, at + 1, fields);
            } else {
                while (at < line.length() && !isSpace(line.charAt(at))) {
                    at++;
                }
                add(line.substring(from, at), fields);
            }
        }
        return fields;
    }

    private static void add(String field, List<String> fields) {
        int last = fields.size() - 1;
        boolean maybe = last >= 0
                && fields.get(last).length() >= 6
                && (field.indexOf(':') > 0 || fields.get(last).indexOf(':') > 0);
        if (maybe && TIME_OF_DAY.matcher(field).matches() && DateParser.isDate(fields.get(last) + " " + field)) {
            fields.set(last, fields.get(last) + " " + field);
        } else {
            fields.add(field);
        }
    }

    private static int addQuoted(String line, int from, List<String> fields) {
        StringBuilder field = new StringBuilder();
        int at = from;
        for (; at < line.length() && (line.charAt(at) != '"' || line.startsWith("\"\"", at)); at++) {
            at += line.startsWith("\"\"", at) || line.startsWith("\\\"", at) ? 1 : 0;
            field.append(line.charAt(at));
        }
        fields.add(field.toString().strip());
        return at + 1;
    }

    /** Includes the no-break space, the byte-order mark of concatenated files, and the DOS end-of-file mark. */
    static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00A0' || c == '\uFEFF';
    }
}
