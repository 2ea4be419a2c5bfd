package org.dtnexplorer.trace.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.trace.Cancellation;
import org.jspecify.annotations.Nullable;

/** The rows of a text, without its comments and empty lines. Spaces, tabs, commas or semicolons part the fields. */
public final class Rows {
    private final String file;
    private final BufferedReader text;
    private int line;

    public Rows(String file, BufferedReader text) {
        this.file = file;
        this.text = text;
    }

    /** The next row, or null at the end. */
    public @Nullable Row next() throws IOException {
        for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
            if (++line % 4096 == 0) {
                Cancellation.check();
            }
            List<String> fields = split(raw);
            if (!fields.isEmpty() && !isComment(fields.get(0))) {
                return new Row(file, line, fields);
            }
        }
        return null;
    }

    private static boolean isComment(String first) {
        return first.startsWith("#") || first.startsWith("%") || first.startsWith("//");
    }

    /** Whichever separator gives most fields is the line's own, so {@code 1,5 CONN a b up} splits at spaces. */
    private static List<String> split(String raw) {
        List<String> best = split(raw, ' ');
        for (char separator : new char[] {'\t', ',', ';'}) {
            if (raw.indexOf(separator) >= 0 && (separator != '\t' || raw.indexOf(' ') >= 0)) {
                List<String> fields = split(raw, separator);
                boolean namesWithSpaces = fields.size() >= 3 && (separator != ',' || raw.indexOf('\t') < 0);
                if (fields.isEmpty() || fields.size() >= best.size() || (namesWithSpaces && separator != '\t')) {
                    best = fields;
                }
            }
        }
        return best;
    }

    private static List<String> split(String raw, char separator) {
        List<String> fields = new ArrayList<>(6);
        boolean quoted = false;
        int from = 0;
        for (int at = 0; at <= raw.length(); at++) {
            boolean last = at == raw.length();
            char c = last ? separator : raw.charAt(at);
            quoted ^= c == '"';
            if (last || (!quoted && (separator == ' ' ? isSpace(c) : c == separator))) {
                if (at > from || separator != ' ') {
                    fields.add(unquoted(raw.substring(from, at)));
                }
                from = at + 1;
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** Also the no-break space, and the marks that joined or old DOS files carry. */
    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00A0' || c == '\uFEFF';
    }

    private static String unquoted(String field) {
        String text = StringUtils.strip(field, " \t\u00A0\uFEFF\u001A");
        return text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"").strip()
                : text;
    }
}
