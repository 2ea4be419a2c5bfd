package org.dtnexplorer.ui.debug;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.rigid;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.dtnexplorer.debug.Outcomes;
import org.dtnexplorer.debug.PacketSet;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.table.Sheet;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.Debugging;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Jobs;
import org.dtnexplorer.ui.model.Playback;
import org.dtnexplorer.ui.model.Tool;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** Builds the event, buffer, decision and packet tables, and updates each while it is visible. */
final class Tables {
    private static final String WORKING = "Replaying…";
    private final Explorer explorer;
    private final Debugging debugging;

    Tables(Explorer explorer) {
        this.explorer = explorer;
        debugging = explorer.debugging;
    }

    private Sheets sheets() {
        return new Sheets(explorer.opened().get(), explorer.selection, debugging.stops);
    }

    private Lane lane() {
        List<Lane> lanes = explorer.opened().get().lanes();
        return lanes.get(Math.min(explorer.selection.pane.get(), lanes.size() - 1));
    }

    private Picker panePicker() {
        Picker picker = rigid(styled(new Picker("Protocol", explorer.selection.pane::set), "small"));
        Runnable update = () -> picker.display(
                explorer.opened().get().lanes().stream().map(Lane::label).toList(), explorer.selection.pane.get());
        explorer.onOpened(opened -> update.run());
        explorer.selection.pane.subscribe(update);
        return picker;
    }

    Node events() {
        SheetView view = new SheetView(explorer, debugging.stops, "events", "handed node:12 time>2d", panePicker());
        Jobs.Job job = explorer.jobs.create();
        debugging.whileShown(Tool.EVENTS, job, this::lane, lane -> {
            Sheets sheets = sheets();
            view.clear(WORKING);
            debugging.withRecordings(
                    job,
                    List.of(lane),
                    runs -> sheets.events(runs.get(0)),
                    sheet -> view.display(sheet, "Nothing happens in this run."));
        });
        return view;
    }

    Node buffers() {
        record Subject(Lane lane, long time) {}
        SheetView view = new SheetView(explorer, debugging.stops, "buffers", "node:12 hops>1", panePicker());
        Jobs.Job job = explorer.jobs.create();
        Playback playback = explorer.playback;
        debugging.whileShown(
                Tool.BUFFERS,
                job,
                () -> new Subject(
                        lane(), playback.playing.get() || playback.progress().get() < 1 ? Times.NEVER : playback.now()),
                subject -> {
                    Sheets sheets = sheets();
                    if (subject.time() == Times.NEVER) {
                        job.cancel();
                        view.clear("The buffers are listed when the clock stands still.");
                    } else {
                        job.start(
                                "Listing the buffers",
                                () -> sheets.buffers(subject.lane(), subject.time()),
                                sheet -> view.display(sheet, "No node holds a packet at this moment."));
                    }
                });
        return view;
    }

    Node decisions() {
        Label subject = rigid(label("", "card-title"));
        SheetView view = new SheetView(explorer, debugging.stops, "decisions", "kept protocol:reaper", subject);
        debugging.journey().subscribe(journey -> {
            subject.setText(journey.map(found -> found.packet().id()).orElse("No packet"));
            view.clear(
                    explorer.selection.packet.get().isPresent()
                            ? WORKING
                            : "Choose a packet, under Packets or anywhere else, to read each hand-over and each chance passed up.");
            journey.ifPresent(found -> view.display(sheets().decisions(found), ""));
        });
        return view;
    }

    Node packets() {
        record Loaded(Sheet all, List<PacketSet> sets) {}
        ObjectProperty<Loaded> loaded = new SimpleObjectProperty<>(new Loaded(Sheet.EMPTY, List.of()));
        Picker picker = styled(
                new Picker(
                        "Which packets",
                        at -> debugging.packetSet.set(
                                loaded.get().sets().get(at).name())),
                "small");
        picker.setId("packet-set");
        picker.setVisibleRowCount(16);
        SheetView view = new SheetView(explorer, debugging.stops, "packets", "P17 or from:12", picker);
        Runnable update = () -> {
            List<PacketSet> sets = loaded.get().sets();
            int chosen = Math.max(0, sets.stream().map(PacketSet::name).toList().indexOf(debugging.packetSet.get()));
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
        debugging.packetSet.subscribe((before, name) -> update.run());
        Jobs.Job job = explorer.jobs.create();
        debugging.whileShown(Tool.PACKETS, job, () -> explorer.opened().get().lanes(), lanes -> {
            Sheets sheets = sheets();
            loaded.set(new Loaded(Sheet.EMPTY, List.of()));
            update.run();
            debugging.withRecordings(
                    job,
                    lanes,
                    runs -> {
                        Outcomes outcomes = Outcomes.of(runs);
                        return new Loaded(sheets.packets(outcomes), outcomes.sets());
                    },
                    found -> {
                        loaded.set(found);
                        update.run();
                    });
        });
        return view;
    }
}
