package org.dtnexplorer.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a value stands in a JSON text. A gap is text between values: spaces, comments and a comma.
 *
 * @param start the start of its key, or of the value itself if it has no key
 * @param key empty unless it is in an object
 */
record JsonSource(int start, String key, int valueStart, int end, List<JsonSource> members) {
    private static final String COMMENT = "//[^\\r\\n]*+|/\\*.*?\\*/";
    private static final Pattern STRING_OR_COMMENT =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(" + COMMENT + ")", Pattern.DOTALL);
    private static final Pattern GAP_TOKEN = Pattern.compile(COMMENT + "|\\r\\n?|\\n|,", Pattern.DOTALL);

    /**
     * The gap after a value, without its comma.
     *
     * @param restOfLine what follows the comma, if the line ends in this gap
     * @param beforeNext the rest, from the line break on
     */
    record Gap(String beforeComma, boolean hasComma, String restOfLine, String beforeNext) {
        static Gap of(String text) {
            int comma = -1;
            int lineEnd = -1;
            for (Matcher token = GAP_TOKEN.matcher(text); token.find(); ) {
                if (token.group().equals(",")) {
                    comma = token.start();
                    lineEnd = -1;
                } else if (lineEnd < 0 && token.group().isBlank()) {
                    lineEnd = token.start();
                }
            }
            int split = lineEnd < 0 ? comma + 1 : lineEnd;
            return new Gap(
                    text.substring(0, Math.max(0, comma)),
                    comma >= 0,
                    text.substring(comma + 1, split),
                    text.substring(split));
        }
    }

    /** The text must be valid. */
    static JsonSource of(String text) throws IOException {
        try (JsonParser parser = JsonSyntax.parser(new StringReader(text))) {
            parser.nextToken();
            return member(parser, text);
        }
    }

    private static JsonSource member(JsonParser parser, String text) throws IOException {
        int start = (int) parser.currentTokenLocation().getCharOffset();
        String key = "";
        if (parser.hasToken(JsonToken.FIELD_NAME)) {
            key = parser.currentName();
            parser.nextToken();
        }
        int valueStart = (int) parser.currentTokenLocation().getCharOffset();
        List<JsonSource> members = new ArrayList<>();
        int end;
        if (parser.currentToken().isStructStart()) {
            while (!parser.nextToken().isStructEnd()) {
                members.add(member(parser, text));
            }
            end = (int) parser.currentTokenLocation().getCharOffset() + 1;
        } else if (parser.hasToken(JsonToken.VALUE_STRING)) {
            parser.finishToken();
            end = (int) parser.currentLocation().getCharOffset();
        } else {
            end = valueStart + parser.getTextLength();
        }
        return new JsonSource(start, key, valueStart, end, members);
    }

    static List<String> commentsIn(String text) {
        return STRING_OR_COMMENT
                .matcher(text)
                .results()
                .filter(match -> match.group(1) != null)
                .map(match -> match.group(1))
                .toList();
    }
}
