package org.dtnexplorer.ui.model;

import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** The status message, such as why playback stopped. It is cleared when the clock moves or the scenario changes. */
public final class StatusLine {
    private final ReadOnlyStringWrapper text = new ReadOnlyStringWrapper("");
    private final PlaybackViewModel playback;
    private long shownAt;

    StatusLine(CurrentComparison current, PlaybackViewModel playback) {
        this.playback = playback;
        current.subscribe(comparison -> text.set(""));
        playback.onSnapshot(snapshot -> text.set(playback.targetTime() == shownAt ? text.get() : ""));
    }

    public ReadOnlyStringProperty text() {
        return text.getReadOnlyProperty();
    }

    public void show(String message) {
        shownAt = playback.targetTime();
        text.set(message);
    }
}
