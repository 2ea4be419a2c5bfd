package org.dtnexplorer.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.apache.commons.lang3.concurrent.LazyInitializer;
import org.apache.commons.lang3.function.Failable;
import org.dtnexplorer.debug.Cause;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.PacketSet;
import org.dtnexplorer.debug.Parting;
import org.dtnexplorer.debug.Recording;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.trace.Pairs;

/** The debugger's state. Nothing is replayed or recorded until a tool, a breakpoint or a selected packet needs it. */
public final class Debugging {
    static final String RECORDING = "Recording the runs";

    /** Empty while the dock is closed. */
    public final ObjectProperty<Optional<Tool>> tool = new SimpleObjectProperty<>(Optional.of(Tool.CHARTS));

    /** The name of the {@link PacketSet} that the table of packets shows. */
    public final StringProperty packetSet = new SimpleStringProperty(PacketSet.ALL);

    public final Stops stops;
    private final Explorer explorer;
    private final Map<Lane, LazyInitializer<Recording>> recordings = new ConcurrentHashMap<>();
    private final ReadOnlyObjectWrapper<Optional<Journey>> journey = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Jobs.Job following;

    public Debugging(Explorer explorer) {
        this.explorer = explorer;
        following = explorer.jobs.create();
        explorer.onOpened(opened -> {
            recordings.keySet().retainAll(opened.lanes());
            follow();
        });
        explorer.selection.packet.subscribe((before, packet) -> follow());
        stops = new Stops(explorer, this::recordingOf);
    }

    /** The selected packet's journey; empty until it has been computed. */
    public ReadOnlyObjectProperty<Optional<Journey>> journey() {
        return journey.getReadOnlyProperty();
    }

    private void follow() {
        following.cancel();
        journey.set(Optional.empty());
        List<Lane> lanes = explorer.opened().get().lanes();
        explorer.selection
                .packet
                .get()
                .ifPresent(packet -> following.start(
                        "Following " + packet.id(),
                        () -> Journey.of(lanes, packet),
                        found -> journey.set(Optional.of(found))));
    }

    /** The first call for a run simulates it to the end, so do not call this on the UI thread. */
    Recording recordingOf(Lane lane) {
        LazyInitializer<Recording> once = recordings.computeIfAbsent(
                lane,
                key -> LazyInitializer.<Recording>builder()
                        .setInitializer(() -> new Recording(key))
                        .get());
        return Failable.get(once);
    }

    /** Computes a result from the recordings of some runs, in the background. */
    public <T> void withRecordings(
            Jobs.Job job, List<Lane> lanes, Function<List<Recording>, T> work, Consumer<T> onDone) {
        job.start(
                RECORDING,
                () -> work.apply(lanes.stream().map(this::recordingOf).toList()),
                onDone);
    }

    /**
     * Calls {@code load} when the tab is visible and its subject is not loaded yet. {@code job} is the tab's own job;
     * if it was cancelled, loading restarts the next time that the tab is chosen.
     */
    public <T> void whileShown(Tool shown, Jobs.Job job, Supplier<T> subject, Consumer<T> load) {
        List<T> loaded = new ArrayList<>();
        Runnable check = () -> {
            if (tool.get().equals(Optional.of(shown)) && !loaded.contains(subject.get())) {
                loaded.clear();
                loaded.add(subject.get());
                load.accept(subject.get());
            }
        };
        tool.subscribe((before, chosen) -> {
            if (job.wasCancelled()) {
                loaded.clear();
            }
            check.run();
        });
        explorer.opened().subscribe((before, opened) -> {
            job.cancel();
            loaded.clear();
            check.run();
        });
        explorer.selection.pane.subscribe((before, pane) -> check.run());
        explorer.onMoment(moment -> check.run());
        check.run();
    }

    /** Shows a tab in the dock, or closes the dock if empty. */
    public void choose(Optional<Tool> chosen) {
        tool.set(chosen);
        explorer.studying.topic.set(Optional.empty());
    }

    public void listLost(Lane lane, Cause cause) {
        packetSet.set(PacketSet.nameOfLost(lane, cause));
        tool.set(Optional.of(Tool.PACKETS));
    }

    public void goTo(Parting parting) {
        Lane sender = (parting.first().sends() ? parting.first() : parting.second()).lane();
        Opened opened = explorer.opened().get();
        explorer.selection.selectNode(parting.node());
        explorer.selection.link.set(OptionalLong.of(Pairs.of(parting.node(), parting.peer())));
        stops.goTo(
                sender,
                parting.time(),
                "they part here. " + opened.nameOf(parting.node()) + " sends it to " + opened.nameOf(parting.peer()));
        explorer.selection.subject.set(Selection.Subject.PACKET);
    }
}
