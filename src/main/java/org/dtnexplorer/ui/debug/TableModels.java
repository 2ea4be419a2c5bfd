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
import org.dtnexplorer.debug.EventLog;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.LossCause;
import org.dtnexplorer.debug.PacketHistory;
import org.dtnexplorer.debug.PacketOutcomes;
import org.dtnexplorer.debug.Recording;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Destination;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.sim.EventKind;
import org.dtnexplorer.sim.PacketCopy;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.table.DataColumn;
import org.dtnexplorer.table.DataColumn.Numeric;
import org.dtnexplorer.table.TableModel;
import org.dtnexplorer.ui.model.BreakpointsViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;

/** Builds the debugger's tables on any thread. Their click actions must run on the UI thread. */
public record TableModels(Comparison comparison, Selection selection, BreakpointsViewModel breakpoints) {
    public TableModel events(Recording recording) {
        EventLog log = recording.log();
        List<EventKind> kinds = List.of(EventKind.values());
        return new TableModel(
                "event",
                List.of(
                        Numeric.times("Time", comparison.clock(), log::time),
                        enumColumn("Event", kinds, row -> kinds.indexOf(log.kind(row))),
                        nodeColumn("Node", log::node),
                        nodeColumn("Peer", log::peer),
                        packets(recording.history().world().traffic().packets(), log::packet),
                        new DataColumn.FreeText("Note", log::noteText)),
                TableModel.rowsUpTo(log.size()),
                row -> breakpoints.open(log.hit(row)),
                Optional.of(log::time));
    }

    /** Every copy in every buffer at the given time. */
    public TableModel buffers(RunHistory history, long time) {
        SimulationView view = new Run(history).seek(time).simulation().inspect();
        List<PacketCopy> copies = IntStream.range(0, history.world().trace().nodeCount())
                .mapToObj(node -> view.buffer(node, Integer.MAX_VALUE))
                .flatMap(List::stream)
                .toList();
        IntFunction<Packet> packet = row -> copies.get(row).packet();
        return new TableModel(
                "packet",
                List.of(
                        nodeColumn("Node", row -> copies.get(row).holder()),
                        packets(
                                history.world().traffic().packets(),
                                row -> packet.apply(row).index()),
                        nodeColumn("From", row -> packet.apply(row).source()),
                        destinationColumn(
                                history.world().traffic().destinations(),
                                row -> packet.apply(row).destination().index()),
                        Numeric.sizes("Size", row -> packet.apply(row).size()),
                        Numeric.counts("Hops", row -> copies.get(row).hops()),
                        Numeric.times(
                                "Received",
                                comparison.clock(),
                                row -> copies.get(row).receivedAt()),
                        Numeric.times(
                                "Due",
                                comparison.clock(),
                                row -> packet.apply(row).deadline())),
                TableModel.rowsUpTo(copies.size()),
                row -> selection.packet.set(Optional.of(packet.apply(row))),
                Optional.empty());
    }

    /** Each transfer of the packet and each unused chance to forward it, under all protocols. */
    public TableModel decisions(Journey journey) {
        record DecisionRow(int packetHistory, PacketHistory.PacketEvent entry) {}
        List<PacketHistory> stories = journey.packetHistories();
        List<DecisionRow> rows = IntStream.range(0, stories.size())
                .boxed()
                .flatMap(packetHistory -> stories.get(packetHistory).entries().stream()
                        .map(entry -> new DecisionRow(packetHistory, entry)))
                .sorted(Comparator.comparingLong(row -> row.entry().time()))
                .toList();
        IntFunction<PacketHistory.PacketEvent> entry = row -> rows.get(row).entry();
        List<PacketHistory.Action> actions = List.of(PacketHistory.Action.values());
        return new TableModel(
                "step",
                List.of(
                        Numeric.times(
                                "Time",
                                comparison.clock(),
                                row -> entry.apply(row).time()),
                        new DataColumn.Categorical(
                                "Protocol",
                                stories.stream()
                                        .map(packetHistory ->
                                                packetHistory.history().label())
                                        .toList(),
                                row -> rows.get(row).packetHistory(),
                                Optional.empty()),
                        nodeColumn("Node", row -> entry.apply(row).node()),
                        enumColumn(
                                "Action",
                                actions,
                                row -> actions.indexOf(entry.apply(row).action())),
                        nodeColumn("Peer", row -> entry.apply(row).peer()),
                        new DataColumn.FreeText(
                                "Reason", row -> entry.apply(row).reason())),
                TableModel.rowsUpTo(rows.size()),
                row -> breakpoints.open(
                        stories.get(rows.get(row).packetHistory()).hit(entry.apply(row))),
                Optional.of(row -> entry.apply(row).time()));
    }

