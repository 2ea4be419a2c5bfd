package org.dtnexplorer.trace.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.XmlReader;
import org.jspecify.annotations.Nullable;

/**
 * The times of a GEXF graph, as rows of {@code source target start end}. A node's row has no target, and the graph's
 * has no source either. A time that is left open is empty.
 */
final class GexfRows {
    static final TraceLayout LAYOUT = TraceLayout.sure(TraceFormat.GEXF, TraceFormat.INTERVALS.columns());
    private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");

    private final String file;
    private final XmlReader xml;
    private final Deque<Row> ready = new ArrayDeque<>();
    private String source = "";
    private String target = "";
    private boolean hasTimes;

    /** In a slice, all edges last as long as the graph. */
    private List<Row> slice = List.of();

    GexfRows(String file, BufferedReader text) throws IOException {
        this.file = file;
        xml = new XmlReader(file, text);
    }

    static boolean isGexf(String start, @Nullable TraceFormat given) {
        return given == null ? XmlReader.rootOf(start).equals(Optional.of("gexf")) : given == TraceFormat.GEXF;
    }

    /** The next row, or null at the end. */
    @Nullable
    Row next() throws IOException {
        while (ready.isEmpty() && xml.next()) {
            if (xml.starts("graph")) {
                startElement("", "");
                slice = xml.attribute("mode").equals("slice") && ready.size() == 1 ? List.copyOf(ready) : List.of();
            } else if (xml.starts("node")) {
                startElement(required("id"), "");
            } else if (xml.starts("edge")) {
                startElement(required("source"), required("target"));
            } else if (xml.starts("spell") || xml.starts("slice")) {
                // GEXF 1.1 calls a spell a slice.
                addTimes();
            } else if (xml.ends("edge") && !hasTimes) {
                add(
                        slice.isEmpty() ? "" : slice.get(0).get(2),
                        slice.isEmpty() ? "" : slice.get(0).get(3));
            }
        }
        return ready.poll();
    }

    private void startElement(String newSource, String newTarget) {
        source = newSource;
        target = newTarget;
        hasTimes = false;
        addTimes();
    }

    private void addTimes() {
        String start = StringUtils.defaultIfEmpty(xml.attribute("start"), xml.attribute("startopen"));
        String end = StringUtils.defaultIfEmpty(xml.attribute("end"), xml.attribute("endopen"));
        if (!start.isEmpty() || !end.isEmpty()) {
            add(start, end);
        }
        // GEXF 1.3 also has timestamp="5", timestamps="<[5, 9]>" and intervals="<[5, 9]; [12, 14]>".
        for (String time : values(xml.attribute("timestamp") + "," + xml.attribute("timestamps"))) {
            add(time, time);
        }
        for (String interval : StringUtils.split(xml.attribute("intervals"), "[]();<>")) {
            String[] bounds = values(interval);
            if (bounds.length == 2) {
                add(bounds[0], bounds[1]);
            } else if (bounds.length > 0) {
                throw xml.error("an interval of this " + xml.name() + " is not two times; write it as [5, 9]");
            }
        }
    }

    private static String[] values(String list) {
        return Stream.of(StringUtils.split(list, "<>[],;\"'"))
                .map(String::strip)
                .filter(value -> !value.isEmpty() && !value.equals("empty"))
                .toArray(String[]::new);
    }

    private void add(String start, String end) {
        hasTimes = true;
        ready.add(new Row(file, xml.line(), List.of(source, target, finite(start), finite(end))));
    }

    private static String finite(String time) {
        return INFINITE.matcher(time).matches() ? "" : time;
    }

    private String required(String attribute) {
        String value = xml.attribute(attribute);
        if (value.isEmpty()) {
            throw xml.error("this " + xml.name() + " has no " + attribute + "; add it");
        }
        return value;
    }
}
