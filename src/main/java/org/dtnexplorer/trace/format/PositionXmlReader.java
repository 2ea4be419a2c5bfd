package org.dtnexplorer.trace.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.XmlReader;
import org.jspecify.annotations.Nullable;

/** GPX tracks and SUMO's floating car data, read as the rows of a table of positions. */
final class PositionXmlReader {
    /** A GPX row ends in the number of its track, since several tracks may have one name. */
    static final int TRACK_COLUMN = 4;

    private final String file;
    private final XmlReader xml;
    private final TraceFormat format;
    private final Map<String, String> kinds = new HashMap<>();
    private int track;
    private String name = "";
    private String time = "";
    private String latitude = "";
    private String longitude = "";

    PositionXmlReader(String file, BufferedReader text, TraceFormat format) throws IOException {
        this.file = file;
        this.format = format;
        xml = new XmlReader(file, text);
    }

    /** The format of a text with this start, if it is one of the two. */
    static Optional<TraceFormat> formatOf(String start, @Nullable TraceFormat given) {
        return given != null
                ? Optional.of(given).filter(format -> format == TraceFormat.GPX || format == TraceFormat.SUMO_FCD)
                : XmlReader.rootOf(start).map(Map.of("gpx", TraceFormat.GPX, "fcd-export", TraceFormat.SUMO_FCD)::get);
    }

    TraceLayout layout() {
        return TraceLayout.sure(
                format,
                format == TraceFormat.GPX
                        ? List.of(Role.NODE, Role.TIME, Role.LAT, Role.LON, Role.SKIP)
                        : List.of(Role.NODE, Role.TIME, Role.X, Role.Y, Role.Z));
    }

    /** The next fix, with its fields in the order of the layout; null at the end. */
    @Nullable
    Row next() throws IOException {
        while (xml.next()) {
            Row fix = format == TraceFormat.GPX ? gpxFix() : sumoFix();
            if (fix != null) {
                return fix;
            }
        }
        return null;
    }

    private @Nullable Row gpxFix() {
        if (xml.starts("trk")) {
            name = "";
            track++;
        } else if (xml.ends("name") && xml.parent().equals("trk")) {
            name = StringUtils.normalizeSpace(xml.text());
        } else if (xml.starts("trkpt")) {
            latitude = required("lat");
            longitude = required("lon");
            time = "";
        } else if (xml.ends("time") && xml.parent().equals("trkpt")) {
            time = xml.text();
        } else if (xml.ends("trkpt")) {
            return new Row(file, xml.line(), List.of(name, time, latitude, longitude, String.valueOf(track)));
        }
        return null;
    }

    private @Nullable Row sumoFix() {
        if (xml.starts("timestep")) {
            time = required("time");
        } else if (xml.starts("vehicle") || xml.starts("person")) {
            String id = required("id");
            // SUMO lets a person and a vehicle have the same id.
            boolean taken = !kinds.computeIfAbsent(id, first -> xml.name()).equals(xml.name());
            String node = taken ? id + " (" + xml.name() + ")" : id;
            return new Row(file, xml.line(), List.of(node, time, required("x"), required("y"), xml.attribute("z")));
        }
        return null;
    }

    private String required(String attribute) {
        String value = xml.attribute(attribute);
        if (value.isEmpty()) {
            throw xml.error("this " + xml.name() + " has no " + attribute + "; add it");
        }
        return value;
    }
}
