package org.dtnexplorer.scenario.edit;

import static org.dtnexplorer.scenario.ScenarioKeys.*;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.mobility.Place;
import org.dtnexplorer.mobility.Timetable;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.TimetableSection;

/** Edits the {@code timetable} section: its rooms, its stations and its written schedules. */
public final class TimetableMap implements SiteMap {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** A new room is tried at this many positions across the field, and as many down. */
    private static final int SEARCH_STEPS = 20;

    private final ScenarioDocument document;

    private TimetableMap(ScenarioDocument document) {
        this.document = document;
    }

    /** Writes out the default station and any rooms that are only counted, so that each has an entry to edit. */
    public static TimetableMap of(ScenarioDocument written) {
        ScenarioDocument document = written.has(STATIONS.path())
                ? written
                : written.withEntry(STATIONS.path(), Map.of(STATION_NAME.name(), TimetableSection.DEFAULT_STATION));
        JsonNode rooms = document.at(ROOMS.path());
        int count = document.has(ROOMS.path()) ? rooms.asInt() : Integer.parseInt(ROOMS.fallback());
        if (count < 1 || count > TimetableSection.MAX_ROOMS) {
            return new TimetableMap(document);
        }
        ArrayNode list = NODES.arrayNode();
        for (Place room : Timetable.layOutRooms(count, new TimetableMap(document).field())) {
            list.addObject()
                    .put(ROOM_NAME.name(), room.name())
                    .put(ROOM_X.name(), tenths(room.area().x()))
                    .put(ROOM_Y.name(), tenths(room.area().y()))
                    .put(ROOM_WIDTH.name(), tenths(room.area().width()))
                    .put(ROOM_HEIGHT.name(), tenths(room.area().height()));
        }
        return new TimetableMap(document.with(ROOMS.path(), list));
    }

    private static double tenths(double metres) {
        return Math.max(1, Math.floor(metres * 10)) / 10;
    }

    @Override
    public ScenarioDocument document() {
        return document;
    }

    @Override
    public String placeNoun() {
        return "room";
    }

    @Override
    public Area field() {
        return new Area(
                0, 0, Sites.length(document, "", TIMETABLE_WIDTH), Sites.length(document, "", TIMETABLE_HEIGHT));
    }

    @Override
    public double rangeOf(Site station) {
        return 0;
    }

    @Override
    public List<Site> sites() {
        List<Site> rooms = rooms();
        List<Site> sites = new ArrayList<>(rooms);
        List<String> inRoom = new ArrayList<>();
        for (int at = 0; at < document.entryCount(STATIONS.path()); at++) {
            String entry = entry(STATIONS.path(), at);
            Optional<Site> room = named(document.text(STATION_ROOM.pathIn(entry)), rooms)
                    .or(() -> rooms.stream().findFirst());
            Area area = room.map(Site::area).orElse(field());
            // Stations that share a room stand side by side, so that each can be picked.
            inRoom.add(room.map(Site::name).orElse(""));
            int earlier = Collections.frequency(inRoom, inRoom.get(at)) - 1;
            double across = (0.5 + 0.31 * earlier) % 1;
            sites.add(new Site(
                    STATIONS.path(),
                    at,
                    document.text(STATION_NAME.pathIn(entry)),
                    new Area(area.x() + across * area.width(), area.y() + area.height() / 2, 0, 0)));
        }
        return sites;
    }

    private List<Site> rooms() {
        return IntStream.range(0, document.entryCount(ROOMS.path()))
                .mapToObj(at -> {
                    String entry = entry(ROOMS.path(), at);
                    Area area = new Area(
                            Sites.length(document, ROOM_X.pathIn(entry), 0),
                            Sites.length(document, ROOM_Y.pathIn(entry), 0),
                            Sites.length(document, entry, ROOM_WIDTH),
                            Sites.length(document, entry, ROOM_HEIGHT));
                    return new Site(ROOMS.path(), at, document.text(ROOM_NAME.pathIn(entry)), area);
                })
                .toList();
    }

    private static Optional<Site> named(String name, List<Site> sites) {
        return sites.stream().filter(site -> site.name().equals(name)).findFirst();
    }

    private static String entry(String list, int at) {
        return list + "[" + at + "].";
    }

    /** A station moves to the room that it is dropped in, and otherwise stays. */
    @Override
    public ScenarioDocument withArea(Site site, Area area) {
        if (site.isPlace()) {
            return Sites.withArea(document, site, area);
        }
        return rooms().stream()
                .filter(room -> room.area().contains(area.x(), area.y()))
                .reduce((below, above) -> above)
                .map(room -> document.withText(STATION_ROOM.pathIn(site.key() + "."), room.name()))
                .orElse(document);
    }

