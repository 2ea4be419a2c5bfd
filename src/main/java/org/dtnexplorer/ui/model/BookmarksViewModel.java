package org.dtnexplorer.ui.model;

import java.util.Comparator;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.scenario.Bookmark;

/** The scenario's bookmarks, sorted by time. */
public final class BookmarksViewModel {
    private final ObservableList<Bookmark> items = FXCollections.observableArrayList();
    private final ObservableList<Bookmark> readOnlyItems = FXCollections.unmodifiableObservableList(items);
    private final PlaybackViewModel playback;
    private final StatusLine status;

    BookmarksViewModel(PlaybackViewModel playback, StatusLine status) {
        this.playback = playback;
        this.status = status;
    }

    public ObservableList<Bookmark> items() {
        return readOnlyItems;
    }

    void replaceAll(List<Bookmark> next) {
        items.setAll(
                next.stream().sorted(Comparator.comparingLong(Bookmark::at)).toList());
    }

    /** Adds a bookmark at the current time, named after the status message, or removes the one that is there. */
    public void toggle() {
        long now = playback.targetTime();
        if (!items.removeIf(bookmark -> bookmark.at() == now)) {
            String message = status.text().get();
            String name = message.isEmpty() ? "Bookmark " + (items.size() + 1) : StringUtils.stripEnd(message, ".");
            items.add((int) items.stream().filter(other -> other.at() < now).count(), new Bookmark(now, name));
        }
    }

    public void rename(Bookmark bookmark, String name) {
        items.replaceAll(each -> each.equals(bookmark) ? new Bookmark(each.at(), name) : each);
    }

    public void remove(Bookmark bookmark) {
        items.remove(bookmark);
    }

    public void goToNearest(boolean forward) {
        long now = playback.targetTime();
        items.stream()
                .filter(bookmark -> forward ? bookmark.at() > now : bookmark.at() < now)
                .min(Comparator.comparingLong(bookmark -> Math.abs(bookmark.at() - now)))
                .ifPresentOrElse(
                        this::open,
                        () -> status.show("There is no bookmark " + (forward ? "after" : "before") + " this moment."));
    }

    public void open(Bookmark bookmark) {
        playback.pauseAt(bookmark.at());
        status.show(bookmark.name());
    }
}
