package org.dtnexplorer.trace.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The usual names of the columns in a table of positions. */
final class PositionNames {
    static final int MAX_COLUMNS = 100;

    private static final String PREFIX =
            "(?:gps|pos|position|loc|location|coord|coordinate|geo|decimal|node|vehicle|local|utm|center|centre)?";
    private static final String SUFFIX = "(?:pos|position|loc|coord|coordinate|utm|center|centre)?";
    private static final String DEGREES = "(?:deg|degrees?|dd|wgs84|e7|[ne])?";
    private static final Pattern LENGTH_UNIT = Pattern.compile("(?:in)?(mm|cm|km|ft|feet|m|met(?:er|re)s?)$");
    private static final Map<String, Double> METRES =
            Map.of("mm", 0.001, "cm", 0.01, "km", 1000.0, "ft", 0.3048, "feet", 0.3048);
    private static final Map<Role, Pattern> COORDINATES = Map.of(
            Role.LAT, Pattern.compile(PREFIX + "(?:lat|latt?itud(?:e|ine)?|breitengrad)" + DEGREES),
            Role.LON, Pattern.compile(PREFIX + "(?:lon|lng|long|longt?itud(?:e|ine)?|l(?:ä|ae)ngengrad)" + DEGREES),
            Role.X, Pattern.compile(PREFIX + "(?:p?x|east|easting)" + SUFFIX),
            Role.Y, Pattern.compile(PREFIX + "(?:p?y|north|northing)" + SUFFIX),
            Role.Z, Pattern.compile(PREFIX + "(?:p?z|alt|altitude|height|ele|elevation)" + SUFFIX));

    /** The likeliest first: a trip is only a part of a vehicle's movement. */
    private static final List<Pattern> NODES = List.of(
            Pattern.compile("(?:node|host|device|user|person|agent|veh|vehicle|taxi|cab|car|bus|driver|ship|vessel|uav"
                    + "|drone|robot|player|animal|individual|participant|subject|object|entity|ped|pedestrian|tracker|unit)"
                    + "(?:id|name|no|nr|number|localidentifier)?|mmsi|icao24|uid"),
            Pattern.compile("id|trackid|identifier|name|n|i|tag|mac|imei|plate|callsign"),
            Pattern.compile(".*(?:id|name|identifier)|track|trip|trajectory|label"));

    /** The likeliest first: a longer name may be that of a duration, and steps have no unit. */
    private static final List<Pattern> TIMES = List.of(
            Pattern.compile("(?:sim|simulation|gps|utc|unix|global|local)?"
                    + "(?:t|ts|time|timestamp|datetime|when|epoch|unix|utc)(?:s|ms|sec|utc)?"),
            Pattern.compile("(?!timesteps?$).*(?:time|date).*|.*edat|secs?|seconds?"),
            ColumnNames.STEP);

    /** A server's times say when a fix was uploaded, and not when it was taken. */
    private static final Pattern UPLOAD = Pattern.compile(".*(?:server|creat|receiv|upload|updat|insert|modif|sync).*");

    private static final Pattern PART_OF_TIME = Pattern.compile("date|day|hours?|min|minutes?");

    private static final Pattern MEASURE = Pattern.compile(
            "v[xyz]?|.*(?:speed|velocity|heading|course|bearing|angle|direction|accuracy|dop|sat|occup|status|battery).*");

    private PositionNames() {}

    private static String normalize(String name) {
        return StringUtils.left(name, 100).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** The coordinate that a name stands for, or {@code SKIP}. */
    static Role coordinateOf(String name) {
        String bare = LENGTH_UNIT.matcher(normalize(name)).replaceFirst("");
        return COORDINATES.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(bare).matches()
                        || entry.getValue().matcher(normalize(name)).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Role.SKIP);
    }

    /** The metres in the unit that a name ends in, as {@code x (km)} does; else 1. */
    static double metresOf(String name) {
        Matcher unit = LENGTH_UNIT.matcher(normalize(name));
        return unit.find() ? METRES.getOrDefault(unit.group(1), 1.0) : 1;
    }

    /** Whether the name is that of something measured with a fix, which cannot be its node. */
    static boolean isMeasure(String name) {
        return MEASURE.matcher(normalize(name)).matches();
    }

    static boolean nameAPlace(List<String> names) {
        return !placeIn(names).isEmpty();
    }

    /** The coordinates among these names, degrees before metres. Empty if they give no place. */
    static List<Role> placeIn(List<String> names) {
        List<Role> named = names.stream()
                .limit(MAX_COLUMNS)
                .map(PositionNames::coordinateOf)
                .toList();
        if (named.containsAll(List.of(Role.LAT, Role.LON))) {
            return List.of(Role.LAT, Role.LON);
        }
        if (!named.containsAll(List.of(Role.X, Role.Y))) {
            return List.of();
        }
        // Beside a width, a height is the size of the thing that moves.
        boolean hasZ = named.contains(Role.Z)
                && !(normalize(names.get(named.indexOf(Role.Z))).contains("height")
                        && names.stream().anyMatch(name -> normalize(name).contains("width")));
        return hasZ ? List.of(Role.X, Role.Y, Role.Z) : List.of(Role.X, Role.Y);
    }

    static boolean isTime(String name) {
        return rankAsTime(name) < TIMES.size() || ColumnNames.roleOf(name) == Role.TIME;
    }

    /** The lower, the likelier the name is that of the time. */
    static int rankAsTime(String name) {
        return (int) TIMES.stream()
                .takeWhile(
                        pattern -> !pattern.matcher(ColumnNames.normalize(name)).matches())
                .count();
    }

    static boolean isUploadTime(String name) {
        return UPLOAD.matcher(normalize(name)).matches();
    }

    static boolean isPartOfTime(String name) {
        return PART_OF_TIME.matcher(normalize(name)).matches();
    }

    /** Whether the name says what kind of thing moves, as {@code vehicle_id} does and {@code id} does not. */
    static boolean isMover(String name) {
        return NODES.get(0).matcher(normalize(name)).matches();
    }

    /** The columns that may name the node, the likeliest first. */
    static IntStream nodeColumns(List<String> names) {
        return NODES.stream()
                .flatMapToInt(pattern -> IntStream.range(0, names.size())
                        .filter(at -> pattern.matcher(normalize(names.get(at))).matches()))
                .distinct();
    }
}
