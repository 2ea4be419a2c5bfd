package org.dtnexplorer.ui.inspector;

import javafx.scene.control.Label;
import org.dtnexplorer.playback.ChangeTracker;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.PlaybackViewModel;

/** The selected router's state, one card per part, with recent changes highlighted. */
final class StatePage extends NodePage {
    private final PlaybackViewModel playback;
    private final StateCards cards;
    private final Label stateless = Controls.paragraph("This protocol keeps no state but its buffer.", "muted");
    private final ChangeTracker changes = new ChangeTracker();

    StatePage(CardContext context, PlaybackViewModel playback) {
        this.playback = playback;
        cards = new StateCards(context);
        getChildren().add(Controls.growing(Controls.scrollPane(Controls.vbox("page", stateless, cards))));
    }

    @Override
    void display(RunSnapshot.NodeDetail detail, Snapshot snapshot, boolean fresh) {
        if (fresh) {
            changes.reset();
        }
        changes.follow(detail.state(), snapshot, playback.playing().get(), playback.stepped());
        Controls.setShown(stateless, detail.state().isEmpty());
        cards.display(detail.state(), changes::highlightedIn, fresh);
    }
}
