package org.dtnexplorer.trace.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.SequenceReader;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a text, skipping comments and empty lines. */
public final class RowReader {
    private static final int SAMPLE_CHARACTERS = 1 << 15;
    private static final int SAMPLE_LINES = 60;
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("(?m)^(?:N/A|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|NULL!)(?=[,;|\\t])");
    private final String file;
    private final BufferedReader text;
    private final Separator separator;
    private final List<String> preamble;
    private final @Nullable DgsRows dgs;
    private @Nullable CSVParser csv;
    private Iterator<CSVRecord> records = Collections.emptyIterator();
    private int line;
    private int linesBeforeParser;

    public RowReader(String file, BufferedReader text) throws IOException {
        this(file, text, null);
    }

    /** @param given the format that the user stated */
    RowReader(String file, BufferedReader text, @Nullable TraceFormat given) throws IOException {
        this.file = file;
        this.text = text;
        String start = sample(text);
        List<String> lines = start.lines()
                .limit(SAMPLE_LINES)
                .map(each -> StringUtils.left(each, 2000))
                .toList();
        preamble = lines.stream()
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .takeWhile(RowReader::isComment)
                .toList();
        dgs = given == TraceFormat.DGS || DgsRows.startsWithVersion(start) ? new DgsRows(file, text) : null;
        separator = dgs != null || IonReader.hasCommand(start) ? Separator.SPACES : Separator.detect(lines);
    }

    /** Returns the start of a text without consuming it. */
    static String sample(BufferedReader text) throws IOException {
        char[] start = new char[SAMPLE_CHARACTERS];
        text.mark(start.length);
        int count = IOUtils.read(text, start);
        text.reset();
        return new String(start, 0, count);
    }

    Separator separator() {
        return separator;
    }

    /** The comments above the first row. */
    List<String> preamble() {
        return preamble;
    }

    /** The next row, or null at the end. */
    public @Nullable Row next() throws IOException {
        if (dgs != null) {
            return dgs.next();
        }
        return separator == Separator.SPACES ? nextSpaced() : csv == null ? nextSplit() : nextDelimited(csv);
    }

    private @Nullable Row nextSpaced() throws IOException {
        for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
            line++;
            List<String> fields = Separator.splitAtSpaces(raw);
            if (!fields.isEmpty() && !isComment(fields.get(0))) {
                return new Row(file, line, fields);
            }
        }
        return null;
    }

    /** Splitting is several times as fast as the CSV parser, which takes over at the first line that needs it. */
    private @Nullable Row nextSplit() throws IOException {
        for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
            String[] fields = StringUtils.splitPreserveAllTokens(raw, separator.character);
            if (raw.startsWith("#") || !unquote(fields)) {
                return nextDelimited(startParser(raw));
            }
            line++;
            Row row = rowOf(fields);
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    /** Removes the quotes around whole fields. Returns false if any other quote is there. */
    private static boolean unquote(String[] fields) {
        for (int at = 0; at < fields.length; at++) {
            int open = fields[at].indexOf('"');
            if (open >= 0) {
                if (open > 0 || fields[at].indexOf('"', 1) != fields[at].length() - 1) {
                    return false;
                }
                fields[at] = fields[at].substring(1, fields[at].length() - 1);
            }
        }
        return true;
    }

    private CSVParser startParser(String firstLine) throws IOException {
        linesBeforeParser = line;
        csv = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.character)
                .setCommentMarker('#')
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(new SequenceReader(new StringReader(firstLine + "\n"), text));
        records = csv.iterator();
        return csv;
    }

    /** Null for an empty row or a comment. */
    private @Nullable Row rowOf(String[] fields) {
        int size = 0;
        for (int at = 0; at < fields.length; at++) {
            fields[at] = stripped(fields[at].strip());
            size = fields[at].isEmpty() ? size : at + 1;
        }
        // A node name may start with a comment marker, so keep such a row if it ends in a time.
        return size > 0 && (!isComment(fields[0]) || (size >= 3 && TimestampParser.isTime(fields[size - 1])))
                ? new Row(file, line, Arrays.asList(fields).subList(0, size))
                : null;
    }

    private @Nullable Row nextDelimited(CSVParser parser) throws IOException {
        try {
            while (records.hasNext()) {
                CSVRecord record = records.next();
                refuseSpreadsheetError(record.getComment());
                line = linesBeforeParser + (int) parser.getCurrentLineNumber();
                Row row = rowOf(record.values());
                if (row != null) {
                    return row;
                }
            }
            refuseSpreadsheetError(parser.getTrailerComment());
            return null;
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw InputException.atLine(
                        file, line + 1L, "a quote is opened here or below and never closed; close it");
            }
            throw e.getCause();
        }
    }

    /** A row whose first cell is an error such as #N/A looks like a comment. */
    private void refuseSpreadsheetError(@Nullable String comment) {
        if (comment == null) {
            return;
        }
        Matcher error = SPREADSHEET_ERROR.matcher(comment);
        if (error.find()) {
            throw InputException.atLine(
                    file,
                    line + 1L,
                    "a row here or below starts with the spreadsheet's error #" + error.group()
                            + "; correct the cell, or delete the row");
        }
    }

    private static String stripped(String field) {
        boolean clean = field.isEmpty()
                || !(Separator.isSpace(field.charAt(0)) || Separator.isSpace(field.charAt(field.length() - 1)));
        return clean ? field : StringUtils.strip(field, " \t\r\n\u00A0\uFEFF\u001A");
    }

    static boolean isComment(String start) {
        return start.startsWith("#") || start.startsWith("%") || start.startsWith("//") || start.startsWith("```");
    }
}
