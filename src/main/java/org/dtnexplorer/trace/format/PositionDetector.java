package org.dtnexplorer.trace.format;

import static org.dtnexplorer.trace.format.Role.DATE;
import static org.dtnexplorer.trace.format.Role.LAT;
import static org.dtnexplorer.trace.format.Role.LAT_LON;
import static org.dtnexplorer.trace.format.Role.LON;
import static org.dtnexplorer.trace.format.Role.LON_LAT;
import static org.dtnexplorer.trace.format.Role.NODE;
import static org.dtnexplorer.trace.format.Role.SKIP;
import static org.dtnexplorer.trace.format.Role.TIME;
import static org.dtnexplorer.trace.format.Role.X;
import static org.dtnexplorer.trace.format.Role.Y;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.dtnexplorer.io.InputException;

/** Detects a table of positions and the roles of its columns, from their names or else their values. */
final class PositionDetector {
    private static final String OPTION_HINT = "trace.columns or --columns ";
    private static final int MAX_COLUMNS = 100;
    private static final Pattern FRACTION = Pattern.compile("[+-]?\\d+[.,]\\d+");
    private static final Pattern DEGREES = Pattern.compile("[+-]?\\d{1,3}[.,]\\d{4,}");
    private static final Pattern UNIX_TIME = Pattern.compile("([3-9]\\d{8}|[12]\\d{9})(\\d{3}){0,3}([.,]\\d+)?");
    private static final Pattern T_DRIVE_TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d");

    private final FileHead head;
    private final List<Row> rows;
    private final List<Role> roles;

    private PositionDetector(FileHead head) {
        this.head = head;
        rows = head.data().stream().map(PositionTableReader::withWholePoints).toList();
        int usual = rows.stream().mapToInt(Row::size).sorted().toArray()[rows.size() / 2];
        roles = new ArrayList<>(
                Collections.nCopies(Math.max(usual, namesOf(head).size()), SKIP));
    }

    /** Empty if the file is no table of positions. */
    static Optional<TraceLayout> detect(FileHead head) {
        if (isGeoLife(head)) {
            return Optional.of(
                    TraceLayout.sure(TraceFormat.POSITIONS, List.of(LAT, LON, SKIP, SKIP, SKIP, DATE, TIME)));
        }
        if (head.data().isEmpty() || head.data().get(0).size() > MAX_COLUMNS) {
            return Optional.empty();
        }
        return new PositionDetector(head)
                .byNames(namesOf(head))
                .or(() -> new PositionDetector(head).byValues())
                .or(() -> new PositionDetector(head).bySteps());
    }

    /** The layout where the user has said that these are positions, with or without their columns. */
    static TraceLayout forOptions(FileHead head, List<Role> columns) {
        if (columns.isEmpty()) {
            return detect(head)
                    .filter(layout -> Role.validate(layout.columns()).isEmpty())
                    .orElse(TraceLayout.likely(TraceFormat.POSITIONS, NODE, TIME, X, Y));
        }
        if (!Role.arePositions(columns)) {
            throw InputException.inFile(
                            head.file(), "positions need other columns, as in " + OPTION_HINT + "node,time,x,y")
                    .asAmbiguous();
        }
        return TraceLayout.sure(TraceFormat.POSITIONS, columns);
    }

    static boolean isGeoLife(FileHead head) {
        return head.all().stream().limit(1).anyMatch(PositionTableReader::startsGeoLifeHeading);
    }

    /** The columns' names: a row or a comment above the data that names coordinates; else the header. */
    static List<String> namesOf(FileHead head) {
        Stream<List<String>> commented = head.comments().stream()
                .map(line -> line.replaceFirst("^[#%/\\s]+", ""))
                .map(line -> head.separator() == Separator.SPACES
                        ? List.of(line.split("[\\s,]+", -1))
                        : List.of(line.split("\\s*\\" + head.separator().character + "\\s*", -1)));
        return Stream.concat(commented, head.titles().stream().map(Row::fields))
                .map(names -> withDateAndTimeJoined(names, head))
                .filter(names -> head.data().stream().anyMatch(row -> row.size() == names.size())
                        && hasPlace(
                                names.stream().map(PositionNames::coordinateOf).toList()))
                .reduce((earlier, later) -> later)
                .orElse(head.header());
    }

    /** Where spaces part the fields, a date and its time of day are one field under two names. */
    private static List<String> withDateAndTimeJoined(List<String> names, FileHead head) {
        List<String> joined = new ArrayList<>(names);
        if (head.separator() == Separator.SPACES && head.data().stream().allMatch(row -> row.size() < names.size())) {
            IntStream.range(1, names.size())
                    .filter(at -> PositionNames.isTime(names.get(at - 1)) && PositionNames.isTime(names.get(at)))
                    .findFirst()
                    .ifPresent(joined::remove);
        }
        return joined;
    }

