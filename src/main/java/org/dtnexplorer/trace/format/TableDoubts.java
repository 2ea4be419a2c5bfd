package org.dtnexplorer.trace.format;

import static org.dtnexplorer.trace.format.ColumnValues.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks on a table's first rows that columns which were guessed from their values make sense as contacts. */
final class TableDoubts {
    private static final String OBEY =
            ". If the rows are contacts, say what each column holds with trace.columns or --columns";
    private static final Pattern NO_TIME = Pattern.compile(
            "w|(?:weight|dist|count|cost|value|rating|score|rssi|size|freq|strength|capacity|prob).*|age|lat|lon|lng|latitude|longitude|[xyz]");
    private static final Pattern SEX = Pattern.compile("(?i)[fmw]|(fe)?male|unknown|n/?a");
    private static final int MIN_MATRIX = 4;
    private static final int MIN_COUNTED = 6;
    private static final int MANY_ROWS = 20;
    private static final int FEW_VALUES = 10;
    private static final int MAX_UNEXPLAINED = 4;
    private static final int MAX_TRACK_COLUMNS = 8;

    private final FileHead head;
    private final ColumnValues values;
    private final List<Row> rows;
    private final List<Role> roles;
    private final int a;
    private final int b;
    private final int time;

    private TableDoubts(FileHead head, ColumnValues values, List<Role> roles) {
        this.head = head;
        this.values = values;
        this.roles = roles;
        rows = values.rows;
        a = roles.indexOf(Role.A);
        b = roles.indexOf(Role.B);
        time = roles.indexOf(roles.contains(Role.TIME) ? Role.TIME : Role.START);
    }

    /** The layout, made doubtful if another reading is more likely, or with a remark if one is possible. */
    static TraceLayout check(FileHead head, ColumnValues values, TraceLayout layout) {
        TableDoubts doubts = new TableDoubts(head, values, layout.columns());
        Optional<String> otherTable =
                doubts.matrix().or(doubts::positions).or(doubts::tracks).or(doubts::nodeList);
        if (otherTable.isPresent()) {
            return layout.asDoubtful(otherTable.get() + OBEY);
        }
        if (layout.confidence() == TraceLayout.Confidence.DOUBTFUL) {
            return layout;
        }
        return doubts.timesAsIds()
                .or(doubts::weights)
                .or(doubts::tooWide)
                .map(why -> why + OBEY)
                .or(doubts::rowNumbers)
                .map(layout::asDoubtful)
                .orElseGet(() -> layout.confidence() == TraceLayout.Confidence.LIKELY
                        ? new TraceLayout(
                                layout.format(),
                                layout.columns(),
                                layout.confidence(),
                                layout.remark() + doubts.otherReadings())
                        : layout);
    }

