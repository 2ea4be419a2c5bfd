package org.dtnexplorer.ui.debug;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.dtnexplorer.sim.Traffic;
import org.dtnexplorer.table.DataColumn;
import org.dtnexplorer.table.DataColumn.Numeric;
import org.dtnexplorer.table.TableModel;
import org.dtnexplorer.ui.model.DebuggerViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;

/** Builds the debugger's tables on any thread. Their click actions must run on the UI thread. */
public record TableModels(Comparison comparison, Selection selection, DebuggerViewModel debugger) {
    public TableModel events(Recording recording) {
        EventLog log = recording.log();
        return new TableModel(
                "event",
                List.of(
                        timeColumn("Time", log::time),
                        enumColumn("Event", EventKind.class, log::kind),
                        nodeColumn("Node", log::node),
                        nodeColumn("Peer", log::peer),
                        packets(recording.history().world().traffic().packets(), log::packet),
                        new DataColumn.FreeText("Note", log::noteText)),
                TableModel.rowsUpTo(log.size()),
                row -> debugger.open(log.hit(row)),
                Optional.of(log::time));
    }

    /** Every copy in every buffer at the given time. */
    public TableModel buffers(RunHistory history, long time) {
        SimulationView view = new Run(history).seek(time).simulation().inspect();
        List<PacketCopy> copies = IntStream.range(0, history.world().trace().nodeCount())
                .mapToObj(node -> view.buffer(node, Integer.MAX_VALUE))
                .flatMap(List::stream)
                .toList();
        Traffic traffic = history.world().traffic();
        IntFunction<Packet> packet = row -> copies.get(row).packet();
        return new TableModel(
                "packet",
                List.of(
                        nodeColumn("Node", row -> copies.get(row).holder()),
                        packets(traffic.packets(), row -> packet.apply(row).index()),
                        nodeColumn("From", row -> packet.apply(row).source()),
                        destinationColumn(
                                traffic.destinations(),
                                row -> packet.apply(row).destination().index()),
                        Numeric.sizes("Size", row -> packet.apply(row).size()),
                        Numeric.counts("Hops", row -> copies.get(row).hops()),
                        timeColumn("Received", row -> copies.get(row).receivedAt()),
                        timeColumn("Due", row -> packet.apply(row).deadline())),
                TableModel.rowsUpTo(copies.size()),
                row -> selection.selectPacket(packet.apply(row)),
                Optional.empty());
    }

    /** Each transfer of the packet and each unused chance to forward it, under all protocols. */
    public TableModel decisions(Journey journey) {
        record DecisionRow(int run, PacketHistory.PacketEvent entry) {}
        List<PacketHistory> histories = journey.packetHistories();
        List<DecisionRow> rows = IntStream.range(0, histories.size())
                .boxed()
                .flatMap(run -> histories.get(run).entries().stream().map(entry -> new DecisionRow(run, entry)))
                .sorted(Comparator.comparingLong(row -> row.entry().time()))
                .toList();
        IntFunction<PacketHistory.PacketEvent> entry = row -> rows.get(row).entry();
        List<String> labels =
                histories.stream().map(each -> each.history().label()).toList();
        return new TableModel(
                "step",
                List.of(
                        timeColumn("Time", row -> entry.apply(row).time()),
                        textColumn("Protocol", labels, row -> rows.get(row).run()),
                        nodeColumn("Node", row -> entry.apply(row).node()),
                        enumColumn(
                                "Action",
                                PacketHistory.Action.class,
                                row -> entry.apply(row).action()),
                        nodeColumn("Peer", row -> entry.apply(row).peer()),
                        new DataColumn.FreeText(
                                "Reason", row -> entry.apply(row).reason())),
                TableModel.rowsUpTo(rows.size()),
                row -> debugger.open(histories.get(rows.get(row).run()).hit(entry.apply(row))),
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
                timeColumn("Made", row -> all.get(row).created())));
        List<LossCause> causes = List.of(LossCause.values());
        List<String> outcomeNames = new ArrayList<>(List.of("Delivered"));
        causes.forEach(cause -> outcomeNames.add(cause.title()));
        for (Recording run : outcomes.recordings()) {
            IntUnaryOperator loss = row -> outcomes.cause(run, row)
                    .map(cause -> 1 + causes.indexOf(cause))
                    .orElse(-1);
            IntUnaryOperator outcome = row -> outcomes.delivery(run, row).isPresent() ? 0 : loss.applyAsInt(row);
            columns.add(textColumn(run.history().label(), outcomeNames, outcome));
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
        columns.add(timeColumn("Due", row -> all.get(row).deadline()));
        return new TableModel(
                "packet",
                List.copyOf(columns),
                TableModel.rowsUpTo(all.size()),
                row -> selection.selectPacket(all.get(row)),
                Optional.empty());
    }

    private DataColumn timeColumn(String title, IntToLongFunction time) {
        return Numeric.times(title, comparison.clock(), time);
    }

    private DataColumn nodeColumn(String title, IntUnaryOperator node) {
        return new DataColumn.Categorical(
                title, comparison.scenario().trace().names(), node, Optional.of(selection::selectNode));
    }

    private DataColumn packets(List<Packet> all, IntUnaryOperator index) {
        List<String> ids = all.stream().map(Packet::id).toList();
        return new DataColumn.Categorical("Packet", ids, index, Optional.of(at -> selection.selectPacket(all.get(at))));
    }

    private DataColumn destinationColumn(List<Destination> all, IntUnaryOperator index) {
        return new DataColumn.Categorical(
                "To",
                all.stream().map(Destination::name).toList(),
                index,
                Optional.of(at -> selection.selectNode(all.get(at).nodes().getInt(0))));
    }

    private static <E extends Enum<E>> DataColumn enumColumn(String title, Class<E> type, IntFunction<E> value) {
        List<String> names =
                Keywords.of(type).stream().map(name -> name.replace('-', ' ')).toList();
        List<E> constants = List.of(type.getEnumConstants());
        return textColumn(title, names, row -> constants.indexOf(value.apply(row)));
    }

    private static DataColumn textColumn(String title, List<String> names, IntUnaryOperator index) {
        return new DataColumn.Categorical(title, names, index, Optional.empty());
    }
}
