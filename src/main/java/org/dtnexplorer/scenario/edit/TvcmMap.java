package org.dtnexplorer.scenario.edit;

import static org.dtnexplorer.scenario.ScenarioKeys.*;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.TvcmSection;

/** Edits the {@code tvcm} section: its communities, fixed nodes, periods and visits. */
public record TvcmMap(ScenarioDocument document) implements SiteMap {
    public static final String COMMUNITIES = TVCM_COMMUNITIES.path();
    public static final String FIXED = TVCM_FIXED.path();
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    @Override
    public String placeNoun() {
        return "community";
    }

    @Override
    public Area field() {
        return new Area(0, 0, Sites.length(document, "", FIELD_WIDTH), Sites.length(document, "", FIELD_HEIGHT));
    }

    @Override
    public double rangeOf(Site station) {
        return Sites.length(document, station.key() + ".range", Sites.length(document, "", TVCM_RANGE));
    }

    @Override
    public List<Site> sites() {
        return Stream.of(COMMUNITIES, FIXED)
                .flatMap(list -> IntStream.range(0, document.entryCount(list)).mapToObj(at -> site(list, at)))
                .toList();
    }

    private Site site(String list, int at) {
        String key = list + "[" + at + "].";
        boolean community = list.equals(COMMUNITIES);
        return new Site(
                list,
                at,
                document.text(key + "name"),
                new Area(
                        Sites.length(document, key + "x", 0),
                        Sites.length(document, key + "y", 0),
                        community ? Sites.length(document, key, COMMUNITY_WIDTH) : 0,
                        community ? Sites.length(document, key, COMMUNITY_HEIGHT) : 0));
    }

    @Override
    public ScenarioDocument withArea(Site site, Area area) {
        return Sites.withArea(document, site, area);
    }

    @Override
    public ScenarioDocument withPlace() {
        double side = Math.ceil(Math.min(field().width(), field().height()) / 10);
        return withSite(COMMUNITIES, Sites.unusedName("Place ", sites()), side);
    }

    @Override
    public ScenarioDocument withStation() {
        String name = Sites.unusedName("Station", sites());
        return Sites.withDestination(withSite(FIXED, name, 0), name);
    }

    private ScenarioDocument withSite(String list, String name, double side) {
        TvcmMap added = new TvcmMap(document.withEntry(list, Map.of("name", name)));
        int spot = 1 + 2 * (sites().size() % 5);
        return added.withArea(
                added.site(list, document.entryCount(list)),
                new Area(
                        Math.floor((field().width() - side) * spot / 10),
                        Math.floor((field().height() - side) / 2),
                        side,
                        side));
    }

    @Override
    public ScenarioDocument without(Site site) {
        ScenarioDocument less = document.withoutEntry(site.list(), site.index());
        return site.isPlace() ? withoutStaleVisits(less) : Sites.withoutDestination(less, site.name());
    }

    /** As in {@code work 9:00, night 21:00}. */
    public String periodsText() {
        return document.at(TVCM_PERIODS.path())
                .valueStream()
                .map(period ->
                        period.path("name").asText() + " " + period.path("from").asText())
                .collect(Collectors.joining(", "));
    }

    public ScenarioDocument withPeriods(String text) {
        ArrayNode periods = NODES.arrayNode();
        pairs(text)
                .forEach(pair -> periods.addObject().put("name", pair.getKey()).put("from", pair.getValue()));
        TvcmMap next = new TvcmMap(document.with(TVCM_PERIODS.path(), periods));
        // Treat removed names as renamed to the new names, in order.
        Iterator<String> fresh = next.periodNames().stream()
                .filter(name -> !periodNames().contains(name))
                .iterator();
        Map<String, String> renamed = new HashMap<>();
        periodNames().stream()
                .filter(name -> !next.periodNames().contains(name))
                .forEach(name -> renamed.put(name, fresh.hasNext() ? fresh.next() : name));
        return withoutStaleVisits(
                updateVisits(next.document, visits -> renamed.forEach((from, to) -> rename(visits, from, to))));
    }

    @Override
    public ScenarioDocument renamed(String list, int index, String text) {
        Site site = site(list, index);
        String name = text.strip();
        ScenarioDocument next = document.withText(site.key() + ".name", name);
        if (!Sites.isFree(name, sites())) {
            return next;
        }
        return site.isPlace()
                ? updateVisits(next, visits -> visits.forEach(chances -> rename(chances, site.name(), name)))
                : Sites.withDestinationRenamed(next, site.name(), name);
    }

    private static void rename(JsonNode value, String from, String to) {
        if (value instanceof ObjectNode object && object.has(from)) {
            object.set(to, object.remove(from));
        }
    }

    private static ScenarioDocument updateVisits(ScenarioDocument document, Consumer<ObjectNode> change) {
        ScenarioDocument result = document;
        for (int group = 0; group < document.entryCount(TVCM_GROUPS.path()); group++) {
            if (document.at(visitsKey(group)) instanceof ObjectNode written) {
                ObjectNode visits = written.deepCopy();
                change.accept(visits);
                result = result.with(visitsKey(group), visits);
            }
        }
        return result;
    }

    public List<String> periodNames() {
        List<String> names = document.at(TVCM_PERIODS.path())
                .valueStream()
                .map(period -> period.path("name").asText())
                .distinct()
                .toList();
        return names.isEmpty() ? List.of(TvcmSection.DEFAULT_PERIOD) : names;
    }

    private static String visitsKey(int group) {
        return TVCM_GROUPS.path() + "[" + group + "].visits";
    }

    /** As in {@code home 0.9, Park 0.1}. */
    public String visitsText(int group, String period) {
        return document.at(visitsKey(group))
                .path(period)
                .propertyStream()
                .map(visit -> visit.getKey() + " " + visit.getValue().asText())
                .collect(Collectors.joining(", "));
    }

    public ScenarioDocument withVisits(int group, String period, String text) {
        ObjectNode visits =
                document.at(visitsKey(group)) instanceof ObjectNode written ? written.deepCopy() : NODES.objectNode();
        ObjectNode chances = visits.putObject(period);
        pairs(text).forEach(pair -> chances.put(pair.getKey(), pair.getValue()));
        return document.with(visitsKey(group), visits);
    }

    /** Removes visits whose period or place no longer exists. */
    private static ScenarioDocument withoutStaleVisits(ScenarioDocument document) {
        List<String> places = document.at(COMMUNITIES)
                .valueStream()
                .flatMap(community ->
                        Stream.concat(Stream.of(community.path("name")), Schedule.values(community.path("kind"))))
                .map(JsonNode::asText)
                .toList();
        return updateVisits(
                document,
                visits -> visits.retain(new TvcmMap(document).periodNames()).forEach(chances -> {
                    if (chances instanceof ObjectNode object) {
                        object.retain(places);
                    }
                }));
    }

    /** Parses comma-separated "name value" pairs. A name may contain spaces. */
    private static List<Map.Entry<String, String>> pairs(String text) {
        return Stream.of(StringUtils.split(text, ','))
                .map(String::strip)
                .filter(pair -> !pair.isEmpty())
                .map(pair -> Map.entry(
                        StringUtils.substringBeforeLast(pair, " ").strip(), StringUtils.substringAfterLast(pair, " ")))
                .toList();
    }
}