    private static boolean hasPlace(List<Role> roles) {
        return roles.containsAll(List.of(LAT, LON)) || roles.containsAll(List.of(X, Y));
    }

    private Optional<TraceLayout> byNames(List<String> names) {
        List<Role> named = names.stream().map(PositionNames::coordinateOf).toList();
        OptionalInt point = free(this::isPoint).findFirst();
        if (names.isEmpty() || !(hasPlace(named) || point.isPresent()) || namesContacts(names)) {
            return Optional.empty();
        }
        if (hasPlace(named)) {
            (named.containsAll(List.of(LAT, LON)) ? Stream.of(LAT, LON, Role.Z) : Stream.of(X, Y, Role.Z))
                    .filter(named::contains)
                    .forEach(role -> roles.set(named.indexOf(role), role));
        } else {
            roles.set(point.getAsInt(), LON_LAT);
        }
        if (!findTime(at -> at < names.size() && PositionNames.isTime(names.get(at)) && most(row -> row.isTime(at)))
                && !findTime(this::isClock)) {
            return Optional.of(doubtful("these are positions, but no column is named as their time; say what each"
                    + " holds, as in " + OPTION_HINT + "node,time,x,y"));
        }
        int[] nodes = PositionNames.nodeColumns(names)
                .filter(at -> roles.get(at) == SKIP)
                .toArray();
        OptionalInt node = IntStream.concat(IntStream.of(nodes).filter(this::repeats), IntStream.of(nodes))
                .findFirst();
        if (node.isEmpty() && roles.contains(X) && shareIds(roles.indexOf(X), roles.indexOf(Y))) {
            // An edge list may call its two nodes x and y.
            return Optional.empty();
        }
        IntStream unknown = free(
                at -> isId(at) && !(at < names.size() && PositionNames.isMeasure(names.get(at))) && partsTracks(at));
        (node.isPresent() ? node : unknown.findFirst()).ifPresent(at -> roles.set(at, NODE));
        if (!hasPlace(named)) {
            return Optional.of(withAssumedOrder());
        }
        boolean sure =
                node.isPresent() ? IntStream.of(nodes).filter(this::repeats).count() < 2 : !roles.contains(NODE);
        return Optional.of(
                sure
                        ? TraceLayout.sure(TraceFormat.POSITIONS, List.copyOf(roles))
                        : TraceLayout.likely(TraceFormat.POSITIONS, roles.toArray(Role[]::new)));
    }

    /** A table of contacts may also say where each took place. */
    private boolean namesContacts(List<String> names) {
        List<Role> contact = ColumnNames.rolesOf(names, rows);
        if (Role.validate(contact).isPresent()) {
            return false;
        }
        // A single letter may mean something else here, such as v for speed.
        boolean plain = Stream.of(Role.A, Role.B).allMatch(end -> {
            String name = names.get(contact.indexOf(end));
            return name.length() > 1 && ColumnNames.roleOf(name) == end;
        });
        String second = names.get(contact.indexOf(Role.B));
        return plain
                || contact.contains(Role.START)
                || (ColumnNames.roleOf(second) == Role.B && shareIds(contact.indexOf(Role.A), contact.indexOf(Role.B)));
    }

    /** A date or a Unix time, with a point or with two columns of fractions side by side. */
    private Optional<TraceLayout> byValues() {
        boolean namedContacts =
                Role.validate(ColumnNames.rolesOf(head.header(), rows)).isEmpty();
        if (namedContacts || free(this::isClock).count() > 1 || !findTime(this::isClock)) {
            return Optional.empty();
        }
        OptionalInt point = free(this::isPoint).findFirst();
        OptionalInt degrees = free(this::startsDegrees).findFirst();
        OptionalInt pair = degrees.isPresent()
                ? degrees
                : free(at -> isFraction(at) && isFraction(at + 1)).findFirst();
        if (point.isPresent()) {
            roles.set(point.getAsInt(), LAT_LON);
        } else if (pair.isPresent()) {
            boolean tDrive = roles.equals(List.of(SKIP, TIME, SKIP, SKIP))
                    && most(row -> T_DRIVE_TIME.matcher(row.get(1)).matches());
            roles.set(pair.getAsInt(), degrees.isEmpty() ? X : tDrive ? LON : LAT);
            roles.set(pair.getAsInt() + 1, degrees.isEmpty() ? Y : tDrive ? LAT : LON);
        } else {
            return Optional.empty();
        }
        int[] ids = free(this::isId).toArray();
        if (ids.length > 1 && ids[1] == ids[0] + 1 && ids[1] <= 2 && (roles.contains(X) || shareIds(ids[0], ids[1]))) {
            return Optional.empty();
        }
        // In Cabspotting, the 0 or 1 between the place and the time says whether the cab is occupied.
        boolean cab = roles.equals(List.of(LAT, LON, SKIP, TIME)) && most(row -> row.has(2, "0") || row.has(2, "1"));
        int place = point.orElseGet(pair::getAsInt);
        IntStream.concat(
                        IntStream.of(ids)
                                .filter(at -> repeats(at) && (at < place || distinct(at) == 1 || partsTracks(at))),
                        IntStream.of(ids).filter(at -> at == 0))
                .filter(at -> !cab)
                .findFirst()
                .ifPresent(at -> roles.set(at, NODE));
        return Optional.of(roles.contains(X) ? unnamedCoordinates() : withAssumedOrder());
    }

