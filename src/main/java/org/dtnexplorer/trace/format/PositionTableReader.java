package org.dtnexplorer.trace.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.dtnexplorer.io.InputException;

/** A table with a row for each fix: a time, a place in metres or degrees, and a node unless the file's name is that. */
final class PositionTableReader extends FormatReader {
    private static final Pattern POINT =
            Pattern.compile("(?i)(?:srid=\\d+;)?point ?z? ?\\( *([^\\s,()]+)[ ,]+([^\\s,()]+)[^()]*\\)");
    private static final Pattern MISSING = Pattern.compile("(?i)|nan?|n/a|null|none|-");
    private static final Pattern HEMISPHERE = Pattern.compile("([\\d.,]+) ?°? ?([NSEW])|(-?[\\d.,]+) ?°");

    /** GeoLife has a folder for each person, as in 010/Trajectory/20081023025304.plt. */
    private static final Pattern GEOLIFE_FOLDER =
            Pattern.compile("(?i)([\\w.-]++)[/\\\\]Trajectory[/\\\\][^/\\\\]+\\.plt$");

    private static final int GEOLIFE_HEADING_ROWS = 6;

    private final FileHead head;
    private final TraceFormat format;
    private final List<Role> columns;
    private final List<String> names;
    private final NumberParser numbers;
    private final boolean columnsGiven;
    private final boolean geoLife;
    private final boolean inDegrees;
    private final String shape;
    private final int point;
    private final int xColumn;
    private final int yColumn;
    private final int zColumn;
    private final double[] metresInUnit;
    private final Fixes fixes;
    private final Map<String, String> nodeOfTrack = new HashMap<>();
    private final Map<String, Integer> tracksNamed = new HashMap<>();
    private String fileNode = "";
    private int headingRowsLeft;
    private long offGlobe;
    private Optional<InputException> firstOffGlobe = Optional.empty();

    PositionTableReader(
            RecordCollector records,
            TimestampParser timestamps,
            TraceLayout layout,
            FileHead head,
            ReadOptions options) {
        super(records, timestamps);
        this.head = head;
        format = layout.format();
        columns = layout.columns();
        names = PositionDetector.namesOf(head);
        columnsGiven = !options.columns().isEmpty();
        geoLife = PositionDetector.isGeoLife(head);
        fixes = new Fixes(records.notes);
        shape = Role.format(columns).replace(',', ' ');
        point = Math.max(columns.indexOf(Role.LAT_LON), columns.indexOf(Role.LON_LAT));
        inDegrees = !columns.contains(Role.X);
        xColumn = point >= 0 ? point : columns.indexOf(inDegrees ? Role.LON : Role.X);
        yColumn = point >= 0 ? point : columns.indexOf(inDegrees ? Role.LAT : Role.Y);
        zColumn = inDegrees ? -1 : columns.indexOf(Role.Z);
        metresInUnit = names.stream().mapToDouble(PositionNames::metresOf).toArray();
        numbers = new NumberParser(
                options.decimal(),
                head.data().stream()
                        .flatMap(row -> Stream.of(row.get(xColumn), row.get(yColumn)))
                        .filter(NumberParser::isNumber)
                        .toList());
        if (inDegrees) {
            fixes.useDegrees();
            records.notes.add("Distances are along the great circle, and heights are ignored.");
        }
    }

    @Override
    void startFile(String stem, FileHead own) {
        Matcher person = GEOLIFE_FOLDER.matcher(own.file());
        fileNode = person.find() ? person.group(1) : stem;
        headingRowsLeft = PositionDetector.isGeoLife(own)
                ? GEOLIFE_HEADING_ROWS - own.titles().size()
                : 0;
        nodeOfTrack.clear();
    }

    static boolean startsGeoLifeHeading(Row row) {
        return String.join(" ", row.fields()).equalsIgnoreCase("Geolife trajectory");
    }

    /** The first or second number of {@code POINT(41.9 12.5)}; empty if the text is no point. */
    static String partOfPoint(String text, int part) {
        Matcher point = POINT.matcher(text);
        return text.length() < 200 && point.matches() ? point.group(part) : "";
    }

    /** Joins a point again that the file's separator has cut into fields. */
    static Row withWholePoints(Row row) {
        for (int at = 0; at < row.size(); at++) {
            if (row.get(at).regionMatches(true, 0, "point", 0, 5)
                    && !row.get(at).endsWith(")")) {
                for (int last = at + 1; last < Math.min(row.size(), at + 5); last++) {
                    if (row.get(last).endsWith(")")) {
                        List<String> fields = new ArrayList<>(row.fields().subList(0, at));
                        fields.add(String.join(" ", row.fields().subList(at, last + 1)));
                        fields.addAll(row.fields().subList(last + 1, row.size()));
                        return new Row(row.file(), row.line(), fields, row.linesBefore());
                    }
                }
            }
        }
        return row;
    }