    /** The final outcome of each packet under each protocol. */
    public TableModel packets(PacketOutcomes outcomes) {
        List<Packet> all = outcomes.packets();
        List<Destination> destinations =
                all.stream().map(Packet::destination).distinct().toList();
        Map<Destination, Integer> indices =
                IntStream.range(0, destinations.size()).boxed().collect(Collectors.toMap(destinations::get, at -> at));
        List<DataColumn> columns = new ArrayList<>(List.of(
                packets(all, row -> row),
                nodeColumn("From", row -> all.get(row).source()),
                destinationColumn(
                        destinations, row -> indices.getOrDefault(all.get(row).destination(), -1)),
                Numeric.times("Made", comparison.clock(), row -> all.get(row).created())));
        List<LossCause> causes = List.of(LossCause.values());
        List<String> outcomeNames = Stream.concat(
                        Stream.of("Delivered"), causes.stream().map(LossCause::title))
                .toList();
        for (Recording run : outcomes.recordings()) {
            columns.add(new DataColumn.Categorical(
                    run.history().label(),
                    outcomeNames,
                    row -> outcomes.delivery(run, row).isPresent()
                            ? 0
                            : outcomes.cause(run, row)
                                    .map(cause -> 1 + causes.indexOf(cause))
                                    .orElse(-1),
                    Optional.empty()));
        }
        for (Recording run : outcomes.recordings()) {
            columns.add(Numeric.durations(
                    run.history().label() + " delay",
                    row -> outcomes.delivery(run, row)
                            .map(copy -> copy.receivedAt() - copy.packet().created())
                            .orElse(Times.NEVER)));
            columns.add(Numeric.counts(
                    run.history().label() + " hops",
                    row -> outcomes.delivery(run, row)
                            .map(copy -> (long) copy.hops())
                            .orElse(Times.NEVER)));
        }
        columns.add(Numeric.times("Due", comparison.clock(), row -> all.get(row).deadline()));
        return new TableModel(
                "packet",
                List.copyOf(columns),
                TableModel.rowsUpTo(all.size()),
                row -> selection.packet.set(Optional.of(all.get(row))),
                Optional.empty());
    }

    private DataColumn nodeColumn(String title, IntUnaryOperator node) {
        return new DataColumn.Categorical(
                title, comparison.scenario().trace().names(), node, Optional.of(selection::selectNode));
    }

    private DataColumn packets(List<Packet> all, IntUnaryOperator index) {
        return new DataColumn.Categorical(
                "Packet",
                all.stream().map(Packet::id).toList(),
                index,
                Optional.of(at -> selection.packet.set(Optional.of(all.get(at)))));
    }

    private DataColumn destinationColumn(List<Destination> all, IntUnaryOperator index) {
        return new DataColumn.Categorical(
                "To",
                all.stream().map(Destination::name).toList(),
                index,
                Optional.of(at -> selection.selectNode(all.get(at).nodes().getInt(0))));
    }

    private static DataColumn enumColumn(String title, List<? extends Enum<?>> constants, IntUnaryOperator index) {
        return new DataColumn.Categorical(
                title,
                constants.stream()
                        .map(each -> Keywords.of(each).replace('-', ' '))
                        .toList(),
                index,
                Optional.empty());
    }
}
