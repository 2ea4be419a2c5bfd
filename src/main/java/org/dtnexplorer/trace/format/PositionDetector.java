package org.dtnexplorer.trace.format;

import static org.dtnexplorer.trace.format.PositionRoles.OPTION_HINT;
import static org.dtnexplorer.trace.format.Role.A;
import static org.dtnexplorer.trace.format.Role.B;
import static org.dtnexplorer.trace.format.Role.NODE;
import static org.dtnexplorer.trace.format.Role.TIME;
import static org.dtnexplorer.trace.format.Role.X;
import static org.dtnexplorer.trace.format.Role.Y;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.io.InputException;

/** Detects a table of positions from the names of its columns. {@link BarePositionDetector} tries the others. */
final class PositionDetector {
    /** Fewer rows than this may count up by chance. */
    private static final int MIN_COUNTED = 6;

    private final List<String> names;
    private final PositionRoles roles;
    private final PositionValues values;

    private PositionDetector(FileHead head) {
        names = head.header();
        roles = new PositionRoles(head);
        values = roles.values;
    }

    /** Empty if the file is no table of positions. */
    static Optional<TraceLayout> detect(FileHead head) {
        if (GeoLife.wrote(head)) {
            return Optional.of(TraceLayout.sure(TraceFormat.POSITIONS, GeoLife.COLUMNS));
        }
        if (head.data().isEmpty() || head.data().get(0).size() > PositionNames.MAX_COLUMNS) {
            return Optional.empty();
        }
        return new PositionDetector(head).byNames().or(() -> BarePositionDetector.detect(head));
    }

    /** The layout where the user has said that these are positions, with or without their columns. */
    static TraceLayout forOptions(FileHead head, List<Role> columns) {
        if (columns.isEmpty()) {
            return detect(head)
                    .filter(layout -> Role.validate(layout.columns()).isEmpty())
                    .orElse(TraceLayout.likely(TraceFormat.POSITIONS, NODE, TIME, X, Y));
        }
        if (!Role.arePositions(columns)) {
            throw InputException.inFile(
                            head.file(), "positions need other columns, as in " + OPTION_HINT + "node,time,x,y")
                    .asAmbiguous();
        }
        return TraceLayout.sure(TraceFormat.POSITIONS, columns);
    }

    private Optional<TraceLayout> byNames() {
        if (names.isEmpty() || !findPlace()) {
            return halfOfAPlace();
        }
        List<Role> asContacts = ColumnNames.rolesOf(names, values.rows);
        boolean namesContacts = namesContacts(asContacts);
        // A bus has an origin and a destination, and they are not in contact.
        if (namesContacts
                && roles.free(at -> isNamed(at) && PositionNames.isMover(names.get(at)))
                        .allMatch(at -> asContacts.get(at) != Role.SKIP)) {
            return Optional.empty();
        }
        if (!findTime()) {
            if (roles.has(X) && asContacts.contains(Role.DURATION) && !asContacts.contains(A)) {
                // Positions have no duration, so x and y may be two nodes.
                return Optional.empty();
            }
            return Optional.of(roles.sure()
                    .asDoubtful("these are positions, but no column is named as their time; say what each holds, as in "
                            + OPTION_HINT + "node,time,x,y"));
        }
        int[] nodes = PositionNames.nodeColumns(names)
                .filter(at -> roles.isFree(at)
                        && !countsRows(at)
                        && values.count(row -> !row.get(at).isEmpty()) > 0)
                .toArray();
        if (nodes.length == 0 && roles.has(X) && values.shareIds(roles.of(X), roles.of(Y))) {
            // An edge list may call its two nodes x and y.
            return Optional.empty();
        }
        int[] repeating = IntStream.of(nodes).filter(values::repeats).toArray();
        IntStream unnamed = roles.free(at -> values.isId(at)
                && !(isNamed(at) && PositionNames.isMeasure(names.get(at)))
                && !countsRows(at)
                && roles.partsTracks(at));
        Stream.of(IntStream.of(repeating), IntStream.of(nodes), unnamed)
                .flatMapToInt(columns -> columns)
                .findFirst()
                .ifPresent(at -> roles.set(at, NODE));
        TraceLayout layout;
        if (roles.has(Role.LON_LAT)) {
            layout = roles.withAssumedOrder();
        } else if (namesContacts) {
            layout = roles.likely("If the rows are contacts, give " + OPTION_HINT + Role.format(asContacts) + ".");
        } else {
            layout = (nodes.length > 0 ? repeating.length < 2 : !roles.has(NODE)) ? roles.sure() : roles.likely("");
        }
        return Optional.of(checkTime(noteOtherTime(layout)));
    }

