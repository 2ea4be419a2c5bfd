package org.dtnexplorer.ui.inspector;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.replay.Moment;
import org.dtnexplorer.replay.RunMoment;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Changes;

/** The selected router's state, a card for each piece, with what just changed lit. */
final class StatePage implements NodePage {
    private final CardContext context;
    private final VBox box = Controls.styled(new VBox(), "page");
    private final ScrollPane content = Controls.scrolling(box);
    private final List<StateCard> cards = new ArrayList<>();
    private final Changes changes = new Changes();
    private List<Object> kinds = List.of(this);

    StatePage(CardContext context) {
        this.context = context;
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void display(RunMoment.NodeDetail detail, Moment moment, boolean fresh) {
        List<StateView> state = detail.state();
        if (fresh) {
            changes.forget();
        }
        changes.update(
                state,
                moment.time(),
                context.explorer().playback.playing.get() ? moment.gaze().trail() : 0);
        boolean recoloured = context.colours().update(nodesToTellApart(state));
        List<Object> newKinds = state.stream().<Object>map(StateView::getClass).toList();
        boolean rebuilt = fresh || !newKinds.equals(kinds);
        if (rebuilt) {
            kinds = newKinds;
            cards.clear();
            state.forEach(view -> cards.add(new StateCard(view, context)));
            box.getChildren().setAll(cards);
            if (state.isEmpty()) {
                box.getChildren().add(Controls.paragraph("This protocol keeps no state but its buffer.", "muted"));
            }
        }
        for (int at = 0; at < state.size(); at++) {
            cards.get(at).display(state.get(at), changes.litIn(state.get(at)), rebuilt || recoloured);
        }
    }

    private static Set<Integer> nodesToTellApart(List<StateView> state) {
        Set<Integer> nodes = new LinkedHashSet<>();
        for (StateView view : state) {
            if (view instanceof StateView.Grid grid && !grid.key().isEmpty()) {
                grid.cells().forEach(cell -> nodes.add(cell.node()));
            } else if (view instanceof StateView.Chooser chooser && chooser.axis() == StateView.Axis.PEER) {
                nodes.add(chooser.chosen());
            }
        }
        return nodes;
    }
}
