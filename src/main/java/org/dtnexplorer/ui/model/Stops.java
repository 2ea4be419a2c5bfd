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
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.Bookmark;

/** Moves the clock to breakpoint hits, bookmarks and the selected item's events. */
public final class Stops {
    private final ObservableList<Armed> armed = FXCollections.observableArrayList();
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
    private final Explorer explorer;
    private final Playback playback;
    private final Function<Lane, Recording> recordings;
    private final Jobs.Job arming;
    private final Jobs.Job searching;
    private long statusTime;
    private Runnable whenArmed = () -> {};

    /**
     * A breakpoint with its hits in each run that it applies to.
     *
     * @param hits empty until they have been found
     */
    public record Armed(Breakpoint breakpoint, boolean enabled, Optional<List<Hits>> hits) {
        public long count() {
            return hits.orElse(List.of()).stream().mapToLong(Hits::size).sum();
        }
    }

    Stops(Explorer explorer, Function<Lane, Recording> recordings) {
        this.explorer = explorer;
        this.recordings = recordings;
        playback = explorer.playback;
        arming = explorer.jobs.create();
        searching = explorer.jobs.create();
        explorer.onOpened(opened -> {
            searching.cancel();
            status.set("");
            armed.setAll(armed.stream()
                    .filter(each -> !explorer.isFresh() && fits(each.breakpoint(), opened.lanes()))
                    .map(each -> new Armed(each.breakpoint(), each.enabled(), Optional.empty()))
                    .toList());
            arm();
        });
        explorer.onMoment(moment -> status.set(playback.wanted() == statusTime ? status.get() : ""));
        playback.brakeWith(this::brake);
    }

    private static boolean fits(Breakpoint breakpoint, List<Lane> lanes) {
        try {
            return !breakpoint.lanesAmong(lanes).isEmpty();
        } catch (IllegalArgumentException noLongerFits) {
            return false;
        }
    }

    public ObservableList<Armed> breakpoints() {
        return armed;
    }

    /** The status message, such as why playback stopped. It is cleared when the clock moves. */
    public ReadOnlyStringProperty status() {
        return status.getReadOnlyProperty();
    }

    /** Throws an {@code IllegalArgumentException} with the reason if the breakpoint applies to no pane. */
    public void add(Breakpoint breakpoint) {
        breakpoint.lanesAmong(explorer.opened().get().lanes());
        if (armed.stream().noneMatch(each -> each.breakpoint().equals(breakpoint))) {
            armed.add(new Armed(breakpoint, true, Optional.empty()));
            arm();
        }
    }

    public void enable(Armed one, boolean enabled) {
        armed.set(armed.indexOf(one), new Armed(one.breakpoint(), enabled, one.hits()));
    }

    /** Finds the missing hits in the background, one breakpoint at a time. */
    private void arm() {
        List<Lane> lanes = explorer.opened().get().lanes();
        arming.cancel();
        armed.stream()
                .filter(each -> each.hits().isEmpty())
                .map(Armed::breakpoint)
                .findFirst()
                .ifPresentOrElse(
                        breakpoint -> arming.start(
                                "Finding where it stops",
                                () -> breakpoint.lanesAmong(lanes).stream()
                                        .map(recordings)
                                        .map(breakpoint::hitsIn)
                                        .toList(),
                                hits -> {
                                    armed.replaceAll(each -> each.breakpoint().equals(breakpoint)
                                            ? new Armed(breakpoint, each.enabled(), Optional.of(hits))
                                            : each);
                                    arm();
                                }),
                        () -> {
                            Runnable waiting = whenArmed;
                            whenArmed = () -> {};
                            waiting.run();
                        });
    }

    /** The hits of all enabled breakpoints. */
    public List<Hits> hits() {
        return armed.stream()
                .filter(Armed::enabled)
                .flatMap(each -> each.hits().orElse(List.of()).stream())
                .toList();
    }

    /** Playback waits while hits are being found, and stops at the first hit in the interval. */
    private boolean brake(long from, long to) {
        if (arming.isBusy()) {
            return true;
        }
        Optional<Hit> next = Hits.nearest(hits(), from, true).filter(hit -> hit.time() <= to);
        next.ifPresent(this::open);
        return next.isPresent();
    }

    public void runToBreakpoint(boolean forward) {
        if (armed.stream().noneMatch(Armed::enabled)) {
            say("No breakpoint is switched on. Set one under Breakpoints.");
            return;
        }
        whenArmed = () -> Hits.nearest(hits(), playback.wanted(), forward)
                .ifPresentOrElse(
                        this::open,
                        () -> say("No breakpoint strikes " + (forward ? "after" : "before") + " this moment."));
        if (!arming.isBusy()) {
            arm();
        }
    }

    /** Goes to the nearest event, in any pane, of the node, link or packet that was selected last. */
    public void goToEvent(boolean forward) {
        Selection selection = explorer.selection;
        if (selection.subjects().isEmpty()) {
            say("Select a node, a link or a packet first.");
            return;
        }
        OptionalInt node = selection.node.get();
        OptionalLong link = selection.link.get();
        Optional<Packet> packet = selection.packet.get();
        Function<Recording, Hits> events = switch (selection.subject.get()) {
            case NODE -> recording -> recording.ofNode(node.orElseThrow());
            case LINK -> recording -> recording.ofLink(link.orElseThrow());
            case PACKET -> recording -> recording.ofPacket(packet.orElseThrow());
        };
        String subject =
                selection.nameOf(selection.subject.get(), explorer.opened().get());
        List<Lane> lanes = explorer.opened().get().lanes();
        long now = playback.wanted();
        // A second key press must not cancel a recording in progress.
        if (!searching.isBusy()) {
            searching.start(
                    Debugging.RECORDING,
                    () -> Hits.nearest(
                            lanes.stream().map(recordings).map(events).toList(), now, forward),
                    found -> found.ifPresentOrElse(
                            hit -> stopAt(hit.time(), hit.lane().label() + ": " + hit.sentence() + "."),
                            () -> say(
                                    "There is no " + (forward ? "later" : "earlier") + " event of " + subject + ".")));
        }
    }

    /** Goes to a hit, and selects its pane, node and packet. */
    public void open(Hit hit) {
        explorer.selection.selectNode(hit.node());
        hit.packet().ifPresent(packet -> explorer.selection.packet.set(Optional.of(packet)));
        goTo(hit.lane(), hit.time(), hit.sentence());
    }

    public void goTo(Lane lane, long time, String sentence) {
        explorer.selection.pane.set(explorer.opened().get().lanes().indexOf(lane));
        stopAt(time, lane.label() + ": " + sentence + ".");
    }

    public void toggleBookmark() {
        long now = playback.wanted();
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
        long now = playback.wanted();
        explorer.bookmarks.stream()
                .filter(bookmark -> forward ? bookmark.at() > now : bookmark.at() < now)
                .min(Comparator.comparingLong(bookmark -> Math.abs(bookmark.at() - now)))
                .ifPresentOrElse(
                        this::open,
                        () -> say("There is no bookmark " + (forward ? "after" : "before") + " this moment."));
    }

    public void open(Bookmark bookmark) {
        stopAt(bookmark.at(), bookmark.name());
    }

    private void stopAt(long time, String why) {
        playback.playing.set(false);
        playback.seek(time);
        say(why);
    }

    public void say(String text) {
        statusTime = playback.wanted();
        status.set(text);
    }
}