    private Optional<TraceLayout> halfOfAPlace() {
        List<Role> named = names.stream().map(PositionNames::coordinateOf).toList();
        if (named.contains(Role.LAT) == named.contains(Role.LON)
                || Role.validate(ColumnNames.rolesOf(names, values.rows)).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(roles.sure()
                .asDoubtful("these seem to be positions, but no column is named as their "
                        + (named.contains(Role.LAT) ? "longitude" : "latitude") + "; say what each holds, as in "
                        + OPTION_HINT + "node,time,lat,lon"));
    }

    private TraceLayout noteOtherTime(TraceLayout layout) {
        int time = roles.of(TIME);
        OptionalInt other = roles.free(at -> isNamed(at)
                        && PositionNames.isTime(names.get(at))
                        && isMoment(at)
                        && values.count(row -> !row.get(at).equals(row.get(time))) > 0)
                .findFirst();
        if (other.isEmpty() || !isNamed(time) || roles.has(Role.DATE)) {
            return layout;
        }
        List<Role> swapped = new ArrayList<>(layout.columns());
        Collections.swap(swapped, time, other.getAsInt());
        return layout.withRemark("The time is that of \"" + names.get(time) + "\". For that of \""
                + names.get(other.getAsInt()) + "\", give " + OPTION_HINT + Role.format(swapped) + ".");
    }

    private boolean isNamed(int column) {
        return column < names.size();
    }

    private boolean findPlace() {
        List<Role> place = PositionNames.placeIn(names);
        if (place.isEmpty()) {
            roles.free(values::isPoint).findFirst().ifPresent(at -> roles.set(at, Role.LON_LAT));
            return roles.has(Role.LON_LAT);
        }
        List<Role> named = names.stream().map(PositionNames::coordinateOf).toList();
        place.forEach(role -> roles.set(named.indexOf(role), role));
        return true;
    }

    /** A table of contacts may also say where each took place. */
    private boolean namesContacts(List<Role> contact) {
        if (Role.validate(contact).isPresent()) {
            return false;
        }
        // A single letter may mean something else here, such as v for speed.
        boolean plain = Stream.of(A, B).allMatch(end -> {
            String name = names.get(contact.indexOf(end));
            return name.length() > 1 && ColumnNames.roleOf(name) == end;
        });
        return plain
                || contact.contains(Role.START)
                || (ColumnNames.roleOf(names.get(contact.indexOf(B))) == B
                        && values.shareIds(contact.indexOf(A), contact.indexOf(B)));
    }

    /** Of several times, a date or a Unix time is the likeliest, and then the one with the plainest name. */
    private boolean findTime() {
        return roles.findTime(
                        at -> isNamed(at) && PositionNames.isTime(names.get(at)) && values.most(row -> row.isTime(at)),
                        Comparator.comparing((Integer at) -> !isMoment(at))
                                .thenComparing(at -> PositionNames.isUploadTime(names.get(at)))
                                .thenComparing(at -> PositionNames.rankAsTime(names.get(at))))
                || roles.findTime(values::isClock, Comparator.comparing(at -> !isMoment(at)));
    }

    /** Whether the column alone says when. One that never changes may be the start of the log. */
    private boolean isMoment(int column) {
        return values.isClock(column) && !values.isDateOnly(column) && values.distinct(column) > 1;
    }

    /** Many tables call the number of a row its id. The nodes of one step count up too, but share their time. */
    private boolean countsRows(int column) {
        PositionValues own = roles.ownValues;
        return own.rows.size() >= MIN_COUNTED
                && !own.repeats(roles.of(TIME))
                && new ColumnValues(own.rows).shareCounting(column) == 1;
    }

    /** A time such as 221320 or 20 may be only a part of the time, or a duration. */
    private TraceLayout checkTime(TraceLayout layout) {
        int time = roles.of(TIME);
        boolean plain = isNamed(time) && PositionNames.rankAsTime(names.get(time)) == 0;
        OptionalInt part = roles.free(at -> isNamed(at)
                        && (PositionNames.isPartOfTime(names.get(at))
                                || (!plain && PositionNames.isTime(names.get(at)))))
                .findFirst();
        boolean whole = (values.isClock(time) && !values.isDateOnly(time)) || roles.has(Role.DATE);
        return part.isEmpty() || whole
                ? layout
                : layout.asDoubtful("column " + (part.getAsInt() + 1) + " is named \"" + names.get(part.getAsInt())
                        + "\", so column " + (time + 1) + " may not be the whole time. Write the time in one column,"
                        + " as in 2024-03-18 14:20:05, or say which column holds it, as in " + OPTION_HINT
                        + Role.format(layout.columns()));
    }
}
