package org.dtnexplorer.scenario.edit;

import static org.dtnexplorer.scenario.ScenarioKeys.TRAFFIC_TO;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.ScenarioKey;
import org.dtnexplorer.scenario.edit.SiteMap.Site;

/** The edits that all kinds of {@link SiteMap} share. */
final class Sites {
    private Sites() {}

    /** The length at a key of that list entry, or the key's default if there is no valid one. */
    static double length(ScenarioDocument document, String entry, ScenarioKey<Double> key) {
        return length(document, key.pathIn(entry), key.parse(key.fallback()));
    }

    static double length(ScenarioDocument document, String key, double fallback) {
        double length = document.at(key).asDouble();
        return length > 0 && Double.isFinite(length) ? length : fallback;
    }

    static ScenarioDocument withArea(ScenarioDocument document, Site site, Area area) {
        ScenarioDocument moved =
                document.withNumber(site.key() + ".x", area.x()).withNumber(site.key() + ".y", area.y());
        return area.width() == site.area().width()
                        && area.height() == site.area().height()
                ? moved
                : moved.withNumber(site.key() + ".width", area.width())
                        .withNumber(site.key() + ".height", area.height());
    }

    static String unusedName(String prefix, List<Site> sites) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> prefix + number)
                .filter(name -> isFree(name, sites))
                .findFirst()
                .orElseThrow();
    }

    static boolean isFree(String name, List<Site> sites) {
        return !name.isEmpty() && sites.stream().noneMatch(site -> site.name().equals(name));
    }

    static ScenarioDocument withDestination(ScenarioDocument document, String name) {
        return withDestinations(document, names -> Stream.concat(names, Stream.of(name)));
    }

    static ScenarioDocument withoutDestination(ScenarioDocument document, String name) {
        return withDestinations(document, names -> names.filter(each -> !each.equals(name)));
    }

    static ScenarioDocument withDestinationRenamed(ScenarioDocument document, String from, String to) {
        return withDestinations(document, names -> names.map(each -> each.equals(from) ? to : each));
    }

    private static ScenarioDocument withDestinations(ScenarioDocument document, UnaryOperator<Stream<String>> change) {
        JsonNode to = document.at(TRAFFIC_TO.path());
        if (to.asText().equalsIgnoreCase("any") || to.valueStream().anyMatch(JsonNode::isArray)) {
            return document;
        }
        ArrayNode names = JsonNodeFactory.instance.arrayNode();
        change.apply(Schedule.values(to).map(JsonNode::asText)).forEach(names::add);
        return document.with(TRAFFIC_TO.path(), names.isEmpty() ? NullNode.instance : names);
    }
}
