package org.dtnexplorer.mobility;

import static org.dtnexplorer.mobility.Timetable.ABSENT;
import static org.dtnexplorer.mobility.Timetable.DRAWN;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.task.Progress;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.trace.TraceBuilder;
import org.dtnexplorer.trace.format.Waypoints;
import org.dtnexplorer.units.Times;

/** Generates a timetable's contacts and tracks. Nodes are numbered with the people first, and then the stations. */
final class TimetableGenerator {
    /** Keeps these draws apart from those of the traffic, which has the same seed. */
    private static final long SALT = 0x7A3D_91C5_4E6B_F028L;

    private static final double HOME_INSET = 0.025;
    private static final double SEAT_RADIUS = 0.34;

    private final Timetable model;
    private final Timetable.Hours hours;
    private final List<Timetable.Attendee> nodes;
    private final int people;

    /** By node, its room in each period of the whole run. */
    private final int[][] rooms;

    private final List<Waypoints> tracks;
    private final TraceBuilder contacts = new TraceBuilder();

    private record Position(double x, double y) {}

    TimetableGenerator(Timetable model, long seed) {
        this.model = model;
        hours = model.hours();
        people = model.people().size();
        nodes = Stream.concat(model.people().stream(), model.stations().stream())
                .toList();
        nodes.forEach(node -> contacts.node(node.name()));
        tracks = Stream.generate(Waypoints::new).limit(people).toList();
        Random seeds = new Random(HashCommon.murmurHash3(seed ^ SALT));
        rooms = new int[nodes.size()][];
        for (int node = 0; node < nodes.size(); node++) {
            List<Integer> schedule = nodes.get(node).schedule();
            rooms[node] = node < people
                    ? drawRooms(schedule, new Random(seeds.nextLong()))
                    : IntStream.range(0, model.days() * hours.periods())
                            .map(at -> schedule.get(at % hours.periods()))
                            .toArray();
        }
    }

    /**
     * Makes every draw, needed or not. A lower punctuality then keeps the lapses of a higher one and only adds more,
     * and writing out a period changes no other.
     */
    private int[] drawRooms(List<Integer> written, Random random) {
        int count = model.rooms().size();
        int[] schedule = new int[hours.periods()];
        for (int period = 0; period < schedule.length; period++) {
            int drawn = random.nextInt(count);
            schedule[period] = written.get(period) == DRAWN ? drawn : written.get(period);
        }
        int[] actual = new int[model.days() * schedule.length];
        for (int at = 0; at < actual.length; at++) {
            boolean punctual = random.nextDouble() < model.punctuality();
            int elsewhere = otherRoom(schedule[at % schedule.length], random.nextDouble());
            actual[at] = punctual ? schedule[at % schedule.length] : elsewhere;
        }
        return actual;
    }

    private int otherRoom(int scheduled, double draw) {
        int count = model.rooms().size();
        if (scheduled == ABSENT) {
            return (int) (draw * count);
        }
        return count == 1 ? ABSENT : (scheduled + 1 + (int) (draw * (count - 1))) % count;
    }

    Timetable.Generated generate() {
        List<IntList> stationsByRoom = groupByRoom(IntStream.range(0, nodes.size())
                .map(node -> node < people
                        ? ABSENT
                        : Arrays.stream(rooms[node]).max().orElse(ABSENT))
                .toArray());
        IntStream.range(0, people).forEach(person -> moveTo(person, 0, home(person)));
        for (int day = 0; day < model.days(); day++) {
            Progress.report(day, model.days());
            for (int period = 0; period < hours.periods(); period++) {
                spendPeriod(day, period, stationsByRoom);
            }
            for (int person = 0; person < people; person++) {
                walk(person, day, hours.periods(), home(person));
            }
        }
        List<MobileNode> movers = new ArrayList<>();
        for (int person = 0; person < people; person++) {
            movers.add(new MobileNode(nodes.get(person).name(), Track.of(tracks.get(person), 0), 0));
        }
        for (int room = 0; room < stationsByRoom.size(); room++) {
            movers.addAll(placeStations(model.rooms().get(room).area(), stationsByRoom.get(room)));
        }
        Trace trace = contacts.build();
        return new Timetable.Generated(
                trace, new MovementMap(model.field(), model.rooms(), MovementMap.inOrderOf(trace, movers)));
    }