    /** A square of numbers with a constant diagonal, perhaps with a row and a column of labels. */
    private Optional<String> matrix() {
        int size = values.count();
        for (int top = 0; top <= 1; top++) {
            for (int left = 0; left <= 1; left++) {
                List<Row> square = rows.subList(top, rows.size());
                int offset = left;
                if (square.size() == size - left
                        && square.size() >= MIN_MATRIX
                        && IntStream.range(0, square.size())
                                .allMatch(at -> square.get(at)
                                        .get(at + offset)
                                        .equals(square.get(0).get(offset)))) {
                    return Optional.of("this looks like a matrix of all pairs, which has no times");
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> positions() {
        return IntStream.of(a, b)
                .filter(at -> values.share(row -> row.isNumber(at) && value(row, at) % 1 != 0) > 0.5
                        && (values.share(row -> row.get(at).matches(".*[.,]\\d{4}.*")) > 0.5
                                || (rows.size() >= FEW_VALUES && values.distinct(at) > 0.8 * rows.size())))
                .mapToObj(
                        at -> "column " + (at + 1) + " holds fractions such as "
                                + rows.get(0).get(at)
                                + ", which look like degrees, metres or times, and not like nodes. A table of positions needs a header, such as time,node,x,y or time,node,latitude,longitude")
                .findFirst();
    }

    /** Positions in whole numbers: from one row of a node to its next, two columns go up and down in small steps. */
    private Optional<String> tracks() {
        if (rows.size() < MANY_ROWS || values.count() > MAX_TRACK_COLUMNS) {
            return Optional.empty();
        }
        for (int node = 0; node <= 1; node++) {
            for (int x = node + 1; x + 1 < values.count() && values.shareFoundIn(1 - node, node) < 0.5; x++) {
                if (values.wanders(x, node) && values.wanders(x + 1, node)) {
                    return Optional.of("columns " + (x + 1) + " and " + (x + 2)
                            + " look like the x and y of the node in" + " column " + (node + 1)
                            + ". A table of positions needs a header, such as time,node,x,y");
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> nodeList() {
        return rows.size() >= MIN_MATRIX
                        && values.distinct(0) == rows.size()
                        && !values.isUnix(0)
                        && IntStream.of(a, b)
                                .anyMatch(at -> values.distinct(at) > 1
                                        && values.share(row ->
                                                        SEX.matcher(row.get(at)).matches())
                                                == 1)
                ? Optional.of("this looks like a list of nodes with their class and sex, which trace.communities takes")
                : Optional.empty();
    }

    private Optional<String> timesAsIds() {
        return IntStream.of(a, b)
                .filter(at -> values.isUnix(at)
                        && values.isUnix(time)
                        && values.share(row -> Math.abs(value(row, at) / value(row, time) - 1) < 0.01) > 0.9)
                .mapToObj(at -> "column " + (at + 1) + " looks like a time, so a row names only one node")
                .findFirst();
    }

    private Optional<String> weights() {
        String name = time < head.header().size() ? head.header().get(time) : "";
        if (NO_TIME.matcher(ColumnNames.normalize(name)).matches()) {
            return Optional.of("column " + (time + 1) + " is named \"" + name + "\", which is no time");
        }
        boolean declared = time == 2
                && values.count() == 3
                && !values.isUnix(time)
                && head.comments().stream()
                        .anyMatch(
                                line -> line.matches("%\\s*(a?sym|bip)\\s+(multi)?(pos)?weighted.*|%%MatrixMarket.*"));
        return declared || (mayBeWeights() && values.distinct(time) <= FEW_VALUES)
                ? Optional.of("column " + (time + 1) + " looks like the weight of a pair, so the rows have no times")
                : Optional.empty();
    }

    /** A graph without times lists each pair once, and is not sorted by weight. */
    private boolean mayBeWeights() {
        return roles.contains(Role.TIME)
                && rows.size() >= MANY_ROWS
                && !values.isUnix(time)
                && !values.isSorted(time)
                && rows.stream()
                                .map(row -> List.of(row.get(a), row.get(b)))
                                .distinct()
                                .count()
                        == rows.size();
    }

    private Optional<String> tooWide() {
        return unexplained().size() > MAX_UNEXPLAINED && !values.isUnix(time)
                ? Optional.of("nothing says what the " + values.count() + " columns hold")
                : Optional.empty();
    }

    /** In a chain or a star, column 1 may count too, but column 2 then counts as well or stays the same. */
    private Optional<String> rowNumbers() {
        boolean counts = a == 0
                && rows.size() >= MIN_COUNTED
                && values.shareCounting(a) == 1
                && values.shareCounting(b) < 0.5
                && values.distinct(b) > 1;
        String other = values.count() == 3 ? "time,a,b" : values.count() == 4 ? "skip,a,b,time" : "skip,a,b,start,end";
        return counts
                ? Optional.of(
                        "column 1 counts the rows, so it may be no node; say which with trace.columns or --columns "
                                + other
                                + " or "
                                + Role.format(roles))
                : Optional.empty();
    }

    private List<Integer> unexplained() {
        return IntStream.range(0, values.count())
                .filter(at -> at >= roles.size() || roles.get(at) == Role.SKIP)
                .boxed()
                .toList();
    }

    private String otherReadings() {
        List<String> remarks = new ArrayList<>();
        List<Integer> leftOut =
                unexplained().stream().filter(at -> values.distinct(at) > 1).toList();
        if (!leftOut.isEmpty()) {
            remarks.add(" Columns of unknown meaning were left out: "
                    + leftOut.stream().map(at -> String.valueOf(at + 1)).collect(Collectors.joining(", ")) + ".");
        }
        if (mayBeWeights()) {
            remarks.add(" No pair comes twice, so column " + (time + 1) + " may be a weight, and no time.");
        }
        int end = roles.indexOf(Role.END);
        if (end >= 0 && values.share(row -> value(row, end) < value(row, time)) > 0) {
            remarks.add(" Some rows end before they start, so column " + (end + 1)
                    + " may be a duration; if so, write duration for end.");
        }
        return String.join("", remarks);
    }
}
