package org.dtnexplorer.ui.debug;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtnexplorer.debug.Cause;
import org.dtnexplorer.debug.EventLog;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.Outcomes;
import org.dtnexplorer.debug.Recording;
import org.dtnexplorer.debug.Story;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.Copy;
import org.dtnexplorer.sim.EventKind;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.table.Column;
import org.dtnexplorer.table.Column.Figures;
import org.dtnexplorer.table.Sheet;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.model.Stops;
import org.dtnexplorer.units.Times;
import org.dtnexplorer.units.Words;

/** Builds the debugger's tables on any thread. Their click actions must run on the UI thread. */
public record Sheets(Opened opened, Selection selection, Stops stops) {
    public Sheet events(Recording recording) {
        EventLog log = recording.log();
        List<EventKind> kinds = List.of(EventKind.values());
        return new Sheet(
                "event",
                List.of(
                        Figures.moments("Time", opened.clock(), log::time),
                        words("Event", kinds, row -> kinds.indexOf(log.kind(row))),
                        nodes("Node", log::node),
                        nodes("Peer", log::peer),
                        packets(recording.lane().world().traffic().packets(), log::packet),
                        new Column.Prose("Note", log::noteText)),
                Sheet.rowsUpTo(log.size()),
                row -> stops.open(log.hit(row)),
                Optional.of(log::time));
    }

    /** Every copy in every buffer at the given time. */
    public Sheet buffers(Lane lane, long time) {
        Inspection view = new Run(lane).seek(time).simulation().inspect();
        List<Copy> copies = IntStream.range(0, lane.world().trace().nodeCount())
                .mapToObj(node -> view.buffer(node, Integer.MAX_VALUE))
                .flatMap(List::stream)
                .toList();
        IntFunction<Packet> packet = row -> copies.get(row).packet();
        return new Sheet(
                "packet",
                List.of(
                        nodes("Node", row -> copies.get(row).holder()),
                        packets(
                                lane.world().traffic().packets(),
                                row -> packet.apply(row).index()),
                        nodes("From", row -> packet.apply(row).source()),
                        destinations(
                                lane.world().traffic().destinations(),
                                row -> packet.apply(row).destination().index()),
                        Figures.sizes("Size", row -> packet.apply(row).size()),
                        Figures.counts("Hops", row -> copies.get(row).hops()),
                        Figures.moments(
                                "Received",
                                opened.clock(),
                                row -> copies.get(row).receivedAt()),
                        Figures.moments(
                                "Due", opened.clock(), row -> packet.apply(row).deadline())),
                Sheet.rowsUpTo(copies.size()),
                row -> selection.packet.set(Optional.of(packet.apply(row))),
                Optional.empty());
    }

    /** Each transfer of the packet and each unused chance to forward it, under all protocols. */
    public Sheet decisions(Journey journey) {
        record Row(int story, Story.Entry entry) {}
        List<Story> stories = journey.stories();
        List<Row> rows = IntStream.range(0, stories.size())
                .boxed()
                .flatMap(story -> stories.get(story).entries().stream().map(entry -> new Row(story, entry)))
                .sorted(Comparator.comparingLong(row -> row.entry().time()))
                .toList();
        IntFunction<Story.Entry> entry = row -> rows.get(row).entry();
        List<Story.Action> actions = List.of(Story.Action.values());
        return new Sheet(
                "step",
                List.of(
                        Figures.moments(
                                "Time", opened.clock(), row -> entry.apply(row).time()),
                        new Column.Names(
                                "Protocol",
                                stories.stream()
                                        .map(story -> story.lane().label())
                                        .toList(),
                                row -> rows.get(row).story(),
                                Optional.empty()),
                        nodes("Node", row -> entry.apply(row).node()),
                        words(
                                "Action",
                                actions,
                                row -> actions.indexOf(entry.apply(row).action())),
                        nodes("Peer", row -> entry.apply(row).peer()),
                        new Column.Prose("Reason", row -> entry.apply(row).reason())),
                Sheet.rowsUpTo(rows.size()),
                row -> stops.open(stories.get(rows.get(row).story()).hit(entry.apply(row))),
                Optional.of(row -> entry.apply(row).time()));
    }

    /** The final outcome of each packet under each protocol. */
    public Sheet packets(Outcomes outcomes) {
        List<Packet> all = outcomes.packets();
        List<Destination> destinations =
                all.stream().map(Packet::destination).distinct().toList();
        Map<Destination, Integer> places =
                IntStream.range(0, destinations.size()).boxed().collect(Collectors.toMap(destinations::get, at -> at));
        List<Column> columns = new ArrayList<>(List.of(
                packets(all, row -> row),
                nodes("From", row -> all.get(row).source()),
                destinations(
                        destinations, row -> places.getOrDefault(all.get(row).destination(), -1)),
                Figures.moments("Made", opened.clock(), row -> all.get(row).created())));
        List<Cause> causes = List.of(Cause.values());
        List<String> fates = Stream.concat(
                        Stream.of("Delivered"), causes.stream().map(Cause::title))
                .toList();
        for (Recording run : outcomes.recordings()) {
            columns.add(new Column.Names(
                    run.lane().label(),
                    fates,
                    row -> outcomes.delivery(run, row).isPresent()
                            ? 0
                            : outcomes.cause(run, row)
                                    .map(cause -> 1 + causes.indexOf(cause))
                                    .orElse(-1),
                    Optional.empty()));
        }
        for (Recording run : outcomes.recordings()) {
            columns.add(Figures.durations(
                    run.lane().label() + " delay",
                    row -> outcomes.delivery(run, row)
                            .map(copy -> copy.receivedAt() - copy.packet().created())
                            .orElse(Times.NEVER)));
            columns.add(Figures.counts(
                    run.lane().label() + " hops",
                    row -> outcomes.delivery(run, row)
                            .map(copy -> (long) copy.hops())
                            .orElse(Times.NEVER)));
        }
        columns.add(Figures.moments("Due", opened.clock(), row -> all.get(row).deadline()));
        return new Sheet(
                "packet",
                List.copyOf(columns),
                Sheet.rowsUpTo(all.size()),
                row -> selection.packet.set(Optional.of(all.get(row))),
                Optional.empty());
    }

    private Column nodes(String title, IntUnaryOperator node) {
        return new Column.Names(title, opened.scenario().trace().names(), node, Optional.of(selection::selectNode));
    }

    private Column packets(List<Packet> all, IntUnaryOperator index) {
        return new Column.Names(
                "Packet",
                all.stream().map(Packet::id).toList(),
                index,
                Optional.of(at -> selection.packet.set(Optional.of(all.get(at)))));
    }

    private Column destinations(List<Destination> all, IntUnaryOperator index) {
        return new Column.Names(
                "To",
                all.stream().map(Destination::name).toList(),
                index,
                Optional.of(at -> selection.selectNode(all.get(at).nodes().getInt(0))));
    }

    private static Column words(String title, List<? extends Enum<?>> constants, IntUnaryOperator place) {
        return new Column.Names(
                title,
                constants.stream().map(each -> Words.of(each).replace('-', ' ')).toList(),
                place,
                Optional.empty());
    }
}
