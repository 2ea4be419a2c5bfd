package org.dtnexplorer.io;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;

/** Reads XML tag by tag. It loads no DTD and no outside entity, and ignores namespace prefixes. */
public final class XmlReader {
    private static final int MAX_DEPTH = 100;
    private static final Pattern PROLOG_PART =
            Pattern.compile("(?s)\\s++|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^>\\[]*+(?:\\[.*?]\\s*+)?>");
    private static final Pattern TAG = Pattern.compile("<(?:[\\w.-]++:)?([A-Za-z_][\\w.-]*+)[\\s/>]");

    private final String file;
    private final XMLStreamReader parser;
    private final List<String> open = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int skippedLines;
    private int charactersSinceTag;

    public XmlReader(String file, BufferedReader source) throws IOException {
        this.file = file;
        skipLeadingSpace(source);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            parser = factory.createXMLStreamReader(new TagLengthLimiter(source));
        } catch (XMLStreamException e) {
            throw syntaxError(e);
        }
    }

    /** The name of the first element, if a text with this start is XML. */
    public static Optional<String> rootOf(String start) {
        Matcher part = PROLOG_PART.matcher(start);
        int at = 0;
        while (part.region(at, start.length()).lookingAt()) {
            at = part.end();
        }
        Matcher tag = TAG.matcher(start).region(at, start.length());
        return tag.lookingAt() ? Optional.of(tag.group(1)) : Optional.empty();
    }

    /** XML allows nothing before its declaration, but a pasted file often starts with an empty line. */
    private void skipLeadingSpace(BufferedReader source) throws IOException {
        source.mark(1);
        for (int next = source.read(); next >= 0 && next <= ' '; next = source.read()) {
            skippedLines += next == '\n' ? 1 : 0;
            source.mark(1);
        }
        source.reset();
    }

    /** Moves to the next start tag or end tag; false at the end. {@code <a/>} counts as both. */
    public boolean next() throws IOException {
        if (parser.isEndElement()) {
            open.remove(open.size() - 1);
        }
        text.setLength(0);
        charactersSinceTag = 0;
        try {
            while (parser.hasNext()) {
                int event = parser.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (open.size() == MAX_DEPTH) {
                        throw error("it is nested more than " + MAX_DEPTH + " deep, which is the limit");
                    }
                    String name = parser.getLocalName();
                    open.add(name.substring(name.indexOf(':') + 1));
                    return true;
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    return true;
                } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                    text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw syntaxError(e);
        }
    }

    /** Whether this is the start tag of such an element. */
    public boolean starts(String element) {
        return parser.isStartElement() && name().equals(element);
    }

    /** Whether this is the end tag of such an element. */
    public boolean ends(String element) {
        return parser.isEndElement() && name().equals(element);
    }

    public String name() {
        return open.get(open.size() - 1);
    }

    /** The name of the element around this one; empty for the root. */
    public String parent() {
        return open.size() < 2 ? "" : open.get(open.size() - 2);
    }

    /** An attribute of this start tag; empty if it has none of that name. */
    public String attribute(String name) {
        return StringUtils.stripToEmpty(parser.getAttributeValue(null, name));
    }

    /** The text since the tag before. At the end tag of an element without children, that is its content. */
    public String text() {
        return text.toString().strip();
    }

    public int line() {
        return skippedLines + parser.getLocation().getLineNumber();
    }

    public InputException error(String problem) {
        return InputException.atLine(file, line(), problem);
    }

    /** The parser wraps the errors of its source, which the caller must see as they are. */
    private InputException syntaxError(XMLStreamException e) throws IOException {
        if (e.getNestedException() instanceof IOException cause) {
            throw cause;
        }
        String message = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
        String problem = "this is not valid XML, or it is cut short: "
                + StringUtils.uncapitalize(StringUtils.abbreviate(StringUtils.stripEnd(message, ". "), 200));
        return e.getLocation() == null || e.getLocation().getLineNumber() < 1
                ? InputException.inFile(file, problem)
                : InputException.atLine(
                        file, (long) skippedLines + e.getLocation().getLineNumber(), problem);
    }

    /** The parser keeps a whole tag or comment in memory, however many lines it has. */
    private final class TagLengthLimiter extends FilterReader {
        TagLengthLimiter(Reader source) {
            super(source);
        }

        @Override
        public int read(char[] block, int offset, int room) throws IOException {
            int count = super.read(block, offset, room);
            charactersSinceTag += Math.max(0, count);
            if (charactersSinceTag > Limits.LINE_LENGTH) {
                throw InputException.inFile(file, "it has a tag or a text of more than 16 MB, which is the limit");
            }
            return count;
        }

        /** The parser closes its source at the end, but the caller may still check the rest of an archive. */
        @Override
        public void close() {}
    }
}
