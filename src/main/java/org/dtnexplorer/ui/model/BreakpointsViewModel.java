package org.dtnexplorer.ui.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.debug.Breakpoint;
import org.dtnexplorer.debug.Hit;
import org.dtnexplorer.debug.Hits;
import org.dtnexplorer.debug.Recording;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.Bookmark;

/** Moves the clock to breakpoint hits, bookmarks and the selected item's events. */
public final class BreakpointsViewModel {
    private final ObservableList<BreakpointItem> items = FXCollections.observableArrayList();
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
    private final Explorer explorer;
    private final PlaybackViewModel playback;
    private final Function<RunHistory, Recording> recordings;
    private final Jobs.Job hitsJob;
    private final Jobs.Job eventJob;
    private long statusTime;
    private Runnable onHitsFound = () -> {};

    /**
     * A breakpoint with its hits in each run that it applies to.
     *
     * @param hits empty until they have been found
     */
    public record BreakpointItem(Breakpoint breakpoint, boolean enabled, Optional<List<Hits>> hits) {
        public long hitCount() {
            return hits.orElse(List.of()).stream().mapToLong(Hits::size).sum();
        }
    }

    BreakpointsViewModel(Explorer explorer, Function<RunHistory, Recording> recordings) {
        this.explorer = explorer;
        this.recordings = recordings;
        playback = explorer.playback;
        hitsJob = explorer.jobs.create();
        eventJob = explorer.jobs.create();
        explorer.onOpened(comparison -> {
            eventJob.cancel();
            status.set("");
            items.setAll(items.stream()
                    .filter(each -> !explorer.isNewlyOpened() && appliesTo(each.breakpoint(), comparison.histories()))
                    .map(each -> new BreakpointItem(each.breakpoint(), each.enabled(), Optional.empty()))
                    .toList());
            findHits();
        });
        explorer.onSnapshot(snapshot -> status.set(playback.targetTime() == statusTime ? status.get() : ""));
        playback.setStopCheck(this::shouldStop);
    }

    private static boolean appliesTo(Breakpoint breakpoint, List<RunHistory> histories) {
        try {
            return !breakpoint.applicableRuns(histories).isEmpty();
        } catch (IllegalArgumentException noLongerFits) {
            return false;
        }
    }

    public ObservableList<BreakpointItem> items() {
        return items;
    }

    /** The status message, such as why playback stopped. It is cleared when the clock moves. */
    public ReadOnlyStringProperty status() {
        return status.getReadOnlyProperty();
    }

    /** Throws an {@code IllegalArgumentException} with the reason if the breakpoint applies to no pane. */
    public void add(Breakpoint breakpoint) {
        breakpoint.applicableRuns(explorer.comparison().get().histories());
        if (items.stream().noneMatch(each -> each.breakpoint().equals(breakpoint))) {
            items.add(new BreakpointItem(breakpoint, true, Optional.empty()));
            findHits();
        }
    }

    public void setEnabled(BreakpointItem item, boolean enabled) {
        items.set(items.indexOf(item), new BreakpointItem(item.breakpoint(), enabled, item.hits()));
    }

    /** Finds the missing hits in the background, one breakpoint at a time. */
    private void findHits() {
        List<RunHistory> histories = explorer.comparison().get().histories();
        hitsJob.cancel();
        items.stream()
                .filter(each -> each.hits().isEmpty())
                .map(BreakpointItem::breakpoint)
                .findFirst()
                .ifPresentOrElse(
                        breakpoint -> hitsJob.start(
                                "Finding where it stops",
                                () -> breakpoint.applicableRuns(histories).stream()
                                        .map(recordings)
                                        .map(breakpoint::hitsIn)
                                        .toList(),
                                hits -> {
                                    items.replaceAll(each -> each.breakpoint().equals(breakpoint)
                                            ? new BreakpointItem(breakpoint, each.enabled(), Optional.of(hits))
                                            : each);
                                    findHits();
                                }),
                        () -> {
                            Runnable waiting = onHitsFound;
                            onHitsFound = () -> {};
                            waiting.run();
                        });
    }

    /** The hits of all enabled breakpoints. */
    public List<Hits> hits() {
        return items.stream()
                .filter(BreakpointItem::enabled)
                .flatMap(each -> each.hits().orElse(List.of()).stream())
                .toList();
    }

