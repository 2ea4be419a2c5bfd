package org.dtnexplorer.trace.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.TextFile;

/** A file of known communities: {@code id class} on each line, and perhaps more columns after them. */
public final class CommunitiesReader {
    /** Each node's class. {@code guess} is a note if the file can be read in another way too. */
    public record Classes(Map<String, String> byNode, Optional<String> guess) {}

    private CommunitiesReader() {}

    /** Rows that name no node, such as a header, are left out. */
    public static Classes read(TextFile file, Predicate<String> isNode) {
        return file.onlyEntry().read(text -> {
            boolean tabs = RowReader.sample(text).lines().anyMatch(CommunitiesReader::hasTabs);
            RowReader reader = new RowReader(file.name(), text);
            boolean spaces = reader.separator() == Separator.SPACES;
            List<Row> rows = spaces && tabs ? tabbedRows(file.name(), text) : rowsOf(reader);
            rows.removeIf(row -> row.size() < 2 || !isNode.test(row.get(0)));
            return spaces && !tabs
                    ? ofWords(rows)
                    : new Classes(classesOf(rows, CommunitiesReader::secondColumn), Optional.empty());
        });
    }

    /** Between spaces, a third word may be a further column, as in "7 5B F", or part of a name, as in "7 Team A". */
    private static Classes ofWords(List<Row> rows) {
        long firstWords = countDistinct(rows, CommunitiesReader::secondColumn);
        boolean oneName = firstWords == 1 || countDistinct(rows, Row::size) > 1;
        Function<Row, String> chosen = oneName ? CommunitiesReader::restOfLine : CommunitiesReader::secondColumn;
        Optional<String> guess = rows.stream()
                .filter(row -> row.size() > 2)
                .findFirst()
                .filter(row -> countDistinct(rows, CommunitiesReader::restOfLine) != firstWords)
                .map(row -> "The community of " + row.get(0) + " was read as \"" + chosen.apply(row) + "\", not as \""
                        + (oneName ? secondColumn(row) : restOfLine(row))
                        + "\"; commas between the columns leave no doubt (trace.communities).");
        return new Classes(classesOf(rows, chosen), guess);
    }

    private static String secondColumn(Row row) {
        return row.get(1);
    }

    private static String restOfLine(Row row) {
        return String.join(" ", row.fields().subList(1, row.size()));
    }

    private static long countDistinct(List<Row> rows, Function<Row, ?> value) {
        return rows.stream().map(value).distinct().count();
    }

    private static Map<String, String> classesOf(List<Row> rows, Function<Row, String> classOf) {
        Map<String, String> classes = new HashMap<>();
        for (Row row : rows) {
            String known = classes.putIfAbsent(row.get(0), classOf.apply(row));
            if (known != null && !known.equals(classOf.apply(row))) {
                throw row.error(row.get(0) + " is in " + known + " already; give each node one community");
            }
        }
        return classes;
    }

    private static List<Row> rowsOf(RowReader reader) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Row row = reader.next(); row != null; row = reader.next()) {
            rows.add(row);
        }
        return rows;
    }

    private static boolean hasTabs(String line) {
        return line.strip().contains("\t") && !RowReader.isComment(line.strip());
    }

    /** {@link RowReader} would also split at spaces, if every line has equally many. */
    private static List<Row> tabbedRows(String file, BufferedReader text) throws IOException {
        List<Row> rows = new ArrayList<>();
        int number = 1;
        for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
            List<String> fields = hasTabs(line)
                    ? Stream.of(StringUtils.split(line.strip(), '\t'))
                            .map(field -> StringUtils.strip(field, " \""))
                            .toList()
                    : Separator.splitAtSpaces(line);
            rows.add(new Row(file, number, fields));
        }
        return rows;
    }
}
