package org.dtnexplorer.ui.inspector;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.ChangeTracker;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.PlaybackViewModel;

/** The selected router's state, one card per part, with recent changes highlighted. */
final class StatePage implements NodePage {
    private final PlaybackViewModel playback;
    private final StateCards cards;
    private final Label stateless = Controls.paragraph("This protocol keeps no state but its buffer.", "muted");
    private final ScrollPane content;
    private final ChangeTracker changes = new ChangeTracker();

    StatePage(CardContext context) {
        playback = context.explorer().playback;
        cards = new StateCards(context);
        content = Controls.scrollPane(Controls.styled(new VBox(stateless, cards), "page"));
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void display(RunSnapshot.NodeDetail detail, Snapshot snapshot, boolean fresh) {
        if (fresh) {
            changes.reset();
        }
        changes.update(
                detail.state(),
                snapshot.time(),
                playback.playing.get() ? snapshot.request().trail() : 0);
        Controls.setShown(stateless, detail.state().isEmpty());
        cards.display(detail.state(), changes::highlightedIn, fresh);
    }
}
