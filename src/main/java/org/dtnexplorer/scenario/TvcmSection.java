package org.dtnexplorer.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dtnexplorer.io.Limits;
import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.mobility.ContactFinder;
import org.dtnexplorer.mobility.MobileNode;
import org.dtnexplorer.mobility.MovementMap;
import org.dtnexplorer.mobility.Track;
import org.dtnexplorer.mobility.Tvcm;
import org.dtnexplorer.trace.Communities;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Reads {@code tvcm}: the time-variant community mobility model. Lengths are in metres. */
public final class TvcmSection {
    public static final double DEFAULT_FIELD = 1000;
    public static final double DEFAULT_RANGE = 30;
    public static final double DEFAULT_SIDE = 100;
    public static final String DEFAULT_PERIOD = "always";
    private static final double MAX_METRES = 1e7;

    private final Section tvcm;
    private final Area field;
    private final Set<String> nodeNames = new HashSet<>();
    private int lastNumber;

    private TvcmSection(Section tvcm) {
        this.tvcm = tvcm;
        Section size = tvcm.section("field").allow("width", "height");
        field = new Area(0, 0, length(size, "width", DEFAULT_FIELD), length(size, "height", DEFAULT_FIELD));
    }

    static ContactSource read(Section tvcm, long seed) {
        tvcm.allow("field", "range", "duration", "cycle", "communities", "periods", "groups", "fixed");
        Tvcm model = new TvcmSection(tvcm).model();
        List<MobileNode> movers = model.generate(seed);
        Trace trace;
        try {
            trace = ContactFinder.find(movers, 0, model.duration());
        } catch (Limits.Exceeded e) {
            throw tvcm.error("duration", String.valueOf(e.getMessage()));
        }
        if (trace.contactCount() == 0) {
            throw tvcm.error("range", "no two nodes ever meet; give a longer range, more nodes or more time");
        }
        MovementMap map = new MovementMap(model.field(), model.communities(), MovementMap.inOrderOf(trace, movers));
        return new ContactSource(trace, "tvcm", List.of(), Optional.of(map), new DayClock(0), Communities.NONE, false);
    }

    private Tvcm model() {
        double range = length(tvcm, "range", DEFAULT_RANGE);
        long duration = tvcm.find("duration", Times::parsePositive).orElse(7 * Times.DAY);
        if (duration > ContactFinder.MAX_DURATION) {
            throw tvcm.error("duration", "must be ten years at most");
        }
        List<Tvcm.Community> communities = communities();
        List<Tvcm.Period> periods = periods();
        List<Tvcm.Group> groups = tvcm.sections("groups").stream()
                .map(group -> group(group, range, communities, periods))
                .toList();
        if (groups.isEmpty()) {
            throw tvcm.error("groups", "there are no moving nodes; add a group such as { \"nodes\": 30 }");
        }
        List<MobileNode> fixed =
                tvcm.sections("fixed").stream().map(node -> fixed(node, range)).toList();
        return new Tvcm(field, communities, periods, groups, fixed, duration);
    }

    private List<Tvcm.Community> communities() {
        Map<String, Tvcm.Community> communities = new LinkedHashMap<>();
        for (Section entry : tvcm.sections("communities")) {
            entry.allow("name", "kind", "x", "y", "width", "height");
            String name = entry.require("name", text -> text);
            Area area = new Area(
                    x(entry), y(entry), length(entry, "width", DEFAULT_SIDE), length(entry, "height", DEFAULT_SIDE));
            if (!field.contains(area)) {
                throw entry.error("x", "the community reaches outside the field; move it or make it smaller");
            }
            if (communities.put(name, new Tvcm.Community(name, entry.list("kind", kind -> kind), area)) != null) {
                throw entry.error("name", "\"" + name + "\" is used twice; give each community its own name");
            }
        }
        return List.copyOf(communities.values());
    }

