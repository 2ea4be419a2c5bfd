package org.dtnexplorer.ui.debug;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.dtnexplorer.debug.PacketOutcomes;
import org.dtnexplorer.debug.PacketSet;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.table.TableModel;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.DebuggerViewModel;
import org.dtnexplorer.ui.model.DockTab;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Jobs;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Builds the event, buffer, decision and packet tables, and updates each while it is visible. */
final class DebugTables {
    private static final String WORKING = "Replaying…";
    private final Explorer explorer;
    private final DebuggerViewModel debugger;

    DebugTables(Explorer explorer) {
        this.explorer = explorer;
        debugger = explorer.debugger;
    }

    private TableModels tables() {
        return new TableModels(explorer.comparison().get(), explorer.selection, debugger.breakpoints);
    }

    private RunHistory history() {
        List<RunHistory> histories = explorer.comparison().get().histories();
        return histories.get(Math.min(explorer.selection.pane.get(), histories.size() - 1));
    }

    private Picker panePicker() {
        Picker picker = noShrink(styled(new Picker("Protocol", explorer.selection.pane::set), "small"));
        Runnable update = () -> picker.display(
                explorer.comparison().get().histories().stream()
                        .map(RunHistory::label)
                        .toList(),
                explorer.selection.pane.get());
        explorer.onOpened(comparison -> update.run());
        explorer.selection.pane.subscribe(update);
        return picker;
    }

    Node events() {
        FilteredTable view =
                new FilteredTable(explorer, debugger.breakpoints, "events", "handed node:12 time>2d", panePicker());
        Jobs.Job job = explorer.jobs.create();
        debugger.loadWhenShown(DockTab.EVENTS, job, this::history, history -> {
            TableModels tables = tables();
            view.clear(WORKING);
            debugger.withRecordings(
                    job,
                    List.of(history),
                    runs -> tables.events(runs.get(0)),
                    table -> view.display(table, "Nothing happens in this run."));
        });
        return view;
    }

    Node buffers() {
        record BufferQuery(RunHistory history, long time) {}
        FilteredTable view =
                new FilteredTable(explorer, debugger.breakpoints, "buffers", "node:12 hops>1", panePicker());
        Jobs.Job job = explorer.jobs.create();
        PlaybackViewModel playback = explorer.playback;
        debugger.loadWhenShown(
                DockTab.BUFFERS,
                job,
                () -> new BufferQuery(
                        history(),
                        playback.playing.get() || playback.progress().get() < 1 ? Times.NEVER : playback.now()),
                subject -> {
                    TableModels tables = tables();
                    if (subject.time() == Times.NEVER) {
                        job.cancel();
                        view.clear("The buffers are listed when the clock stands still.");
                    } else {
                        job.start(
                                "Listing the buffers",
                                () -> tables.buffers(subject.history(), subject.time()),
                                table -> view.display(table, "No node holds a packet at this moment."));
                    }
                });
        return view;
    }

    Node decisions() {
        Label subject = noShrink(label("", "card-title"));
        FilteredTable view =
                new FilteredTable(explorer, debugger.breakpoints, "decisions", "kept protocol:reaper", subject);
        debugger.journey().subscribe(journey -> {
            subject.setText(journey.map(found -> found.packet().id()).orElse("No packet"));
            view.clear(
                    explorer.selection.packet.get().isPresent()
                            ? WORKING
                            : "Choose a packet, under Packets or anywhere else, to read each hand-over and each chance passed up.");
            journey.ifPresent(found -> view.display(tables().decisions(found), ""));
        });
        return view;
    }

    Node packets() {
        record PacketRows(TableModel all, List<PacketSet> sets) {}
        ObjectProperty<PacketRows> loaded = new SimpleObjectProperty<>(new PacketRows(TableModel.EMPTY, List.of()));
        Picker picker = styled(
                new Picker(
                        "Which packets",
                        at -> debugger.packetSet.set(loaded.get().sets().get(at).name())),
                "small");
        picker.setId("packet-set");
        picker.setVisibleRowCount(16);
        FilteredTable view = new FilteredTable(explorer, debugger.breakpoints, "packets", "P17 or from:12", picker);
        Runnable update = () -> {
            List<PacketSet> sets = loaded.get().sets();
            int chosen = Math.max(0, sets.stream().map(PacketSet::name).toList().indexOf(debugger.packetSet.get()));
            picker.display(
                    sets.stream()
                            .map(set -> set.name() + " ("
                                    + Numbers.grouped(set.rows().size()) + ")")
                            .toList(),
                    chosen);
            if (sets.isEmpty()) {
                view.clear(WORKING);
            } else {
                view.display(
                        loaded.get().all().withRows(sets.get(chosen).rows().toIntArray()), "There is no such packet.");
            }
        };
        debugger.packetSet.subscribe((before, name) -> update.run());
        Jobs.Job job = explorer.jobs.create();
        debugger.loadWhenShown(
                DockTab.PACKETS, job, () -> explorer.comparison().get().histories(), histories -> {
                    TableModels tables = tables();
                    loaded.set(new PacketRows(TableModel.EMPTY, List.of()));
                    update.run();
                    debugger.withRecordings(
                            job,
                            histories,
                            runs -> {
                                PacketOutcomes outcomes = PacketOutcomes.of(runs);
                                return new PacketRows(tables.packets(outcomes), outcomes.sets());
                            },
                            found -> {
                                loaded.set(found);
                                update.run();
                            });
                });
        return view;
    }
}