    @Override
    void accept(Row given) {
        headingRowsLeft = geoLife && startsGeoLifeHeading(given) ? GEOLIFE_HEADING_ROWS : headingRowsLeft;
        if (headingRowsLeft > 0 || given.fields().equals(names)) {
            headingRowsLeft = Math.max(0, headingRowsLeft - 1);
            records.notes.count("Heading rows, skipped", given.line());
            return;
        }
        // In a very short GeoLife file the heading hides that commas part the fields.
        Row row = geoLife && given.size() == 1
                ? new Row(given.file(), given.line(), List.of(given.get(0).split(",", -1)), given.linesBefore())
                : point >= 0 ? withWholePoints(given) : given;
        boolean keepsEmptyFields = head.separator() != Separator.SPACES && !names.isEmpty();
        row.requireSize(
                keepsEmptyFields ? 1 : 1 + Math.max(xColumn, yColumn),
                columnsGiven ? Integer.MAX_VALUE : Math.max(columns.size(), names.size()),
                shape);
        if (format == TraceFormat.GPX && row.get(columns.indexOf(Role.TIME)).isEmpty()) {
            records.notes.count("Track points without a time, left out", row.line());
            return;
        }
        long time = columns.contains(Role.DATE)
                ? timestamps.day(row, columns.indexOf(Role.DATE))
                        + timestamps.duration(row, columns.indexOf(Role.TIME), Optional.empty())
                : timestamps.time(row, columns.indexOf(Role.TIME));
        double x = coordinate(row, xColumn, columns.contains(Role.LAT_LON) ? 2 : 1);
        double y = coordinate(row, yColumn, columns.contains(Role.LAT_LON) ? 1 : 2);
        double z = zColumn < 0 ? 0 : coordinate(row, zColumn, 0);
        if (Double.isNaN(x + y)) {
            records.notes.count("Rows without a position, left out", row.line());
        } else if (inDegrees && (Math.abs(y) > 90 || x < -180 || x > 360)) {
            leaveOutOffGlobe(row, Math.abs(y) > 90);
        } else {
            fixes.add(nodeOf(row), time, x, y, Double.isNaN(z) ? 0 : z, row.line());
        }
    }

    private String nodeOf(Row row) {
        int column = columns.indexOf(Role.NODE);
        if (format == TraceFormat.GPX) {
            return nodeOfTrack.computeIfAbsent(
                    row.get(PositionXmlReader.TRACK_COLUMN),
                    track -> unusedName(StringUtils.defaultIfEmpty(row.get(column), fileNode)));
        }
        return column < 0 ? fileNode : row.name(column);
    }

    /** Each GPX track is a node, even if another has its name. */
    private String unusedName(String written) {
        String name = written;
        while (tracksNamed.containsKey(name)) {
            name = written + " (" + tracksNamed.merge(written, 1, Integer::sum) + ")";
        }
        tracksNamed.put(name, 1);
        return name;
    }

    private void leaveOutOffGlobe(Row row, boolean latitude) {
        if (offGlobe++ == 0) {
            firstOffGlobe = Optional.of(row.error(
                    latitude ? yColumn : xColumn,
                    (latitude ? "is no latitude, which is at most 90" : "is no longitude, which is at most 180")
                            + " degrees"
                            + (format.isTable()
                                    ? "; say what each column holds with trace.columns or --columns"
                                    : "")));
        }
        records.notes.count("Fixes with impossible degrees, left out", row.line());
    }

    /** NaN if the value is missing. */
    private double coordinate(Row row, int column, int partOfPoint) {
        String text = row.get(column);
        if (column == point && !partOfPoint(text, partOfPoint).isEmpty()) {
            text = partOfPoint(text, partOfPoint);
        }
        double value;
        if (isPlain(text) && (inDegrees || !numbers.hasDecimalComma())) {
            value = Double.parseDouble(text);
        } else if (MISSING.matcher(text).matches()) {
            return Double.NaN;
        } else if (inDegrees) {
            value = degrees(text);
        } else {
            value = row.isNumber(column) ? numbers.parse(row, column).doubleValue() : Double.NaN;
        }
        if (!(Math.abs(value) < 1e15)) {
            throw row.error(
                    column, "is not a number of " + (inDegrees ? "degrees" : "metres") + "; write one such as 48.25");
        }
        return inDegrees || column >= metresInUnit.length ? value : value * metresInUnit[column];
    }

    /** Degrees have no thousands, so a comma is a decimal mark. */
    private static double degrees(String text) {
        Matcher marked = HEMISPHERE.matcher(StringUtils.left(text, 100));
        String number = !marked.matches() ? text : marked.group(marked.group(1) != null ? 1 : 3);
        double sign = marked.matches() && StringUtils.containsAny(marked.group(2), 'S', 'W') ? -1 : 1;
        return sign * NumberUtils.toDouble(number.replace(',', '.').replace('−', '-'), Double.NaN);
    }

    /** The usual case, which needs no pattern: digits, with at most a sign and one point. */
    private static boolean isPlain(String text) {
        int point = text.indexOf('.');
        for (int at = text.startsWith("-") ? 1 : 0; at < text.length(); at++) {
            if (at != point && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
                return false;
            }
        }
        return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    }

    @Override
    void finish() {
        // A real log has a few wild fixes. Many mean that the columns are read wrongly.
        if (offGlobe > Math.max(1, fixes.size() / 20)) {
            throw firstOffGlobe.orElseThrow().asAmbiguous();
        }
        checkMetres();
        fixes.writeTo(records::waypointsOf);
    }

    private void checkMetres() {
        boolean inOtherUnit = xColumn < metresInUnit.length && metresInUnit[xColumn] != 1;
        if (inDegrees || columnsGiven || inOtherUnit || !fixes.lookLikeDegrees()) {
            return;
        }
        if (format == TraceFormat.SUMO_FCD) {
            fixes.useDegrees();
            records.notes.addGuess(
                    "x and y were read as longitude and latitude, as SUMO's fcd-output.geo writes them.");
            return;
        }
        List<Role> asDegrees = new ArrayList<>(columns);
        Collections.replaceAll(asDegrees, Role.X, Role.LON);
        Collections.replaceAll(asDegrees, Role.Y, Role.LAT);
        throw InputException.inFile(
                        head.file(),
                        "x and y look like longitude and latitude, not metres; say which with trace.columns or --columns "
                                + Role.format(asDegrees) + " or " + Role.format(columns))
                .asAmbiguous();
    }
}
