package org.dtnexplorer.trace.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.InputException;

/** A table with a row for each fix: a time, a place in metres or degrees, and a node unless the file's name is that. */
final class PositionTableReader extends FormatReader {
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
        names = head.header();
        columnsGiven = !options.columns().isEmpty();
        geoLife = GeoLife.wrote(head);
        fixes = new Fixes(records.notes);
        ColumnNames.noteOnSteps(names, layout, options).ifPresent(records.notes::addGuess);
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
        fileNode = GeoLife.personOf(own.file()).orElse(stem);
        fixes.startFile();
        headingRowsLeft =
                GeoLife.wrote(own) ? GeoLife.HEADING_ROWS - own.titles().size() : 0;
        nodeOfTrack.clear();
    }

    @Override
    void accept(Row given) {
        headingRowsLeft = geoLife && GeoLife.startsHeading(given) ? GeoLife.HEADING_ROWS : headingRowsLeft;
        if (headingRowsLeft > 0 || given.fields().equals(names)) {
            headingRowsLeft = Math.max(0, headingRowsLeft - 1);
            records.notes.count("Heading rows, skipped", given.line());
            return;
        }
        // In a very short GeoLife file the heading hides that commas part the fields.
        Row row = geoLife && given.size() == 1
                ? new Row(given.file(), given.line(), List.of(given.get(0).split(",", -1)), given.linesBefore())
                : point >= 0 ? Coordinates.withWholePoints(given) : given;
        if (format.isTable() && Totals.hasLabel(row) && !row.isTime(columns.indexOf(Role.TIME))) {
            records.notes.count(Totals.NOTE, row.line());
            return;
        }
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
                    track -> unusedName(StringUtils.defaultIfEmpty(row.get(column), fileNode), row));
        }
        return column < 0 ? fileNode : row.name(column);
    }

    /** Each GPX track is a node, even if another has its name. */
    private String unusedName(String written, Row row) {
        String name = written;
        while (tracksNamed.containsKey(name)) {
            name = written + " (" + tracksNamed.merge(written, 1, Integer::sum) + ")";
        }
        if (!name.equals(written)) {
            records.notes.count("Tracks with the name of an earlier one, each a node of its own", row.line());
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
        if (column == point && !Coordinates.partOfPoint(text, partOfPoint).isEmpty()) {
            text = Coordinates.partOfPoint(text, partOfPoint);
        }
        double value;
        if (Coordinates.isPlain(text) && (inDegrees || !numbers.hasDecimalComma())) {
            value = Double.parseDouble(text);
        } else if (Coordinates.isMissing(text)) {
            return Double.NaN;
        } else if (inDegrees) {
            value = Coordinates.degrees(text);
        } else {
            value = row.isNumber(column) ? numbers.parse(row, column).doubleValue() : Double.NaN;
        }
        if (!(Math.abs(value) < 1e15)) {
            throw row.error(
                    column, "is not a number of " + (inDegrees ? "degrees" : "metres") + "; write one such as 48.25");
        }
        return inDegrees || column >= metresInUnit.length ? value : value * metresInUnit[column];
    }

    @Override
    void finish() {
        // A real log has a few wild fixes. Many mean that the columns are read wrongly.
        if (offGlobe > Math.max(1, fixes.size() / 20)) {
            throw firstOffGlobe.orElseThrow().asAmbiguous();
        }
        checkMetres();
        fixes.writeTo(records::waypointsOf);
        checkNodes();
        if (!columns.contains(Role.NODE) && !geoLife && records.movement.size() > 1) {
            records.notes.add("No column names the node, so each file or folder is one node, and has its name.");
        }
    }

    private void checkNodes() {
        Optional<String> doubt = fixes.doubt();
        if (doubt.isPresent() && format.isTable() && !columnsGiven) {
            throw InputException.inFile(
                            head.file(),
                            "read as " + Role.format(columns) + ", " + doubt.get()
                                    + ". Confirm or change the columns with trace.columns or --columns")
                    .asAmbiguous();
        }
        doubt.ifPresent(why -> records.notes.addGuess(StringUtils.capitalize(why) + "."));
        if (records.movement.size() > 1 && !fixes.haveTimeInCommon()) {
            throw InputException.inFile(
                    head.file(),
                    "no two of its " + records.movement.size() + " nodes exist at the same time, so they have no"
                            + " contacts; a node exists only from its first position to its last");
        }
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
