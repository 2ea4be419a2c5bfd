package org.dtnexplorer.ui.inspector;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.Changes;
import org.dtnexplorer.playback.Moment;
import org.dtnexplorer.playback.RunMoment;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Playback;

/** The selected router's state, one card per part, with recent changes highlighted. */
final class StatePage implements NodePage {
    private final Playback playback;
    private final Cards cards;
    private final Label stateless = Controls.paragraph("This protocol keeps no state but its buffer.", "muted");
    private final ScrollPane content;
    private final Changes changes = new Changes();

    StatePage(CardContext context) {
        playback = context.explorer().playback;
        cards = new Cards(context);
        content = Controls.scrolling(Controls.styled(new VBox(stateless, cards), "page"));
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void display(RunMoment.NodeDetail detail, Moment moment, boolean fresh) {
        if (fresh) {
            changes.forget();
        }
        changes.update(
                detail.state(),
                moment.time(),
                playback.playing.get() ? moment.gaze().trail() : 0);
        Controls.show(stateless, detail.state().isEmpty());
        cards.display(detail.state(), changes::litIn, fresh);
    }
}
