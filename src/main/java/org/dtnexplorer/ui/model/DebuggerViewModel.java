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
import org.dtnexplorer.debug.Divergence;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.LossCause;
import org.dtnexplorer.debug.PacketSet;
import org.dtnexplorer.debug.Recording;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.trace.Pairs;

/** The debugger's state. Nothing is replayed or recorded until a tool, a breakpoint or a selected packet needs it. */
public final class DebuggerViewModel {
    static final String RECORDING_LABEL = "Recording the runs";

    /** Empty while the dock is closed. */
    public final ObjectProperty<Optional<DockTab>> tool = new SimpleObjectProperty<>(Optional.of(DockTab.CHARTS));

    /** The name of the {@link PacketSet} that the table of packets shows. */
    public final StringProperty packetSet = new SimpleStringProperty(PacketSet.ALL);

    public final BreakpointsViewModel breakpoints;
    private final Explorer explorer;
    private final Map<RunHistory, LazyInitializer<Recording>> recordings = new ConcurrentHashMap<>();
    private final ReadOnlyObjectWrapper<Optional<Journey>> journey = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Jobs.Job journeyJob;

    public DebuggerViewModel(Explorer explorer) {
        this.explorer = explorer;
        journeyJob = explorer.jobs.create();
        explorer.onOpened(comparison -> {
            recordings.keySet().retainAll(comparison.histories());
            loadJourney();
        });
        explorer.selection.packet.subscribe((before, packet) -> loadJourney());
        breakpoints = new BreakpointsViewModel(explorer, this::recordingOf);
    }

    /** The selected packet's journey; empty until it has been computed. */
    public ReadOnlyObjectProperty<Optional<Journey>> journey() {
        return journey.getReadOnlyProperty();
    }

    private void loadJourney() {
        journeyJob.cancel();
        journey.set(Optional.empty());
        List<RunHistory> histories = explorer.comparison().get().histories();
        explorer.selection
                .packet
                .get()
                .ifPresent(packet -> journeyJob.start(
                        "Following " + packet.id(),
                        () -> Journey.of(histories, packet),
                        found -> journey.set(Optional.of(found))));
    }

    /** The first call for a run simulates it to the end, so do not call this on the UI thread. */
    Recording recordingOf(RunHistory history) {
        LazyInitializer<Recording> once = recordings.computeIfAbsent(
                history,
                key -> LazyInitializer.<Recording>builder()
                        .setInitializer(() -> new Recording(key))
                        .get());
        return Failable.get(once);
    }

    /** Computes a result from the recordings of some runs, in the background. */
    public <T> void withRecordings(
            Jobs.Job job, List<RunHistory> histories, Function<List<Recording>, T> work, Consumer<T> onDone) {
        job.start(
                RECORDING_LABEL,
                () -> work.apply(histories.stream().map(this::recordingOf).toList()),
                onDone);
    }

    /**
     * Calls {@code load} when the tab is visible and its subject is not loaded yet. {@code job} is the tab's own job;
     * if it was cancelled, loading restarts the next time that the tab is chosen.
     */
    public <T> void loadWhenShown(DockTab shown, Jobs.Job job, Supplier<T> subject, Consumer<T> load) {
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
        explorer.comparison().subscribe((before, comparison) -> {
            job.cancel();
            loaded.clear();
            check.run();
        });
        explorer.selection.pane.subscribe((before, pane) -> check.run());
        explorer.onSnapshot(snapshot -> check.run());
        check.run();
    }

    /** Shows a tab in the dock, or closes the dock if empty. */
    public void showTool(Optional<DockTab> chosen) {
        tool.set(chosen);
        explorer.study.topic.set(Optional.empty());
    }

    public void showLostPackets(RunHistory history, LossCause cause) {
        packetSet.set(PacketSet.nameOfLost(history, cause));
        tool.set(Optional.of(DockTab.PACKETS));
    }

    public void goTo(Divergence divergence) {
        RunHistory sender = (divergence.first().sends() ? divergence.first() : divergence.second()).history();
        Comparison comparison = explorer.comparison().get();
        explorer.selection.selectNode(divergence.node());
        explorer.selection.link.set(OptionalLong.of(Pairs.of(divergence.node(), divergence.peer())));
        breakpoints.goTo(
                sender,
                divergence.time(),
                "they part here. " + comparison.nameOf(divergence.node()) + " sends it to "
                        + comparison.nameOf(divergence.peer()));
        explorer.selection.activeType.set(Selection.ItemType.PACKET);
    }
}