    private void spendPeriod(int day, int period, List<IntList> stationsByRoom) {
        int at = day * hours.periods() + period;
        List<IntList> occupants =
                groupByRoom(Arrays.stream(rooms).mapToInt(own -> own[at]).toArray());
        for (int room = 0; room < occupants.size(); room++) {
            addContacts(occupants.get(room), day, period);
            int[] seated = occupants
                    .get(room)
                    .intStream()
                    .filter(node -> node < people)
                    .toArray();
            boolean inCentre = seated.length == 1 && stationsByRoom.get(room).isEmpty();
            Area area = model.rooms().get(room).area();
            for (int seat = 0; seat < seated.length; seat++) {
                walk(seated[seat], day, period, onRing(area, inCentre ? 0 : SEAT_RADIUS, seat, seated.length));
            }
        }
        for (int person = 0; person < people; person++) {
            if (rooms[person][at] == ABSENT) {
                walk(person, day, period, home(person));
            }
        }
    }

    private List<IntList> groupByRoom(int[] roomOf) {
        List<IntList> groups = Stream.<IntList>generate(IntArrayList::new)
                .limit(model.rooms().size())
                .toList();
        for (int node = 0; node < roomOf.length; node++) {
            if (roomOf[node] != ABSENT) {
                groups.get(roomOf[node]).add(node);
            }
        }
        return groups;
    }

    /** Two nodes that both stay for the next period keep their contact while the others walk. */
    private void addContacts(IntList together, int day, int period) {
        long start = day * Times.DAY + hours.startOf(period);
        for (int first = 0; first < together.size(); first++) {
            Cancellation.check();
            int a = together.getInt(first);
            for (int second = first + 1; second < together.size(); second++) {
                int b = together.getInt(second);
                long walk = stays(a, day, period) && stays(b, day, period) ? 0 : hours.walk();
                contacts.add(a, b, start, start + hours.period() - walk);
            }
        }
    }

    private boolean stays(int node, int day, int period) {
        int at = day * hours.periods() + period;
        return period + 1 < hours.periods() && rooms[node][at] == rooms[node][at + 1];
    }

    /** Arrives just as the period starts. */
    private void walk(int person, int day, int period, Position to) {
        Waypoints track = tracks.get(person);
        long arrival = day * Times.DAY + hours.startOf(period);
        track.add(Math.max(day * Times.DAY, arrival - hours.walk()), track.lastX(), track.lastY());
        moveTo(person, arrival, to);
    }

    private void moveTo(int person, long time, Position to) {
        tracks.get(person).add(time, to.x(), to.y());
    }

    /** A station has no range of its own: it reaches its room. */
    private List<MobileNode> placeStations(Area room, IntList stations) {
        return IntStream.range(0, stations.size())
                .mapToObj(at -> {
                    Position spot = onRing(room, stations.size() == 1 ? 0 : SEAT_RADIUS / 3, at, stations.size());
                    return new MobileNode(nodes.get(stations.getInt(at)).name(), Track.fixedAt(spot.x(), spot.y()), 0);
                })
                .toList();
    }

    /** One of {@code count} evenly spaced points round the room's centre. The radius is a share of the room's size. */
    private static Position onRing(Area room, double radius, int index, int count) {
        double angle = 2 * Math.PI * (index + (count > 2 ? 0.5 : 0)) / count;
        return new Position(
                room.x() + room.width() * (0.5 - radius * StrictMath.cos(angle)),
                room.y() + room.height() * (0.5 - radius * StrictMath.sin(angle)));
    }

    /** Homes are evenly spaced along the field's edge, clockwise from the top left. */
    private Position home(int person) {
        Area field = model.field();
        double inset = HOME_INSET * Math.min(field.width(), field.height());
        double width = field.width() - 2 * inset;
        double height = field.height() - 2 * inset;
        double along = 2 * (width + height) * (person + 0.5) / people;
        return new Position(
                inset + clamp(along, width) - clamp(along - width - height, width),
                inset + clamp(along - width, height) - clamp(along - 2 * width - height, height));
    }

    private static double clamp(double length, double max) {
        return Math.max(0, Math.min(max, length));
    }
}
