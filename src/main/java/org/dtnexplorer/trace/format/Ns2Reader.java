package org.dtnexplorer.trace.format;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dtnexplorer.task.Cancellation;
import org.dtnexplorer.units.Times;

/** ns-2 movement: starting places as {@code $node_(0) set X_ 10}, then timed {@code setdest} and {@code set} commands.
 * Nodes exist throughout, unless SUMO wrote the file, or its activity lines ({@code $g(0) start}) say otherwise. */
final class Ns2Reader extends FormatReader {
    private static final Pattern NODE = Pattern.compile("(?i)\\\\?\\$node_?\\(?([^()\\s]+)\\)?");
    private static final Pattern ACTIVITY = Pattern.compile("\\\\?\\$g\\(([^()\\s]+)\\)");
    private static final long UNTIMED = Long.MIN_VALUE;
    private final Map<String, List<Command>> commands = new LinkedHashMap<>();
    private long first;
    private long latest = UNTIMED;
    private String placed = "";
    private boolean inSumoOrder = true;

    /** An unchanged coordinate is NaN. A jump ({@code set}) has no speed. */
    private record Command(long time, double x, double y, OptionalDouble speed, int line) {}

    Ns2Reader(RecordCollector records, TimestampParser timestamps) {
        super(records, timestamps);
    }

    @Override
    void accept(Row given) {
        // The semicolons of activity lines may have been taken for the separator.
        Row row = given.get(0).indexOf(' ') < 0
                ? given
                : new Row(given.file(), given.line(), Separator.splitAtSpaces(given.get(0)), given.linesBefore());
        boolean timed = row.has(1, "at") && row.size() > 3;
        Row command = !timed
                ? row
                : new Row(
                        row.file(),
                        row.line(),
                        Separator.splitAtSpaces(String.join(" ", row.fields().subList(3, row.size()))));
        if (timed && (command.has(1, "start") || command.has(1, "stop"))) {
            Matcher active = ACTIVITY.matcher(command.get(0));
            if (active.matches()) {
                records.waypointsOf(active.group(1)).setActive(timestamps.time(row, 2), command.has(1, "start"));
                records.notes.add("A node with activity lines exists only from its start to its stop.");
                return;
            }
        }
        Matcher node = NODE.matcher(command.get(0));
        if (!node.matches() || !(command.has(1, "setdest") || command.has(1, "set"))) {
            records.notes.count("Lines that move no node, ignored", row.line());
            return;
        }
        long time = timed ? timestamps.time(row, 2) : UNTIMED;
        first = timed ? Math.min(first, time) : first;
        records.node(node.group(1));
        List<Command> nodeCommands = commands.computeIfAbsent(node.group(1), name -> new ArrayList<>());
        inSumoOrder &= !timed || (time >= latest && (nodeCommands.size() > 2 || placed.equals(node.group(1))));
        latest = Math.max(latest, time);
        placed = timed ? "" : node.group(1);
        if (command.has(1, "setdest")) {
            nodeCommands.add(new Command(
                    time,
                    timestamps.number(command, 2),
                    timestamps.number(command, 3),
                    OptionalDouble.of(timestamps.number(command, 4)),
                    row.line()));
        } else if (command.has(2, "X_") || command.has(2, "Y_")) {
            double value = timestamps.number(command, 3);
            nodeCommands.add(new Command(
                    time,
                    command.has(2, "X_") ? value : Double.NaN,
                    command.has(2, "Y_") ? value : Double.NaN,
                    OptionalDouble.empty(),
                    row.line()));
        } else if (command.has(2, "Z_") && command.isNumber(3) && timestamps.number(command, 3) != 0) {
            records.notes.count("Heights, ignored", row.line());
        }
    }

    @Override
    void finish() {
        long earliest = commands.values().stream()
                .flatMap(List::stream)
                .mapToLong(Command::time)
                .filter(time -> time != UNTIMED)
                .min()
                .orElse(0);
        long start = earliest >= RecordCollector.UNIX_TIMES_FROM ? earliest : first;
        boolean sumo = isFromSumo();
        if (sumo) {
            records.notes.add(
                    "The file is laid out as SUMO writes it, so a vehicle exists only from its first setdest to its last.");
        }
        commands.forEach((name, nodeCommands) -> {
            Cancellation.check();
            nodeCommands.sort(Comparator.comparingLong(Command::time));
            if (!nodeCommands.isEmpty()) {
                applyCommands(nodeCommands, start, records.waypointsOf(name));
            }
            if (sumo) {
                records.waypointsOf(name)
                        .existOnly(
                                nodeCommands.get(2).time(),
                                nodeCommands.get(nodeCommands.size() - 1).time());
            }
        });
    }

    /** SUMO places each vehicle just before a first setdest to that same place, and gives it one at every step. */
    private boolean isFromSumo() {
        Long2IntOpenHashMap steps = new Long2IntOpenHashMap();
        for (List<Command> own : commands.values()) {
            if (own.size() < 3
                    || own.get(0).time() != UNTIMED
                    || own.get(1).time() != UNTIMED
                    || own.stream().skip(2).anyMatch(command -> command.speed().isEmpty())
                    || own.get(0).x() != own.get(2).x()
                    || own.get(1).y() != own.get(2).y()) {
                return false;
            }
            for (int at = 3; at < own.size(); at++) {
                steps.addTo(own.get(at).time() - own.get(at - 1).time(), 1);
            }
        }
        IntSummaryStatistics counts = steps.values().intStream().summaryStatistics();
        return inSumoOrder && counts.getMax() >= Math.max(2, 0.9 * counts.getSum());
    }

    private void applyCommands(List<Command> nodeCommands, long start, Waypoints way) {
        if (nodeCommands.get(0).speed().isPresent()) {
            records.notes.count(
                    "Nodes with no starting place, put at their first destination",
                    nodeCommands.get(0).line());
        }
        way.add(start, firstKnown(nodeCommands, Command::x), firstKnown(nodeCommands, Command::y));
        for (Command command : nodeCommands) {
            long time = Math.max(start, command.time());
            way.stopAt(time);

            double toX = Double.isNaN(command.x()) ? way.lastX() : command.x();
            double toY = Double.isNaN(command.y()) ? way.lastY() : command.y();
            double distance = Math.hypot(toX - way.lastX(), toY - way.lastY());
            if (distance > 0 && command.speed().orElse(1) > 0) {
                double seconds =
                        command.speed().isPresent() ? distance / command.speed().getAsDouble() : 0;
                way.add(time + Math.round(Math.min(seconds * Times.SECOND, (double) Times.LIMIT)), toX, toY);
            }
        }
    }

    private static double firstKnown(List<Command> commands, ToDoubleFunction<Command> coordinate) {
        return commands.stream()
                .mapToDouble(coordinate)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
    }
}