    /** Each period lasts from its own start to the next one's, and the last wraps round to the first. */
    private List<Tvcm.Period> periods() {
        long cycle = tvcm.find("cycle", Times::parsePositive).orElse(Times.DAY);
        NavigableMap<Long, String> starts = new TreeMap<>();
        for (Section entry : tvcm.sections("periods")) {
            String name = entry.allow("name", "from").require("name", text -> text);
            long from = entry.require("from", DayClock::parseTimeOfDay);
            if (from < 0 || from >= cycle || starts.put(from, name) != null) {
                throw entry.error(
                        "from", "must lie within the cycle of " + Times.format(cycle) + ", and differ from the others");
            }
        }
        List<Tvcm.Period> periods = new ArrayList<>();
        String current = starts.isEmpty() ? DEFAULT_PERIOD : starts.lastEntry().getValue();
        for (Map.Entry<Long, String> start : starts.entrySet()) {
            periods.add(new Tvcm.Period(current, start.getKey()));
            current = start.getValue();
        }
        periods.add(new Tvcm.Period(current, cycle));
        return periods;
    }

    private Tvcm.Group group(Section group, double range, List<Tvcm.Community> communities, List<Tvcm.Period> periods) {
        group.allow("nodes", "prefix", "range", "speed", "epoch", "pause", "jump", "visits");
        long count = group.require("nodes", text -> Numbers.parseWhole(text, 1, Limits.NODES - nodeNames.size()));
        String prefix = group.text("prefix", "");
        List<String> nodes = new ArrayList<>();
        for (int member = 1; member <= count; member++) {
            nodes.add(reserveName(group, "prefix", prefix + (prefix.isEmpty() ? ++lastNumber : member)));
        }
        return new Tvcm.Group(
                nodes,
                length(group, "range", range),
                motion(group),
                visits(group.section("visits"), communities, periods));
    }

    private static Tvcm.Motion motion(Section group) {
        Section speed = group.section("speed").allow("min", "max");
        double slowest =
                speed.find("min", text -> Numbers.parse(text, 0.01, 1000)).orElse(1.0);
        double fastest =
                speed.find("max", text -> Numbers.parse(text, slowest, 1000)).orElse(1.5 * slowest);
        Section pause = group.section("pause").allow("min", "max");
        long shortest = pause.find("min", Times::parse).orElse(0L);
        long longest = pause.find("max", Times::parse).orElse(shortest + 30 * Times.MINUTE);
        if (shortest < 0 || longest < shortest) {
            throw pause.error("max", "pauses must run from a min of 0 or more to a max that is no shorter");
        }
        long epoch = group.find("epoch", Times::parse).orElse(2 * Times.MINUTE);
        if (epoch < Times.SECOND) {
            throw group.error("epoch", "must be 1 s at least");
        }
        boolean jumps = group.find("jump", Keywords::parseFlag).orElse(false);
        return new Tvcm.Motion(slowest, fastest, epoch, shortest, longest, jumps);
    }

    private static List<Tvcm.Preference> visits(
            Section visits, List<Tvcm.Community> communities, List<Tvcm.Period> periods) {
        visits.allow(periods.stream().map(Tvcm.Period::name).distinct().toList());
        List<String> places = communities.stream()
                .flatMap(community -> Stream.concat(community.kinds().stream(), Stream.of(community.name())))
                .distinct()
                .toList();
        List<Tvcm.Preference> all = new ArrayList<>();
        for (String period : visits.keys()) {
            Section chances = visits.section(period).allow(places);
            double total = 0;
            for (String place : chances.keys()) {
                double probability = chances.require(place, text -> Numbers.parse(text, 0, 1));
                total += probability;
                all.add(new Tvcm.Preference(period, place, probability));
            }
            if (total > 1 + 1e-9) {
                throw visits.error(period, "the probabilities add up to " + Numbers.brief(total) + "; 1 is the most");
            }
        }
        return all;
    }

    private MobileNode fixed(Section node, double range) {
        String name =
                reserveName(node, "name", node.allow("name", "x", "y", "range").require("name", text -> text));
        return new MobileNode(name, Track.fixedAt(x(node), y(node)), length(node, "range", range));
    }

    private String reserveName(Section section, String key, String name) {
        if (!nodeNames.add(name)) {
            throw section.error(key, "there is already a node \"" + name + "\"; give each node its own name");
        }
        return name;
    }

    private double x(Section section) {
        return section.require("x", text -> Numbers.parse(text, 0, field.width()));
    }

    private double y(Section section) {
        return section.require("y", text -> Numbers.parse(text, 0, field.height()));
    }

    private static double length(Section section, String key, double fallback) {
        return section.find(key, text -> Numbers.parse(text, 0.1, MAX_METRES)).orElse(fallback);
    }
}
