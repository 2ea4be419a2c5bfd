package org.dtnexplorer.mobility;

import java.util.List;
import java.util.stream.IntStream;
import org.dtnexplorer.trace.Trace;

/**
 * People who follow a daily schedule of rooms. All who are in a room are in contact. No one meets on the way or at
 * home, so the map's distances change no contact.
 *
 * @param punctuality the chance that a person spends a period where the schedule says
 */
public record Timetable(
        Area field,
        List<Place> rooms,
        Hours hours,
        int days,
        List<Attendee> people,
        List<Attendee> stations,
        double punctuality) {
    /** In place of a room's index: a person is at home, or a station is off. */
    public static final int ABSENT = -1;

    /** In place of a room's index: the room is drawn from the seed, once for all days. */
    public static final int DRAWN = -2;

    /** The periods of a day. The last {@code walk} of each is for walking to the next room. */
    public record Hours(long from, long period, int periods, long walk) {
        /** The time of day at which a period starts. Periods are counted from 0. */
        public long startOf(int index) {
            return from + index * period;
        }
    }

    /** A person or a station, with the index of its room for each period of the day. */
    public record Attendee(String name, List<Integer> schedule) {}

    /** The contacts, and the movement that they came from. */
    public record Generated(Trace trace, MovementMap map) {}

    /** The same seed gives the same schedule at every punctuality. */
    public Generated generate(long seed) {
        return new TimetableGenerator(this, seed).generate();
    }

    /** Rooms in a grid. It leaves the field's edge free for the homes, and space under each room for its name. */
    public static List<Place> layOutRooms(int count, Area field) {
        int columns = (int) Math.max(1, Math.min(count, Math.ceil(Math.sqrt(count * field.width() / field.height()))));
        int rows = (count + columns - 1) / columns;
        double width = 0.84 * field.width() / columns;
        double height = 0.84 * field.height() / rows;
        return IntStream.range(0, count)
                .mapToObj(at -> {
                    int row = at / columns;
                    double indent = (columns - Math.min(columns, count - row * columns)) / 2.0;
                    return new Place(
                            "Room " + (at + 1),
                            List.of(),
                            new Area(
                                    0.08 * field.width() + (indent + at % columns + 0.06) * width,
                                    0.08 * field.height() + (row + 0.02) * height,
                                    0.88 * width,
                                    0.8 * height));
                })
                .toList();
    }
}