    /** Bare numbers, in which each node has one row at each step of time, or stays within a few degrees. */
    private Optional<TraceLayout> bySteps() {
        if (roles.size() < 4
                || roles.size() > 5
                || Role.validate(ColumnNames.rolesOf(head.header(), rows)).isEmpty()
                || !most(row -> row.isNumber(2) && row.isNumber(3))) {
            return Optional.empty();
        }
        boolean degrees = startsDegrees(2)
                && rows.size() > 3
                && Math.abs(values(2).getAverage() - values(3).getAverage()) > span(2) + span(3)
                && span(2) + span(3) < 1;
        return IntStream.of(0, 1)
                .filter(node -> isId(node) && most(row -> row.isTime(1 - node)))
                .filter(node -> hasSteps(node, 1 - node) || (degrees && distinct(node) < distinct(1 - node)))
                .boxed()
                .min((one, other) -> Long.compare(distinct(one), distinct(other)))
                .map(node -> {
                    roles.set(node, NODE);
                    roles.set(1 - node, TIME);
                    roles.set(2, degrees ? LAT : X);
                    roles.set(3, degrees ? LON : Y);
                    return degrees ? withAssumedOrder() : unnamedCoordinates();
                });
    }

    private boolean hasSteps(int node, int time) {
        Map<String, Double> last = new HashMap<>();
        Map<Long, Integer> steps = new HashMap<>();
        for (Row row : rows) {
            Double before = last.put(row.get(node), value(row, time));
            if (before != null) {
                steps.merge(Math.round(1000 * (value(row, time) - before)), 1, Integer::sum);
            }
        }
        steps.remove(0L);
        int regular = steps.values().stream().reduce(0, Math::max);
        // Sorted contacts also count up, but through the nodes' ids, and they end after they start.
        boolean contacts = most(row -> value(row, 3) >= value(row, 2) && value(row, 2) >= 0)
                && (steps.containsKey(1000L) || steps.containsKey(-1000L) || shareIds(node, time));
        return rows.size() >= 3 * last.size()
                && regular >= Math.max(4, 0.95 * (rows.size() - last.size()))
                && !contacts
                && !(isId(2) && shareIds(node, 2));
    }

    /** Marks the time, and the date if that has a column of its own. */
    private boolean findTime(IntPredicate candidate) {
        OptionalInt date =
                free(at -> most(row -> DateParser.isDateOnly(row.get(at)))).findFirst();
        OptionalInt ofDay =
                free(at -> most(row -> DateParser.isTimeOfDay(row.get(at)))).findFirst();
        if (date.isPresent() && ofDay.isPresent()) {
            roles.set(date.getAsInt(), DATE);
            roles.set(ofDay.getAsInt(), TIME);
        } else {
            // Of several, such as a day and a time stamp, the finest.
            free(candidate)
                    .reduce((best, next) -> distinct(next) > distinct(best) ? next : best)
                    .ifPresent(at -> roles.set(at, TIME));
        }
        return roles.contains(TIME);
    }

    /** Swaps latitude and longitude if the latitudes cannot be any, and says which order was taken. */
    private TraceLayout withAssumedOrder() {
        int point = Math.max(roles.indexOf(LAT_LON), roles.indexOf(LON_LAT));
        boolean impossible = 2
                        * count(row -> Math.abs(
                                        point < 0
                                                ? value(row, roles.indexOf(LAT))
                                                : toDouble(PositionTableReader.partOfPoint(
                                                        row.get(point), roles.contains(LAT_LON) ? 1 : 2)))
                                > 90)
                > rows.size();
        List<Role> taken = impossible ? swapped(roles) : List.copyOf(roles);
        boolean latitudeFirst = taken.contains(LAT_LON) || taken.indexOf(LAT) < taken.indexOf(LON);
        return new TraceLayout(
                TraceFormat.POSITIONS,
                taken,
                TraceLayout.Confidence.LIKELY,
                "The columns were read as " + Role.format(taken) + ", with the "
                        + (latitudeFirst ? "latitude before the longitude" : "longitude before the latitude")
                        + ". For the other order, give " + OPTION_HINT + Role.format(swapped(taken)) + ".");
    }

