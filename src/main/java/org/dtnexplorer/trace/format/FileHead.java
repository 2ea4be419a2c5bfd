package org.dtnexplorer.trace.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A file's first rows, which are used to detect its format.
 *
 * @param titles the title and header rows above the data
 * @param header the names of the columns, from the last of those rows or from a comment; or none
 */
record FileHead(
        String file,
        Separator separator,
        List<String> comments,
        List<Row> titles,
        List<String> header,
        List<Row> data) {
    private static final int MAX_ROWS = 500;
    private static final int MAX_FIELDS = 100_000;

    static FileHead of(String file, RowReader rows) throws IOException {
        List<Row> all = new ArrayList<>();
        for (int fields = 0; all.size() < MAX_ROWS && fields < MAX_FIELDS; ) {
            Row row = rows.next();
            if (row == null) {
                break;
            }
            all.add(row);
            fields += row.size();
        }
        int usual = Totals.without(all).stream()
                .collect(Collectors.groupingBy(Row::size, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .reduce((most, next) -> next.getValue() >= most.getValue() ? next : most)
                .map(Map.Entry::getKey)
                .orElse(0);
        List<Row> titles = all.subList(0, (int) IntStream.range(0, all.size())
                .takeWhile(at ->
                        isHeading(all.get(at), usual) && !isOddRecord(all.get(at), all.subList(at + 1, all.size())))
                .count());
        List<Row> data = all.subList(titles.size(), all.size());
        List<List<String>> comments = rows.preamble().stream()
                .map(line -> line.replaceFirst("^[#%/\\s]+", ""))
                .map(line -> rows.separator() == Separator.SPACES
                        ? List.of(StringUtils.split(line, " \t,"))
                        : List.of(line.split("\\s*\\" + rows.separator().character + "\\s*", -1)))
                .toList();
        List<String> header = headerOfPositions(comments, titles, data, rows.separator())
                .orElseGet(() -> headerOfContacts(comments, titles, data, usual));
        return new FileHead(file, rows.separator(), rows.preamble(), titles, header, data);
    }

    /** The last comment or title that names coordinates. */
    private static Optional<List<String>> headerOfPositions(
            List<List<String>> comments, List<Row> titles, List<Row> data, Separator separator) {
        return Stream.concat(comments.stream(), titles.stream().map(Row::fields))
                .filter(PositionNames::nameAPlace)
                .map(names -> separator == Separator.SPACES ? withDateAndTimeJoined(names, data) : names)
                .filter(names -> data.stream().anyMatch(row -> row.size() == names.size()))
                .reduce((earlier, later) -> later);
    }

    /** Where spaces part the fields, a date and its time of day are one field under two names. */
    private static List<String> withDateAndTimeJoined(List<String> names, List<Row> data) {
        List<String> joined = new ArrayList<>(names);
        if (data.stream().allMatch(row -> row.size() < names.size())) {
            IntStream.range(1, names.size())
                    .filter(at -> PositionNames.isTime(names.get(at - 1)) && PositionNames.isTime(names.get(at)))
                    .findFirst()
                    .ifPresent(joined::remove);
        }
        return joined;
    }

    private static List<String> headerOfContacts(
            List<List<String>> comments, List<Row> titles, List<Row> data, int usual) {
        Stream<List<String>> commented = comments.stream()
                .filter(names -> names.size() == usual
                        && !data.isEmpty()
                        && Role.validate(ColumnNames.rolesOf(names, data)).isEmpty());
        return Stream.concat(
                        commented,
                        titles.stream()
                                .map(row -> withRowNames(row.fields(), usual, data))
                                .filter(names -> names.size() >= usual))
                .reduce((earlier, later) -> countKnownNames(later) >= countKnownNames(earlier) ? later : earlier)
                .filter(names -> countKnownNames(names) > 0 || names.size() == usual)
                .orElse(List.of());
    }

    /** R and pandas write no name above the column in which they number the rows. */
    private static List<String> withRowNames(List<String> names, int columns, List<Row> data) {
        List<String> padded = new ArrayList<>(names);
        if (names.size() == columns - 1 && countKnownNames(names) >= 3) {
            IntStream.of(0, names.size())
                    .filter(at -> new ColumnValues(data).shareCounting(at) == 1)
                    .findFirst()
                    .ifPresent(at -> padded.add(at, ""));
        }
        return padded;
    }

    /** Whether a row starts as the records below it do, although it has more fields or fewer. */
    private static boolean isOddRecord(Row row, List<Row> below) {
        if (below.isEmpty() || row.size() < 3) {
            return false;
        }
        Row next = below.get(0);
        int shared = Math.min(row.size(), next.size());
        long times = IntStream.range(0, shared).filter(row::isTime).count();
        return times > 0
                && shared >= 3
                && IntStream.range(0, shared).allMatch(at -> row.isTime(at) == next.isTime(at))
                && (times > 1
                        || below.stream()
                                .anyMatch(other -> other.fields().contains(row.get(0))
                                        || other.fields().contains(row.get(1))));
    }

    private static long countKnownNames(List<String> names) {
        return names.stream()
                .filter(name -> ColumnNames.roleOf(name) != Role.SKIP)
                .count();
    }

    /** Whether a row above the data is a title or a header, rather than a damaged record. */
    static boolean isHeading(Row row, int dataColumns) {
        long times = IntStream.range(0, row.size()).filter(row::isTime).count();
        boolean event = row.has(1, "CONN") && (row.has(4, "up") || row.has(4, "down"));
        boolean sentence = row.size() == 1 || !row.isTime(0);
        return !event
                && sentence
                && (row.size() == dataColumns ? times == 0 : 2 * times < row.size() || row.size() < 3);
    }

    /** Puts a row's fields into the order of another header that has the same names. */
    UnaryOperator<Row> columnsAs(List<String> other) {
        if (other.isEmpty() || header.equals(other) || !header.containsAll(other)) {
            return UnaryOperator.identity();
        }
        List<Integer> order = other.stream().map(header::indexOf).toList();
        return row ->
                new Row(row.file(), row.line(), order.stream().map(row::get).toList());
    }

    List<Row> all() {
        return Stream.concat(titles.stream(), data.stream()).toList();
    }
}
