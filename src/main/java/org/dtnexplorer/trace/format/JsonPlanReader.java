package org.dtnexplorer.trace.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.io.JsonSyntax;
import org.jspecify.annotations.Nullable;

/** HDTN's contact plan, or a bare JSON list of such contacts, read as the rows of a table. */
public final class JsonPlanReader {
    static final List<Role> COLUMNS = TraceFormat.INTERVALS.columns();
    private static final Pattern START = Pattern.compile("(?is)\\s*+(?:\\[\\s*+\\{|\\{.*?\"contacts\"\\s*+:\\s*+\\[)");
    private final String file;
    private final JsonParser parser;
    private final Map<String, Role> roles = new HashMap<>();

    JsonPlanReader(String file, Reader text) throws IOException {
        this.file = file;
        parser = JsonSyntax.parser(text);
        open();
    }

    /** Whether a text with this start is a contact plan, rather than a scenario. */
    public static boolean looksLikePlan(String text) {
        return START.matcher(text.replaceAll("(?m)^\\s*//.*", "")).lookingAt();
    }

    /** Advances the parser into the list of contacts. */
    private void open() throws IOException {
        boolean found = parser.nextToken() == JsonToken.START_ARRAY;
        while (!found && parser.nextFieldName() != null) {
            boolean named = parser.currentName().equalsIgnoreCase("contacts");
            found = parser.nextToken() == JsonToken.START_ARRAY && named;
            if (!found) {
                parser.skipChildren();
            }
        }
        if (!found) {
            throw InputException.inFile(file, "it has no list of contacts; a plan reads " + TraceFormat.HDTN.syntax());
        }
    }

    /** The next contact, with its fields in the order of {@link #COLUMNS}; null at the end. */
    @Nullable
    Row next() throws IOException {
        if (parser.nextToken() == JsonToken.END_ARRAY) {
            return null;
        }
        int line = parser.currentTokenLocation().getLineNr();
        String[] fields = {"", "", "", ""};
        boolean isObject = parser.hasToken(JsonToken.START_OBJECT);
        boolean fixed = false;
        while (isObject && parser.nextFieldName() != null) {
            boolean saysIfFixed = parser.currentName().equalsIgnoreCase("fixed");
            int column = COLUMNS.indexOf(roles.computeIfAbsent(parser.currentName(), ColumnNames::roleOf));
            if (parser.nextToken().isScalarValue()
                    && column >= 0
                    && fields[column].isEmpty()
                    && !parser.hasToken(JsonToken.VALUE_NULL)) {
                fields[column] = parser.getText().strip();
            }
            fixed |= saysIfFixed && parser.getText().matches("(?i)true|1");
            parser.skipChildren();
        }
        if (fixed) {
            // As PONS writes such a link in a table.
            fields[COLUMNS.indexOf(Role.START)] = "0";
            fields[COLUMNS.indexOf(Role.END)] = "-1";
        }
        Row row = new Row(file, line, List.of(fields));
        if (row.fields().contains("")) {
            throw row.error("this contact has no "
                    + List.of("source", "dest", "startTime", "endTime")
                            .get(row.fields().indexOf("")) + "; add it");
        }
        return row;
    }
}