    private static List<Role> swapped(List<Role> roles) {
        Map<Role, Role> other = Map.of(LAT, LON, LON, LAT, LAT_LON, LON_LAT, LON_LAT, LAT_LON);
        return roles.stream().map(role -> other.getOrDefault(role, role)).toList();
    }

    private TraceLayout unnamedCoordinates() {
        return doubtful("the rows look like positions, not contacts; say what each column holds, with " + OPTION_HINT
                + Role.format(roles) + " for metres, lat and lon in place of x and y for degrees,"
                + " or as in a,b,start,end for contacts");
    }

    private TraceLayout doubtful(String why) {
        return TraceLayout.sure(TraceFormat.POSITIONS, List.copyOf(roles)).asDoubtful(why);
    }

    /** The columns without a role so far that pass the test. */
    private IntStream free(IntPredicate test) {
        return IntStream.range(0, Math.min(MAX_COLUMNS, roles.size()))
                .filter(at -> roles.get(at) == SKIP)
                .filter(test);
    }

    private boolean isClock(int column) {
        return most(row -> UNIX_TIME.matcher(row.get(column)).matches() || DateParser.isDate(row.get(column)));
    }

    private boolean isPoint(int column) {
        return most(row -> !PositionTableReader.partOfPoint(row.get(column), 1).isEmpty());
    }

    private boolean isFraction(int column) {
        return column < roles.size()
                && roles.get(column) == SKIP
                && 2 * count(row -> FRACTION.matcher(row.get(column)).matches()) > rows.size()
                && count(row -> value(row, column) % 1 != 0) > 0;
    }

    private boolean startsDegrees(int column) {
        return isFraction(column)
                && isFraction(column + 1)
                && count(row -> DEGREES.matcher(row.get(column)).matches()
                                || DEGREES.matcher(row.get(column + 1)).matches())
                        > 0
                && most(row -> Math.max(Math.abs(value(row, column)), Math.abs(value(row, column + 1))) <= 180
                        && Math.min(Math.abs(value(row, column)), Math.abs(value(row, column + 1))) <= 90);
    }

    private boolean isId(int column) {
        return most(row -> !row.get(column).isEmpty() && !(Math.abs(value(row, column) % 1) > 0));
    }

    private boolean repeats(int column) {
        return distinct(column) < rows.size();
    }

    /** Whether a column tells nodes apart: the times are not those of one track, or it makes the way much shorter. */
    private boolean partsTracks(int column) {
        List<Row> own =
                rows.stream().filter(row -> row.file().equals(head.file())).toList();
        List<String> times =
                own.stream().map(row -> row.get(roles.indexOf(TIME))).toList();
        boolean sharedTimes = times.stream().distinct().count() < 0.7 * times.size();
        return 2 * distinct(column) <= rows.size()
                && (sharedTimes || wayLength(own, row -> row.get(column)) < 0.8 * wayLength(own, row -> ""));
    }

    /** Roughly how far the nodes go in all, in the file's units. */
    private double wayLength(List<Row> fixes, Function<Row, String> nodeOf) {
        int first = Math.max(roles.indexOf(X), roles.indexOf(LON));
        int second = Math.max(roles.indexOf(Y), roles.indexOf(LAT));
        Map<String, Row> last = new HashMap<>();
        double length = 0;
        for (Row row : first < 0 ? List.<Row>of() : fixes) {
            Row before = Objects.requireNonNullElse(last.put(nodeOf.apply(row), row), row);
            length += Math.hypot(value(row, first) - value(before, first), value(row, second) - value(before, second));
        }
        return length;
    }

    private boolean shareIds(int one, int other) {
        Set<String> ones = rows.stream().map(row -> row.get(one)).collect(Collectors.toSet());
        return most(row -> !FRACTION.matcher(row.get(other)).matches())
                && distinct(other) > 1
                && 2 * count(row -> ones.contains(row.get(other))) >= rows.size();
    }

    private long distinct(int column) {
        return rows.stream().map(row -> row.get(column)).distinct().count();
    }

    private DoubleSummaryStatistics values(int column) {
        return rows.stream().mapToDouble(row -> value(row, column)).summaryStatistics();
    }

    private double span(int column) {
        return values(column).getMax() - values(column).getMin();
    }

    private long count(Predicate<Row> test) {
        return rows.stream().filter(test).count();
    }

    private boolean most(Predicate<Row> test) {
        return count(test) >= 0.75 * rows.size();
    }

    private static double value(Row row, int column) {
        return toDouble(row.get(column));
    }

    private static double toDouble(String text) {
        return NumberParser.isNumber(text) ? NumberUtils.toDouble(text.replace(',', '.'), Double.NaN) : Double.NaN;
    }
}
