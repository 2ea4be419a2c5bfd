package org.dtnexplorer.trace.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.Limits;
import org.jspecify.annotations.Nullable;

/** Splits DGS into events. A row holds an event's name and its ids or its time, but no direction or attribute. */
final class DgsRows {
    /** How many ids follow each event that may have attributes. */
    private static final Map<String, Integer> IDS =
            Map.of("an", 1, "cn", 1, "dn", 1, "ae", 3, "ce", 1, "de", 1, "cg", 0);

    private final String file;
    private final BufferedReader text;
    private String line = "";
    private int at;
    private int lineNumber;

    DgsRows(String file, BufferedReader text) {
        this.file = file;
        this.text = text;
    }

    static boolean isVersion(String word) {
        return word.length() == 6 && word.matches("(?i)DGS00\\d");
    }

    static boolean startsWithVersion(String text) {
        return text.lines()
                .map(String::strip)
                .filter(each -> !each.isEmpty() && !RowReader.isComment(each))
                .limit(1)
                .anyMatch(each -> isVersion(StringUtils.left(each, 6)));
    }

    /** The next event, or null at the end. */
    @Nullable
    Row next() throws IOException {
        while (nextLine()) {
            skipSpaces();
            if (at < line.length() && !RowReader.isComment(line.substring(at))) {
                return event();
            }
        }
        return null;
    }

    private Row event() throws IOException {
        int first = lineNumber;
        List<String> fields = new ArrayList<>(4);
        fields.add(word());
        String event = fields.get(0).toLowerCase(Locale.ROOT);
        Integer ids = IDS.get(event);
        if (ids != null) {
            while (fields.size() <= ids) {
                skipSpaces();
                at += fields.size() == 3 && (isAt('>') || isAt('<')) ? 1 : 0;
                fields.add(word());
            }
            skipAttributes();
        } else if (event.equals("st")) {
            int from = at;
            fields.add(word());
            if (at < line.length() && line.indexOf(':', at) >= 0) {
                // A date keeps its time of day.
                fields.set(
                        1,
                        Separator.splitAtSpaces(line.substring(from)).stream()
                                .limit(1)
                                .filter(DateParser::isDate)
                                .findFirst()
                                .orElse(fields.get(1)));
            }
        }
        return new Row(file, first, fields);
    }

    /** An id, bare or in quotes; empty if there is none. */
    private String word() throws IOException {
        skipSpaces();
        if (isAt('"') || isAt('\'')) {
            return quoted();
        }
        int from = at;
        while (at < line.length() && !endsId(line.charAt(at))) {
            at++;
        }
        return line.substring(from, at);
    }

    private static boolean endsId(char next) {
        return Separator.isSpace(next) || next == '<' || next == '>' || next == '#' || next == '"';
    }

    /** Attributes matter only in that their quotes may hold line ends. */
    private void skipAttributes() throws IOException {
        char before = ' ';
        while (at < line.length()) {
            char next = line.charAt(at);
            if (next == '#' && "=:,{".indexOf(before) < 0) {
                // Where a value is due, # starts a colour. Elsewhere it starts a comment.
                return;
            }
            if (next == '"' || (next == '\'' && !Character.isLetterOrDigit(line.charAt(Math.max(0, at - 1))))) {
                quoted();
            } else {
                at++;
            }
            before = Separator.isSpace(next) ? before : next;
        }
    }

    private String quoted() throws IOException {
        int first = lineNumber;
        char quote = line.charAt(at++);
        StringBuilder content = new StringBuilder();
        while (!isAt(quote)) {
            if (at < line.length()) {
                at += isAt('\\') && at + 1 < line.length() && line.charAt(at + 1) == quote ? 1 : 0;
                content.append(line.charAt(at++));
            } else if (content.length() <= Limits.LINE_LENGTH && nextLine()) {
                content.append(' ');
            } else {
                throw InputException.atLine(
                        file, first, "a quote is opened here and not closed within 16 MB; close it");
            }
        }
        at++;
        return content.toString();
    }

    private boolean nextLine() throws IOException {
        String next = text.readLine();
        line = next == null ? "" : next;
        at = 0;
        lineNumber++;
        return next != null;
    }

    private void skipSpaces() {
        while (at < line.length() && Separator.isSpace(line.charAt(at))) {
            at++;
        }
    }

    private boolean isAt(char character) {
        return at < line.length() && line.charAt(at) == character;
    }
}
