package org.dtnexplorer.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.JsonSource.Gap;

/**
 * Writes changed JSON into the text that it came from, so that comments and layout stay. Only a list entry that is
 * removed takes comments with it: those inside it and at the end of its line.
 */
public final class JsonRewriter {
    private static final int LINE_LENGTH = 100;
    private static final String INDENT = "  ";

    private final String text;
    private final String newline;
    private final Set<String> orderedKeys;
    private final StringBuilder out = new StringBuilder();

    /** Whether the output ends in a comment that runs to the end of the line. */
    private boolean inComment;

    /** A member of the new object or list, and its index in the old one. */
    private record Member(String key, JsonNode value, int origin) {}

    private JsonRewriter(String text, Set<String> orderedKeys) {
        this.text = text;
        this.orderedKeys = orderedKeys;
        newline = text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** Keys stay in their old order, except in the objects at {@code orderedKeys}, where order has a meaning. */
    public static String rewrite(String text, JsonNode changed, Set<String> orderedKeys) throws IOException {
        JsonSource root = JsonSource.of(text);
        JsonRewriter rewriter = new JsonRewriter(text, orderedKeys);
        rewriter.out.append(text, 0, root.start());
        rewriter.writeValue(root, JsonText.read(new StringReader(text)), changed);
        return rewriter.out.append(text, root.end(), text.length()).toString();
    }

    private void writeValue(JsonSource source, JsonNode before, JsonNode after) {
        if (before.isContainerNode() && before.getNodeType() == after.getNodeType() && !before.isEmpty()) {
            writeMembers(source, before, after);
        } else if (JsonMatching.isSame(before, after)) {
            write(text.substring(source.valueStart(), source.end()));
        } else {
            writeComments(text.substring(source.valueStart(), source.end()), " ", indentAt(source.start()));
            boolean staysNumber = before.isNumber() && after.asText().matches("-?(0|[1-9]\\d{0,17})(\\.\\d{1,17})?");
            write(staysNumber ? after.asText() : format(after, indentAt(source.start())));
        }
    }

    private void writeMembers(JsonSource source, JsonNode before, JsonNode after) {
        List<JsonSource> old = source.members();
        // Gap i comes before member i, and the last one before the closing bracket.
        List<Gap> gaps = IntStream.rangeClosed(0, old.size())
                .mapToObj(at -> Gap.of(text.substring(
                        at == 0 ? source.valueStart() + 1 : old.get(at - 1).end(),
                        at == old.size() ? source.end() - 1 : old.get(at).start())))
                .toList();
        Gap closing = gaps.get(old.size());
        String indent = indentAt(old.get(old.size() - 1).start());
        boolean ownLines = StringUtils.containsAny(gaps.get(old.size() - 1).beforeNext(), '\r', '\n');
        String separator = ownLines ? newline + indent : " ";
        List<Member> members = after.isArray() ? entriesOf(before, after) : fieldsOf(source, after);
        BitSet removed = new BitSet();
        removed.set(0, old.size());
        members.stream()
                .filter(member -> member.origin() != JsonMatching.NEW)
                .forEach(kept -> removed.clear(kept.origin()));

        write(after.isArray() ? "[" : "{");
        writeGap(gaps.get(0).restOfLine());
        for (int at = 0; at < members.size(); at++) {
            Member member = members.get(at);
            int origin = member.origin();
            boolean comma = at < members.size() - 1 || closing.hasComma();
            String space =
                    at > 0 || ownLines ? separator : leadingSpace(gaps.get(0).beforeNext());
            if (origin == JsonMatching.NEW) {
                writeGap(space);
                write((after.isArray() ? "" : new TextNode(member.key()) + ": ") + format(member.value(), indent));
                write(comma ? "," : "");
                continue;
            }
            writeCommentsOfRemoved(source, gaps, removed, origin, separator);
            String lead = gaps.get(origin).beforeNext();
            writeGap((at == 0) != (origin == 0) && lead.isBlank() ? space : lead);
            write(text.substring(old.get(origin).start(), old.get(origin).valueStart()));
            writeValue(
                    old.get(origin), after.isArray() ? before.get(origin) : before.get(member.key()), member.value());
            writeGap(gaps.get(origin + 1).beforeComma());
            write(comma ? "," : "");
            writeGap(gaps.get(origin + 1).restOfLine());
        }
        writeCommentsOfRemoved(source, gaps, removed, old.size(), separator);
        writeGap(closing.beforeNext());
        write(after.isArray() ? "]" : "}");
    }

    private static String leadingSpace(String gap) {
        return gap.substring(0, gap.length() - gap.stripLeading().length());
    }

    /** For the removed members that came just before the one at {@code next}. */
    private void writeCommentsOfRemoved(JsonSource source, List<Gap> gaps, BitSet removed, int next, String separator) {
        boolean inList = text.charAt(source.valueStart()) == '[';
        for (int at = removed.previousClearBit(next - 1) + 1; at < next; at++) {
            JsonSource member = source.members().get(at);
            Gap after = gaps.get(at + 1);
            String own = text.substring(member.start(), member.end()) + after.beforeComma() + after.restOfLine();
            JsonSource.commentsIn(gaps.get(at).beforeNext() + (inList ? "" : own))
                    .forEach(comment -> writeGap(separator + comment));
        }
    }

    private void writeComments(String replaced, String separator, String indent) {
        JsonSource.commentsIn(replaced)
                .forEach(comment -> writeGap(comment + (comment.startsWith("//") ? newline + indent : separator)));
    }

    private static List<Member> entriesOf(JsonNode before, JsonNode after) {
        int[] origins = JsonMatching.origins(before, after);
        return IntStream.range(0, after.size())
                .mapToObj(at -> new Member("", after.get(at), origins[at]))
                .toList();
    }

    /** A new key goes last, unless it comes before all old ones. */
    private List<Member> fieldsOf(JsonSource source, JsonNode after) {
        Map<String, Integer> origins = IntStream.range(0, source.members().size())
                .boxed()
                .collect(Collectors.toMap(at -> source.members().get(at).key(), at -> at));
        List<Member> fields = after.propertyStream()
                .map(field -> new Member(
                        field.getKey(), field.getValue(), origins.getOrDefault(field.getKey(), JsonMatching.NEW)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!orderedKeys.contains(source.key())) {
            int leading = (int) fields.stream()
                    .takeWhile(field -> field.origin() == JsonMatching.NEW)
                    .count();
            fields.subList(leading, fields.size()).sort(Comparator.comparing(Member::origin, Integer::compareUnsigned));
        }
        return fields;
    }

    private void writeGap(String gap) {
        write(gap);
        List<String> comments = gap.contains("//") ? JsonSource.commentsIn(gap) : List.of();
        if (!comments.isEmpty()) {
            String last = comments.get(comments.size() - 1);
            inComment = last.startsWith("//") && gap.endsWith(last);
        }
    }

    private void write(String piece) {
        if (!piece.isEmpty()) {
            out.append(inComment && !piece.startsWith("\r") && !piece.startsWith("\n") ? newline : "")
                    .append(piece);
            inComment = false;
        }
    }

    /** The spaces at the start of the line that holds this position. Only a short line is searched. */
    private String indentAt(int position) {
        String before = text.substring(Math.max(0, position - 4 * LINE_LENGTH), position);
        return leadingSpace(before.substring(before.lastIndexOf('\n') + 1));
    }

    /** A new value: on one line if it fits, else with a line for each member. */
    private String format(JsonNode value, String indent) {
        if (!value.isContainerNode() || value.isEmpty()) {
            return value.toString();
        }
        String inner = indent + INDENT;
        List<String> members = value.isArray()
                ? value.valueStream().map(entry -> format(entry, inner)).toList()
                : value.propertyStream()
                        .map(field -> new TextNode(field.getKey()) + ": " + format(field.getValue(), inner))
                        .toList();
        String line = String.join(", ", members);
        String body = indent.length() + line.length() <= LINE_LENGTH && !line.contains("\n")
                ? (value.isArray() ? line : " " + line + " ")
                : newline + inner + String.join("," + newline + inner, members) + newline + indent;
        return value.isArray() ? "[" + body + "]" : "{" + body + "}";
    }
}
