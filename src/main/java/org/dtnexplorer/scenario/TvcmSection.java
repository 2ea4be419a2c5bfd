package org.dtnexplorer.scenario;

import static org.dtnexplorer.scenario.ScenarioKeys.*;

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
import org.dtnexplorer.mobility.Place;
import org.dtnexplorer.mobility.Track;
import org.dtnexplorer.mobility.Tvcm;
import org.dtnexplorer.trace.Communities;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Reads {@code tvcm}: the time-variant community mobility model. Lengths are in metres. */
public final class TvcmSection {
    public static final String DEFAULT_PERIOD = "always";

    private final Section tvcm;
    private final Area field;
    private final Set<String> nodeNames = new HashSet<>();
    private int lastNumber;

    private TvcmSection(Section tvcm) {
        this.tvcm = tvcm;
        Section size = tvcm.section(FIELD);
        field = new Area(0, 0, size.get(FIELD_WIDTH), size.get(FIELD_HEIGHT));
    }

    static ContactSource read(Section tvcm, long seed) {
        Tvcm model = new TvcmSection(tvcm).model();
        TvcmWork.requireBounded(model, tvcm);
        List<MobileNode> movers = model.generate(seed);
        Trace trace;
        try {
            trace = ContactFinder.find(movers, 0, model.duration());
        } catch (Limits.Exceeded e) {
            throw tvcm.error(TVCM_DURATION, String.valueOf(e.getMessage()));
        }
        if (trace.contactCount() == 0) {
            throw tvcm.error(TVCM_RANGE, "no two nodes ever meet; give a longer range, more nodes or more time");
        }
        MovementMap map = new MovementMap(model.field(), model.communities(), MovementMap.inOrderOf(trace, movers));
        return new ContactSource(
                trace,
                "tvcm",
                List.of(),
                Optional.of(map),
                new DayClock(0),
                0,
                Communities.NONE,
                false,
                TraceDefaults.of(trace));
    }

    private Tvcm model() {
        double range = tvcm.get(TVCM_RANGE);
        long duration = tvcm.get(TVCM_DURATION);
        if (duration > ContactFinder.MAX_DURATION) {
            throw tvcm.error(TVCM_DURATION, "must be ten years at most");
        }
        List<Place> communities = communities();
        List<Tvcm.Period> periods = periods();
        List<Tvcm.Group> groups = tvcm.sections(TVCM_GROUPS).stream()
                .map(group -> group(group, range, communities, periods))
                .toList();
        if (groups.isEmpty()) {
            throw tvcm.error(TVCM_GROUPS, "there are no moving nodes; add a group such as { \"nodes\": 30 }");
        }
        List<MobileNode> fixed = tvcm.sections(TVCM_FIXED).stream()
                .map(node -> fixed(node, range))
                .toList();
        return new Tvcm(field, communities, periods, groups, fixed, duration);
    }

    private List<Place> communities() {
        Map<String, Place> communities = new LinkedHashMap<>();
        for (Section entry : tvcm.sections(TVCM_COMMUNITIES)) {
            String name = entry.get(COMMUNITY_NAME);
            Area area = new Area(
                    entry.coordinate(COMMUNITY_X, field.width()),
                    entry.coordinate(COMMUNITY_Y, field.height()),
                    entry.get(COMMUNITY_WIDTH),
                    entry.get(COMMUNITY_HEIGHT));
            if (!field.contains(area)) {
                throw entry.error(COMMUNITY_X, "the community reaches outside the field; move it or make it smaller");
            }
            if (communities.put(name, new Place(name, entry.list(COMMUNITY_KIND.name(), kind -> kind), area)) != null) {
                throw entry.error(COMMUNITY_NAME, "\"" + name + "\" is used twice; give each community its own name");
            }
        }
        return List.copyOf(communities.values());
    }

    /** Each period lasts from its own start to the next one's, and the last wraps round to the first. */
    private List<Tvcm.Period> periods() {
        long cycle = tvcm.get(TVCM_CYCLE);
        NavigableMap<Long, String> starts = new TreeMap<>();
        for (Section entry : tvcm.sections(TVCM_PERIODS)) {
            String name = entry.get(PERIOD_NAME);
            long from = entry.get(PERIOD_FROM);
            if (from < 0 || from >= cycle || starts.put(from, name) != null) {
                throw entry.error(
                        PERIOD_FROM,
                        "must lie within the cycle of " + Times.format(cycle) + ", and differ from the others");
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

    private Tvcm.Group group(Section group, double range, List<Place> communities, List<Tvcm.Period> periods) {
        long count =
                group.require(GROUP_NODES.name(), text -> Numbers.parseWhole(text, 1, Limits.NODES - nodeNames.size()));
        String prefix = group.find(GROUP_PREFIX).orElse("");
        List<String> nodes = new ArrayList<>();
        for (int member = 1; member <= count; member++) {
            nodes.add(group.reserveNodeName(
                    GROUP_PREFIX, prefix + (prefix.isEmpty() ? ++lastNumber : member), nodeNames));
        }
        return new Tvcm.Group(
                nodes,
                group.find(GROUP_RANGE).orElse(range),
                motion(group),
                visits(group.section(GROUP_VISITS.name()), communities, periods));
    }

    private static Tvcm.Motion motion(Section group) {
        Section speed = group.section(GROUP_SPEED);
        double slowest = speed.get(SPEED_MIN);
        double fastest = speed.find(SPEED_MAX.name(), text -> Numbers.parse(text, slowest, 1000))
                .orElse(1.5 * slowest);
        Section pause = group.section(GROUP_PAUSE);
        long shortest = pause.get(PAUSE_MIN);
        long longest = pause.find(PAUSE_MAX).orElse(shortest + 30 * Times.MINUTE);
        if (shortest < 0 || longest < shortest) {
            throw pause.error(PAUSE_MAX, "pauses must run from a min of 0 or more to a max that is no shorter");
        }
        long epoch = group.get(GROUP_EPOCH);
        if (epoch < Times.SECOND) {
            throw group.error(GROUP_EPOCH, "must be 1 s at least");
        }
        return new Tvcm.Motion(slowest, fastest, epoch, shortest, longest, group.get(GROUP_JUMP));
    }

    private static List<Tvcm.Preference> visits(Section visits, List<Place> communities, List<Tvcm.Period> periods) {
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
        String name = node.reserveNodeName(FIXED_NAME, node.get(FIXED_NAME), nodeNames);
        Track track = Track.fixedAt(node.coordinate(FIXED_X, field.width()), node.coordinate(FIXED_Y, field.height()));
        return new MobileNode(name, track, node.find(FIXED_RANGE).orElse(range));
    }
}
