package org.dtnexplorer.trace.format;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.task.Progress;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;
import org.graphstream.stream.file.FileSinkDGS;

/** Writes contacts and movement for other programs. Formats with numeric ids use the node's index. */
public final class TraceWriters {
    private TraceWriters() {}

    private interface LinkEventWriter {
        void link(long time, int contact, boolean up) throws IOException;
    }

    /** Visits link events in time order. At equal times, downs come before ups. */
    private static void forEachEvent(Trace trace, LinkEventWriter events) throws IOException {
        int started = 0;
        for (int ended = 0; ended < trace.contactCount(); ) {
            Progress.report(ended, trace.contactCount());
            if (started < trace.contactCount() && trace.start(started) < trace.end(trace.byEndRank(ended))) {
                events.link(trace.start(started), started++, true);
            } else {
                events.link(trace.end(trace.byEndRank(ended)), trace.byEndRank(ended++), false);
            }
        }
    }

    /** Appends a zero to a number like 32.781, whose point could be read as a thousands separator. */
    private static String seconds(long time) {
        String text = Csv.seconds(time);
        return NumberParser.isAmbiguous(text) ? text + "0" : text;
    }

    public static void writeOne(Trace trace, Writer out) throws IOException {
        forEachEvent(
                trace,
                (time, contact, up) -> out.write(seconds(time) + " CONN " + trace.first(contact) + " "
                        + trace.second(contact) + (up ? " up\n" : " down\n")));
    }

    public static void writeCsv(Trace trace, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, Csv.FILE);
        csv.printRecord("a", "b", "start", "end");
        for (int contact = 0; contact < trace.contactCount(); contact++) {
            Progress.report(contact, trace.contactCount());
            csv.printRecord(
                    Csv.escape(trace.names().get(trace.first(contact))),
                    Csv.escape(trace.names().get(trace.second(contact))),
                    seconds(trace.start(contact)),
                    seconds(trace.end(contact)));
        }
    }

    public static void writeDgs(Trace trace, Writer out) throws IOException {
        StringWriter line = new StringWriter();
        FileSinkDGS sink = new FileSinkDGS();
        sink.begin(line);
        List<String> names = trace.names();
        names.forEach(name -> sink.nodeAdded("", 0, name));
        long[] step = {Long.MIN_VALUE};
        forEachEvent(trace, (time, contact, up) -> {
            if (time != step[0]) {
                step[0] = time;
                sink.stepBegins("", 0, (double) time / Times.SECOND);
            }
            if (up) {
                sink.edgeAdded(
                        "", 0, "c" + contact, names.get(trace.first(contact)), names.get(trace.second(contact)), false);
            } else {
                sink.edgeRemoved("", 0, "c" + contact);
            }
            // Write the text here, because GraphStream would hide an I/O error such as a full disk.
            out.append(line.getBuffer());
            line.getBuffer().setLength(0);
        });
    }

    /** One list of waypoints for each node. */
    public static void writeNs2(List<Waypoints> movement, Writer out) throws IOException {
        for (int node = 0; node < movement.size(); node++) {
            Progress.report(node, movement.size());
            Waypoints way = movement.get(node);
            String name = "$node_(" + node + ")";
            out.write(name + " set X_ " + Numbers.exact(way.x(0)) + "\n" + name + " set Y_ " + Numbers.exact(way.y(0))
                    + "\n");
            for (int at = 1; at < way.size(); at++) {
                double distance = Math.hypot(way.x(at) - way.x(at - 1), way.y(at) - way.y(at - 1));
                if (distance > 0) {
                    double speed = distance * Times.SECOND / (way.time(at) - way.time(at - 1));
                    out.write(setdest(way.time(at - 1), name, way, at, speed));
                }
            }
            // A last command with speed 0 records when the movement ends.
            out.write(setdest(way.lastTime(), name, way, way.size() - 1, 0));
            long[] presence = way.presence();
            for (int at = 0; at < presence.length; at++) {
                if (presence[at] != Long.MIN_VALUE && presence[at] != Times.NEVER) {
                    out.write("$ns_ at " + seconds(presence[at]) + " \"$g(" + node + ") "
                            + (at % 2 == 0 ? "start" : "stop") + "\"\n");
                }
            }
        }
    }

    private static String setdest(long time, String node, Waypoints way, int at, double speed) {
        return "$ns_ at " + seconds(time) + " \"" + node + " setdest " + Numbers.exact(way.x(at)) + " "
                + Numbers.exact(way.y(at)) + " " + Numbers.exact(speed) + "\"\n";
    }

    /** Writes the table from node index to node name. */
    public static void writeIds(Trace trace, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, Csv.FILE);
        csv.printRecord("id", "name");
        for (int node = 0; node < trace.nodeCount(); node++) {
            csv.printRecord(node, Csv.escape(trace.names().get(node)));
        }
    }
}
