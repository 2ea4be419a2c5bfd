package org.dtnexplorer.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Parses JSON that may have comments and trailing commas, and explains syntax errors in plain words. */
public final class JsonSyntax {
    private static final JsonFactory PARSERS = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .build())
            .build();

    private JsonSyntax() {}

    public static JsonParser parser(Reader text) throws IOException {
        return PARSERS.createParser(text);
    }

    /** Whether the next thing in a text, after any comments, opens an object or a list. */
    public static boolean looksLikeJson(String text) {
        return Pattern.compile("(?s)(?:\\s++|//[^\\r\\n]*+)*+(?:[{\\[]|/\\*)")
                .matcher(text)
                .lookingAt();
    }

    public static InputException error(String file, JsonProcessingException e) {
        return e.getLocation() == null
                ? InputException.inFile(file, problem(e))
                : InputException.atLine(file, e.getLocation().getLineNr(), problem(e));
    }

    /** Jackson's message, without its references to Java classes and parser features. */
    public static String problem(JsonProcessingException e) {
        String message = e.getOriginalMessage();
        if (message.contains("nesting depth")) {
            return "it is nested more than " + Limits.JSON_DEPTH + " deep, which is the limit";
        }
        return "this is not valid JSON: "
                + (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")
                        ? "it ends too soon; close every quote, [ and {"
                        : StringUtils.uncapitalize(message.replaceAll(" \\(code \\d+[^)]*\\)", "")
                                .replaceAll(" \\((for |start marker|CTRL).*?\\)+|[:,] (enable|from) `[^)]*", "")));
    }
}