    /** The room goes to free ground, as near to the centre as there is any. */
    @Override
    public ScenarioDocument withPlace() {
        Area field = field();
        List<Site> rooms = rooms();
        double width = tenths(field.width() / 6);
        double height = tenths(field.height() / 6);
        Function<Area, Long> overlaps = area ->
                rooms.stream().filter(room -> room.area().overlaps(area)).count();
        Area free = IntStream.range(0, SEARCH_STEPS * SEARCH_STEPS)
                .mapToObj(at -> new Area(
                        Math.floor((field.width() - width) * (at % SEARCH_STEPS + 0.5) / SEARCH_STEPS),
                        Math.floor((field.height() - height) * (Math.floorDiv(at, SEARCH_STEPS) + 0.5) / SEARCH_STEPS),
                        width,
                        height))
                .min(Comparator.comparing(overlaps)
                        .thenComparingDouble(area -> Math.hypot(
                                2 * area.x() + width - field.width(), 2 * area.y() + height - field.height())))
                .orElseThrow();
        String name = Sites.unusedName("Room ", rooms);
        return Sites.withArea(
                document.withEntry(ROOMS.path(), Map.of(ROOM_NAME.name(), name)),
                new Site(ROOMS.path(), rooms.size(), name, field),
                free);
    }

    @Override
    public ScenarioDocument withStation() {
        String name = Sites.unusedName("Station", sites());
        ScenarioDocument added = document.withEntry(STATIONS.path(), Map.of(STATION_NAME.name(), name));
        // With no traffic.to, packets go to the first station, which must remain a destination.
        boolean implicit = !document.has(TRAFFIC_TO.path()) && document.entryCount(STATIONS.path()) > 0;
        String first = document.text(STATION_NAME.pathIn(entry(STATIONS.path(), 0)));
        return Sites.withDestination(implicit ? Sites.withDestination(added, first) : added, name);
    }

    @Override
    public ScenarioDocument without(Site site) {
        ScenarioDocument less = document.withoutEntry(site.list(), site.index());
        return site.isPlace() ? withoutStaleRooms(less) : Sites.withoutDestination(less, site.name());
    }

    @Override
    public ScenarioDocument renamed(String list, int index, String text) {
        String key = entry(list, index) + "name";
        String old = document.text(key);
        String name = text.strip();
        ScenarioDocument next = document.withText(key, name);
        if (!Sites.isFree(name, sites())) {
            return next;
        }
        return list.equals(ROOMS.path())
                ? mapRoomNames(next, room -> Optional.of(room.equals(old) ? name : room))
                : Sites.withDestinationRenamed(next, old, name);
    }

    /** Replaces the rooms with that many, laid out afresh. */
    public static ScenarioDocument withRoomCount(ScenarioDocument document, String count) {
        ScenarioDocument next = document.withText(ROOMS.path(), count);
        return of(next).rooms().isEmpty() ? next : withoutStaleRooms(next);
    }

    /** Adds a written schedule for the first person who has none. It changes nothing until it is edited. */
    public static ScenarioDocument withSchedule(ScenarioDocument document) {
        List<String> written = document.at(WRITTEN_SCHEDULE.path()).findValuesAsText(SCHEDULE_PERSON.name());
        JsonNode people = document.at(TIMETABLE_PEOPLE.path());
        Stream<String> names = people.isArray()
                ? people.valueStream().map(JsonNode::asText)
                : IntStream.rangeClosed(1, written.size() + 1).mapToObj(String::valueOf);
        String person =
                names.filter(name -> !written.contains(name)).findFirst().orElse("");
        ArrayNode rooms = NODES.arrayNode();
        IntStream.range(0, periodsOf(document)).forEach(period -> rooms.add(TimetableSection.ANY));
        String entry = entry(WRITTEN_SCHEDULE.path(), document.entryCount(WRITTEN_SCHEDULE.path()));
        return document.withEntry(WRITTEN_SCHEDULE.path(), Map.of(SCHEDULE_PERSON.name(), person))
                .with(SCHEDULE_ROOMS.pathIn(entry), rooms);
    }

    private static int periodsOf(ScenarioDocument document) {
        try {
            return TimetableSection.hoursOf(document.root().section(TIMETABLE.name()))
                    .periods();
        } catch (InputException reportedOnLoading) {
            return 1;
        }
    }

    private static ScenarioDocument withoutStaleRooms(ScenarioDocument document) {
        List<Site> rooms = of(document).rooms();
        return mapRoomNames(document, name -> named(name, rooms).map(Site::name));
    }

    /** If a room has no new name, its stations go to the first room, and schedules draw a room in its place. */
    private static ScenarioDocument mapRoomNames(ScenarioDocument document, Function<String, Optional<String>> rename) {
        ScenarioDocument result = document;
        for (int at = 0; at < document.entryCount(STATIONS.path()); at++) {
            String key = STATION_ROOM.pathIn(entry(STATIONS.path(), at));
            result = result.withText(key, rename.apply(document.text(key)).orElse(""));
        }
        for (int at = 0; at < document.entryCount(WRITTEN_SCHEDULE.path()); at++) {
            String key = SCHEDULE_ROOMS.pathIn(entry(WRITTEN_SCHEDULE.path(), at));
            ArrayNode rooms = NODES.arrayNode();
            Schedule.values(document.at(key))
                    .map(JsonNode::asText)
                    .map(name -> name.equals(TimetableSection.HOME)
                            ? name
                            : rename.apply(name).orElse(TimetableSection.ANY))
                    .forEach(rooms::add);
            result = result.with(key, rooms);
        }
        return result;
    }
}
