package org.dtnexplorer.trace.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.units.Times;

/** Guesses the role and the time unit of a column from its name in the header. */
final class ColumnNames {
    /** Names of a time that counts the steps of a simulation or the pictures of a film. */
    static final Pattern STEP = Pattern.compile("(?:time|sim)?(?:step|tick|frame|slot)s?(?:id|no|nr|number|index)?");

    private static final String NODE_WORD =
            "(?:node|id|host|device|user|person|peer|tag|agent|mac|vehicle|individual|participant|animal|badge|station|vertex|n|p)(?:id|name|no)?";
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?:[ _.(\\[-]+(?:in )?|(?-i:(?<=[a-z])(?=[A-Z])))(ns|us|µs|ms|s|secs?|seconds|millis|(?:milli|micro|nano)seconds|mins?|minutes|h|hours|days)[)\\]]?$");
    private static final Map<Role, Pattern> NAMES = new EnumMap<>(Map.of(
            Role.A,
                    Pattern.compile(
                            "[aiu]|(?:from|source|src|sender|origin|observer|ego|tx|first|transmitter|caller|actor)(?:"
                                    + NODE_WORD + ")?|" + NODE_WORD + "(?:1|a|i|from|source|src)(?:id)?"),
            Role.B,
                    Pattern.compile(
                            "[bjv]|(?:to|target|tgt|dest|dst|destination|receiver|recipient|seen|observed|alter|rx|second|other|peer|neighbou?r|partner|callee)(?:"
                                    + NODE_WORD + ")?|remote" + NODE_WORD + "(?:ifknown)?|" + NODE_WORD
                                    + "(?:2|b|j|to|target|dest|dst)(?:id)?"),
            Role.START,
                    Pattern.compile(
                            ".*(?:start|begin|onset).*|(?:t|time)?(?:up|on)(?:time)?|t0|firstseen|since|timefrom|fromtime"),
            Role.END,
                    Pattern.compile(
                            "(?:.*[^s])?(?:end|stop|finish|terminus|until).*|(?:t|time)?(?:down|off)(?:time)?|lastseen|timeto|totime"),
            Role.DURATION, Pattern.compile(".*(?:duration|length).*|dur|len|seconds|secs"),
            Role.TIME, Pattern.compile("t|ts|when|day|epoch|.*(?:time|date).*"),
            Role.CLASS_A, Pattern.compile("ci|(?:class|group|community|department)(?:1|a|i)"),
            Role.CLASS_B, Pattern.compile("cj|(?:class|group|community|department)(?:2|b|j)")));

    private ColumnNames() {}

    /** The role that a name alone suggests. */
    static Role roleOf(String name) {
        String normalized = normalize(name);
        return Stream.of(Role.CLASS_A, Role.CLASS_B, Role.A, Role.B, Role.DURATION, Role.START, Role.END, Role.TIME)
                .filter(role -> Objects.requireNonNull(NAMES.get(role))
                        .matcher(normalized)
                        .matches())
                .findFirst()
                .orElse(Role.SKIP);
    }

    static String normalize(String name) {
        return UNIT.matcher(StringUtils.left(name, 100))
                .replaceFirst("")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** The unit in microseconds, if the name ends in one, as {@code start_ms} and {@code Duration (min)} do. */
    static Optional<BigDecimal> unitOf(String name) {
        return Optional.of(UNIT.matcher(StringUtils.left(name, 100)))
                .filter(Matcher::find)
                .map(unit -> TimestampParser.parseUnit(
                        unit.group(1).toLowerCase(Locale.ROOT).replaceFirst("^(sec|min|milli)s$", "$1")));
    }

    /** A note for the user if the table's times count steps, whose length only the user knows. */
    static Optional<String> noteOnSteps(List<String> names, TraceLayout layout, ReadOptions options) {
        return layout.timeColumns()
                .intStream()
                .filter(at -> at < names.size() && options.timeUnit() == null)
                .mapToObj(names::get)
                .filter(name ->
                        STEP.matcher(normalize(name)).matches() && unitOf(name).isEmpty())
                .map(name -> "The column \"" + name + "\" counts steps, and each was taken to last 1s. Give the true"
                        + " length with trace.timeUnit or --time-unit.")
                .findFirst();
    }

    /** The role of each column, by its name and by what the first rows hold. */
    static List<Role> rolesOf(List<String> names, List<Row> data) {
        List<Row> rows = Totals.without(data);
        List<Role> roles =
                new ArrayList<>(names.stream().map(ColumnNames::roleOf).toList());
        boolean isSightings = Collections.disjoint(roles, List.of(Role.END, Role.DURATION));
        for (int at = 0; at < roles.size(); at++) {
            int column = at;
            String normalized = normalize(names.get(at));
            Role named = roles.get(at);
            boolean ofTime = List.of(Role.START, Role.END, Role.TIME).contains(named);
            if (rows.stream().allMatch(row -> row.has(column, "up") || row.has(column, "down"))
                    || (isSightings && LinkStates.fill(rows, column, normalized))) {
                roles.set(at, Role.STATE);
            } else if (ofTime
                    && normalized.matches(".*(node|station|host|point)\\d?")
                    && rows.stream().noneMatch(row -> DateParser.isDate(row.get(column)))) {
                roles.set(at, named == Role.END && !normalized.matches(".*1") ? Role.B : Role.A);
            } else if (named == Role.TIME
                    && rows.stream()
                            .allMatch(row -> DateParser.isDateOnly(row.get(column))
                                    && row.fields().stream().anyMatch(DateParser::isTimeOfDay))) {
                roles.set(at, Role.DATE);
            } else if (normalized.matches("from|to")
                    && Collections.frequency(roles, Role.A) + Collections.frequency(roles, Role.B) > 2
                    && !roles.contains(normalized.equals("from") ? Role.START : Role.END)) {
                roles.set(at, normalized.equals("from") ? Role.START : Role.END);
            }
        }
        for (Role end : List.of(Role.A, Role.B)) {
            IntStream.range(0, roles.size())
                    .filter(at -> !roles.contains(end)
                            && roles.get(at) == Role.SKIP
                            && normalize(names.get(at)).matches(NODE_WORD))
                    .findFirst()
                    .ifPresent(at -> roles.set(at, end));
        }
        skipRepeatedTimes(roles, names, rows);
        if (!roles.contains(Role.START) && (roles.contains(Role.END) || roles.contains(Role.DURATION))) {
            Collections.replaceAll(roles, Role.TIME, Role.START);
        } else if (roles.contains(Role.START)
                && !roles.contains(Role.END)
                && !roles.contains(Role.DURATION)
                && !roles.contains(Role.TIME)
                && roles.contains(Role.STATE)) {
            Collections.replaceAll(roles, Role.START, Role.TIME);
        }
        if (roles.contains(Role.END)) {
            roles.replaceAll(role -> role == Role.DURATION || role == Role.TIME ? Role.SKIP : role);
        }
        return List.copyOf(roles);
    }

    /** Beside seconds that run on over the days, a date or the number of a day adds nothing. */
    private static void skipRepeatedTimes(List<Role> roles, List<String> names, List<Row> rows) {
        List<Integer> times = IntStream.range(0, roles.size())
                .filter(at -> roles.get(at) == Role.TIME || roles.get(at) == Role.DATE)
                .boxed()
                .toList();
        List<Integer> numbers = times.stream()
                .filter(at -> !normalize(names.get(at)).equals("day")
                        && 2 * rows.stream().filter(row -> row.isNumber(at)).count() > rows.size())
                .toList();
        if (times.size() < 2 || numbers.size() != 1) {
            return;
        }
        int seconds = numbers.get(0);
        List<Integer> others = times.stream().filter(at -> at != seconds).toList();
        ColumnValues numbered = new ColumnValues(
                rows.stream().filter(row -> row.isNumber(seconds)).toList());
        boolean runsOn = normalize(names.get(seconds)).equals("contacttime")
                || (rows.stream().anyMatch(row -> ColumnValues.value(row, seconds) * Times.SECOND > Times.DAY)
                        && (numbered.isSorted(seconds) || numbered.isUnix(seconds)));
        if (runsOn) {
            others.forEach(at -> roles.set(at, Role.SKIP));
        }
    }
}
