package org.dtnexplorer.scenario;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dtnexplorer.io.Encodings;
import org.dtnexplorer.io.Limits;
import org.dtnexplorer.io.TextFile;
import org.dtnexplorer.mobility.ContactFinder;
import org.dtnexplorer.mobility.MobileNode;
import org.dtnexplorer.mobility.MovementMap;
import org.dtnexplorer.mobility.Track;
import org.dtnexplorer.trace.Communities;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceTransforms;
import org.dtnexplorer.trace.format.CommunitiesReader;
import org.dtnexplorer.trace.format.DateOrder;
import org.dtnexplorer.trace.format.DecimalMark;
import org.dtnexplorer.trace.format.ReadOptions;
import org.dtnexplorer.trace.format.Role;
import org.dtnexplorer.trace.format.TimestampParser;
import org.dtnexplorer.trace.format.TraceFile;
import org.dtnexplorer.trace.format.TraceFormat;
import org.dtnexplorer.trace.format.TraceReader;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Reads the scenario key {@code trace}: a file or a schedule, and the part of it to use. */
public final class TraceSection {
    private static final String DEFAULT_RANGE = "30";
    private static final int MAX_REPEATS = 100_000;
    private final Section section;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, String> classes = new HashMap<>();
    private List<MobileNode> movers = List.of();
    private String format = "schedule";
    private boolean fromNoon;
    private boolean guessed;

    private enum OutsideDevices {
        DROP,
        KEEP
    }

    private TraceSection(Section section) {
        this.section = section;
    }

    static ContactSource read(Section trace) {
        trace.allow(Stream.concat(
                        Stream.of("file", "schedule"),
                        Stream.of(TraceKey.values()).map(TraceKey::jsonName))
                .toList());
        try {
            return new TraceSection(trace).source();
        } catch (Limits.Exceeded e) {
            throw trace.error(
                    trace.has("repeat") ? "repeat" : trace.has("file") ? "file" : "schedule",
                    String.valueOf(e.getMessage()));
        }
    }

    public static TextFile fileOf(Section trace) {
        return new TextFile(
                trace.path("file"),
                trace.find("entry", name -> name).orElse(null),
                trace.find("encoding", Encodings::parse).orElse(null));
    }

    public static ReadOptions optionsOf(Section trace) {
        List<String> columns = trace.list("columns", word -> word);
        return new ReadOptions(
                trace.find("format", text -> Keywords.parse(TraceFormat.class, text))
                        .orElse(null),
                columns.isEmpty() ? List.of() : trace.parse("columns", String.join(",", columns), Role::parse),
                trace.find("timeUnit", TimestampParser::parseUnit).orElse(null),
                trace.find("dateOrder", text -> Keywords.parse(DateOrder.class, text))
                        .orElse(null),
                trace.find("decimal", text -> Keywords.parse(DecimalMark.class, text))
                        .orElse(null),
                trace.find("sighting", Times::parsePositive).orElse(ReadOptions.DEFAULTS.sighting()),
                trace.find("outsideDevices", text -> Keywords.parse(OutsideDevices.class, text))
                        .equals(Optional.of(OutsideDevices.KEEP)));
    }

    private ContactSource source() {
        Optional<Long> origin = section.find("origin", DayClock::parseTimeOfDay);
        Trace whole = section.oneOf("file", "schedule").orElse("file").equals("schedule")
                ? ScheduleSection.read(section.section("schedule"))
                : readFile();
        if (fromNoon && origin.isEmpty()) {
            notes.add("The clock is labelled from noon, when Haggle traces roughly start (trace.origin).");
        }
        if (section.has("communities")) {
            readClasses(whole);
        }
        Trace trace = repeated(cut(whole));
        Communities communities = Communities.of(trace, classes);
        if (!classes.isEmpty()) {
            int placed = communities.members().stream().mapToInt(IntList::size).sum();
            notes.add("Known communities: " + communities.names().size() + ", which hold " + Numbers.grouped(placed)
                    + " of " + Numbers.count(trace.nodeCount(), "node") + ".");
        }
        Optional<MovementMap> map =
                Optional.of(movers).filter(all -> !all.isEmpty()).map(all -> MovementMap.enclosing(all, trace));
        return new ContactSource(
                trace,
                format,
                List.copyOf(notes),
                map,
                new DayClock(origin.orElse(fromNoon ? 12 * Times.HOUR : 0)),
                communities,
                guessed);
    }

