package org.dtnexplorer.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.TraceKey;
import picocli.CommandLine.Option;

/** An option for each {@link TraceKey}. */
final class TraceOptions {
    private final Map<TraceKey, String> given = new EnumMap<>(TraceKey.class);

    @Option(names = "--entry", paramLabel = "NAME", description = "The file to read in an archive.")
    void entry(String name) {
        given.put(TraceKey.ENTRY, name);
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "one, sociopatterns, haggle, intervals, edges, csv, ion, hdtn, dgs, ns2, bonnmotion or one-movement.")
    void format(String format) {
        given.put(TraceKey.FORMAT, format);
    }

    @Option(
            names = "--columns",
            paramLabel = "ROLES",
            description = "What each column holds, as in a,b,start,duration.")
    void columns(String roles) {
        given.put(TraceKey.COLUMNS, roles);
    }

    @Option(names = "--time-unit", paramLabel = "UNIT", description = "What 1 stands for in a time, as in ms or 20s.")
    void timeUnit(String unit) {
        given.put(TraceKey.TIME_UNIT, unit);
    }

    @Option(names = "--date-order", paramLabel = "ORDER", description = "day-first or month-first.")
    void dateOrder(String order) {
        given.put(TraceKey.DATE_ORDER, order);
    }

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    void decimal(String mark) {
        given.put(TraceKey.DECIMAL, mark);
    }

    @Option(names = "--encoding", paramLabel = "NAME", description = "As in windows-1250.")
    void encoding(String name) {
        given.put(TraceKey.ENCODING, name);
    }

    @Option(names = "--sighting", paramLabel = "TIME", description = "How long a record of length 0 lasts.")
    void sighting(String time) {
        given.put(TraceKey.SIGHTING, time);
    }

    @Option(names = "--outside-devices", description = "Keeps the Haggle devices that never observe.")
    void outsideDevices(boolean keep) {
        given.put(TraceKey.OUTSIDE_DEVICES, keep ? "keep" : "drop");
    }

    @Option(names = "--range", paramLabel = "METRES", description = "The radio range, for movement.")
    void range(String metres) {
        given.put(TraceKey.RANGE, metres);
    }

    @Option(names = "--communities", paramLabel = "FILE", description = "Lines of \"id class\".")
    void communities(Path file) {
        given.put(TraceKey.COMMUNITIES, file.toAbsolutePath().toString());
    }

    @Option(names = "--origin", paramLabel = "HH:MM", description = "The time of day at t = 0.")
    void origin(String time) {
        given.put(TraceKey.ORIGIN, time);
    }

    @Option(names = "--trace-from", paramLabel = "TIME", description = "Leaves out what is earlier.")
    void from(String time) {
        given.put(TraceKey.FROM, time);
    }

    @Option(names = "--trace-until", paramLabel = "TIME", description = "Leaves out what is later.")
    void until(String time) {
        given.put(TraceKey.UNTIL, time);
    }

    @Option(names = "--nodes", paramLabel = "A,B,...", description = "Keeps only these nodes.")
    void nodes(String names) {
        given.put(TraceKey.NODES, names);
    }

    @Option(names = "--repeat", paramLabel = "TIMES", description = "Plays the trace that many times.")
    void repeat(String times) {
        given.put(TraceKey.REPEAT, times);
    }

    @Option(names = "--period", paramLabel = "TIME", description = "From one repeat to the next.")
    void period(String time) {
        given.put(TraceKey.PERIOD, time);
    }

    ScenarioDocument applyTo(ScenarioDocument original) {
        ScenarioDocument document = original;
        for (Map.Entry<TraceKey, String> option : given.entrySet()) {
            if (document.has("tvcm")) {
                throw InputException.inFile(
                        document.path().toString(),
                        "its contacts are generated, so " + option.getKey().path()
                                + " does not apply; leave that option out");
            }
            document = document.withText(option.getKey().path(), option.getValue());
        }
        return document;
    }
}
