package org.dtnexplorer.ui.model;

import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.dtnexplorer.debug.Breakpoint;
import org.dtnexplorer.debug.Hit;
import org.dtnexplorer.debug.Hits;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.scenario.SavedBreakpoint;

/** The breakpoints and their hits, at which playback stops. */
public final class BreakpointsViewModel {
    private final ObservableList<BreakpointItem> items = FXCollections.observableArrayList();
    private final ObservableList<BreakpointItem> readOnlyItems = FXCollections.unmodifiableObservableList(items);
    private final CurrentComparison current;
    private final PlaybackViewModel playback;
    private final StatusLine status;
    private final DebuggerViewModel debugger;
    private final Jobs.Job hitsJob;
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

    BreakpointsViewModel(
            CurrentComparison current,
            PlaybackViewModel playback,
            StatusLine status,
            DebuggerViewModel debugger,
            Jobs jobs) {
        this.current = current;
        this.playback = playback;
        this.status = status;
        this.debugger = debugger;
        hitsJob = jobs.create();
        current.subscribe(comparison -> {
            items.setAll(items.stream()
                    .filter(each -> !current.isNewlyOpened() && appliesTo(each.breakpoint(), comparison.histories()))
                    .map(each -> new BreakpointItem(each.breakpoint(), each.enabled(), Optional.empty()))
                    .toList());
            findHits();
        });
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
        return readOnlyItems;
    }

    /** One that fits no pane, such as that of a fork, is kept with no hits, so that the next save does not lose it. */
    void replaceAll(List<SavedBreakpoint> saved) {
        items.setAll(saved.stream()
                .map(each -> new BreakpointItem(
                        new Breakpoint(each.trigger(), each.filters()), each.enabled(), Optional.empty()))
                .distinct()
                .toList());
        findHits();
    }

    List<SavedBreakpoint> saved() {
        return items.stream()
                .map(each -> new SavedBreakpoint(
                        each.breakpoint().trigger(), each.breakpoint().filters(), each.enabled()))
                .toList();
    }

    /** Throws an {@code IllegalArgumentException} with the reason if the breakpoint applies to no pane. */
    public void add(Breakpoint breakpoint) {
        breakpoint.applicableRuns(current.histories());
        if (items.stream().noneMatch(each -> each.breakpoint().equals(breakpoint))) {
            items.add(new BreakpointItem(breakpoint, true, Optional.empty()));
            findHits();
        }
    }

    public void remove(BreakpointItem item) {
        items.remove(item);
    }

    public void setEnabled(BreakpointItem item, boolean enabled) {
        items.set(items.indexOf(item), new BreakpointItem(item.breakpoint(), enabled, item.hits()));
    }

    /** Finds the missing hits in the background, one breakpoint at a time. */
    private void findHits() {
        hitsJob.cancel();
        items.stream()
                .filter(each -> each.hits().isEmpty())
                .map(BreakpointItem::breakpoint)
                .findFirst()
                .ifPresentOrElse(this::findHitsOf, () -> {
                    Runnable waiting = onHitsFound;
                    onHitsFound = () -> {};
                    waiting.run();
                });
    }

    private void findHitsOf(Breakpoint breakpoint) {
        List<RunHistory> histories = current.histories();
        hitsJob.start(
                "Finding where it stops",
                () -> !appliesTo(breakpoint, histories)
                        ? List.<Hits>of()
                        : breakpoint.applicableRuns(histories).stream()
                                .map(debugger::recordingOf)
                                .map(breakpoint::hitsIn)
                                .toList(),
                hits -> {
                    items.replaceAll(each -> each.breakpoint().equals(breakpoint)
                            ? new BreakpointItem(breakpoint, each.enabled(), Optional.of(hits))
                            : each);
                    findHits();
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
        next.ifPresent(debugger::open);
        return next.isPresent();
    }

    public void runToBreakpoint(boolean forward) {
        if (items.stream().noneMatch(BreakpointItem::enabled)) {
            status.show("No breakpoint is switched on. Set one under Breakpoints.");
            return;
        }
        onHitsFound = () -> Hits.nearest(hits(), playback.targetTime(), forward)
                .ifPresentOrElse(
                        debugger::open,
                        () -> status.show("No breakpoint strikes " + (forward ? "after" : "before") + " this moment."));
        if (!hitsJob.isBusy()) {
            findHits();
        }
    }
}