    /** Playback waits while hits are being found, and stops at the first hit in the interval. */
    private boolean shouldStop(long from, long to) {
        if (hitsJob.isBusy()) {
            return true;
        }
        Optional<Hit> next = Hits.nearest(hits(), from, true).filter(hit -> hit.time() <= to);
        next.ifPresent(this::open);
        return next.isPresent();
    }

    public void runToBreakpoint(boolean forward) {
        if (items.stream().noneMatch(BreakpointItem::enabled)) {
            showStatus("No breakpoint is switched on. Set one under Breakpoints.");
            return;
        }
        onHitsFound = () -> Hits.nearest(hits(), playback.targetTime(), forward)
                .ifPresentOrElse(
                        this::open,
                        () -> showStatus("No breakpoint strikes " + (forward ? "after" : "before") + " this moment."));
        if (!hitsJob.isBusy()) {
            findHits();
        }
    }

    /** Goes to the nearest event, in any pane, of the node, link or packet that was selected last. */
    public void goToEvent(boolean forward) {
        Selection selection = explorer.selection;
        if (selection.selectedTypes().isEmpty()) {
            showStatus("Select a node, a link or a packet first.");
            return;
        }
        OptionalInt node = selection.node.get();
        OptionalLong link = selection.link.get();
        Optional<Packet> packet = selection.packet.get();
        Function<Recording, Hits> events = switch (selection.activeType.get()) {
            case NODE -> recording -> recording.ofNode(node.orElseThrow());
            case LINK -> recording -> recording.ofLink(link.orElseThrow());
            case PACKET -> recording -> recording.ofPacket(packet.orElseThrow());
        };
        String subject = selection.nameOf(
                selection.activeType.get(), explorer.comparison().get());
        List<RunHistory> histories = explorer.comparison().get().histories();
        long now = playback.targetTime();
        // A second key press must not cancel a recording in progress.
        if (!eventJob.isBusy()) {
            eventJob.start(
                    DebuggerViewModel.RECORDING_LABEL,
                    () -> Hits.nearest(
                            histories.stream().map(recordings).map(events).toList(), now, forward),
                    found -> found.ifPresentOrElse(
                            hit -> stopAt(hit.time(), hit.history().label() + ": " + hit.sentence() + "."),
                            () -> showStatus(
                                    "There is no " + (forward ? "later" : "earlier") + " event of " + subject + ".")));
        }
    }

    /** Goes to a hit, and selects its pane, node and packet. */
    public void open(Hit hit) {
        explorer.selection.selectNode(hit.node());
        hit.packet().ifPresent(packet -> explorer.selection.packet.set(Optional.of(packet)));
        goTo(hit.history(), hit.time(), hit.sentence());
    }

    public void goTo(RunHistory history, long time, String sentence) {
        explorer.selection.pane.set(explorer.comparison().get().histories().indexOf(history));
        stopAt(time, history.label() + ": " + sentence + ".");
    }

    public void toggleBookmark() {
        long now = playback.targetTime();
        if (!explorer.bookmarks.removeIf(bookmark -> bookmark.at() == now)) {
            String name = status.get().isEmpty()
                    ? "Bookmark " + (explorer.bookmarks.size() + 1)
                    : StringUtils.stripEnd(status.get(), ".");
            explorer.bookmarks.add(
                    (int) explorer.bookmarks.stream()
                            .filter(other -> other.at() < now)
                            .count(),
                    new Bookmark(now, name));
        }
    }

    public void goToBookmark(boolean forward) {
        long now = playback.targetTime();
        explorer.bookmarks.stream()
                .filter(bookmark -> forward ? bookmark.at() > now : bookmark.at() < now)
                .min(Comparator.comparingLong(bookmark -> Math.abs(bookmark.at() - now)))
                .ifPresentOrElse(
                        this::open,
                        () -> showStatus("There is no bookmark " + (forward ? "after" : "before") + " this moment."));
    }

    public void open(Bookmark bookmark) {
        stopAt(bookmark.at(), bookmark.name());
    }

    private void stopAt(long time, String why) {
        playback.playing.set(false);
        playback.seek(time);
        showStatus(why);
    }

    public void showStatus(String text) {
        statusTime = playback.targetTime();
        status.set(text);
    }
}