    private Trace readFile() {
        TraceFile file = TraceReader.read(fileOf(section), optionsOf(section));
        notes.addAll(file.notes());
        classes.putAll(file.classes());
        format = file.format().id();
        guessed = file.guessed();
        fromNoon = file.format() == TraceFormat.HAGGLE && file.unixZero() == 0;
        return file.format().isMovement() ? contactsOf(file) : file.trace();
    }

    private Trace contactsOf(TraceFile file) {
        double range =
                section.get("range", text -> Numbers.parse(text.replaceFirst("\\s*m$", ""), 0.001, 1e9), DEFAULT_RANGE);
        if (!section.has("range")) {
            notes.add("The file holds movement; nodes are in contact within " + DEFAULT_RANGE
                    + " m, by default (trace.range or --range).");
            guessed = true;
        }
        movers = file.movement().entrySet().stream()
                .map(entry -> new MobileNode(entry.getKey(), Track.of(entry.getValue(), file.unixZero()), range))
                .toList();
        long from =
                movers.stream().mapToLong(mover -> mover.track().start()).min().orElseThrow();
        long end = Math.max(
                from + Times.SECOND,
                movers.stream().mapToLong(mover -> mover.track().end()).max().orElseThrow());
        if (end - from > ContactFinder.MAX_DURATION) {
            throw section.error(
                    "file",
                    "the movement lasts more than ten years; check its speeds, and its unit of time (trace.timeUnit)");
        }
        Trace trace =
                TraceTransforms.cut(ContactFinder.find(movers, from, end), node -> true, Long.MIN_VALUE, Times.NEVER);
        if (trace.contactCount() == 0) {
            throw section.error(
                            "range",
                            "no two nodes ever come within " + Numbers.exact(range)
                                    + " m; give a longer range with trace.range or --range")
                    .asAmbiguous();
        }
        if (trace.nodeCount() < movers.size()) {
            notes.add("Nodes that never come within range of another, left out: " + (movers.size() - trace.nodeCount())
                    + ".");
        }
        return trace;
    }

    private void readClasses(Trace trace) {
        Map<String, String> given = CommunitiesReader.read(new TextFile(
                section.path("communities"),
                null,
                section.find("encoding", Encodings::parse).orElse(null)));
        if (trace.names().stream().noneMatch(given::containsKey)) {
            throw section.error(
                    "communities", "the file names none of the trace's nodes; its lines should read \"id class\"");
        }
        classes.putAll(given);
    }

    private Trace cut(Trace trace) {
        if (Stream.of("from", "until", "nodes").noneMatch(section::has)) {
            return trace;
        }
        IntSet nodes = new IntOpenHashSet(section.list("nodes", trace::requireNode));
        Trace part = TraceTransforms.cut(
                trace,
                node -> !section.has("nodes") || nodes.contains(node),
                section.find("from", Times::parse).orElse(Long.MIN_VALUE),
                section.find("until", Times::parse).orElse(Times.NEVER));
        if (part.contactCount() == 0) {
            throw section.error(
                    section.has("nodes") ? "nodes" : section.has("from") ? "from" : "until",
                    "no contact is left; the whole trace runs from " + Times.format(trace.start()) + " to "
                            + Times.format(trace.end()));
        }
        notes.add("Cut to " + Numbers.grouped(part.contactCount()) + " of "
                + Numbers.count(trace.contactCount(), "contact") + ", and " + Numbers.grouped(part.nodeCount()) + " of "
                + Numbers.count(trace.nodeCount(), "node") + ".");
        return part;
    }

    private Trace repeated(Trace trace) {
        int times = section.find("repeat", text -> (int) Numbers.parseWhole(text, 1, MAX_REPEATS))
                .orElse(1);
        if (times == 1) {
            return trace;
        }
        long period = section.find("period", Times::parsePositive).orElse(TraceTransforms.repeatPeriod(trace));
        if (period > Times.LIMIT / times) {
            throw section.error("repeat", "the trace would last more than 3,000 years; repeat it less");
        }
        notes.add("Played " + times + " times, every " + Times.format(period)
                + " (trace.period). Repeats are more regular than real life, which favours prediction."
                + (movers.isEmpty() ? "" : " The map is left out."));
        movers = List.of();
        return TraceTransforms.repeated(trace, times, period);
    }
}
