package org.dtnexplorer.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.ChangeTracker;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.StateView;

/** A column with one card per {@link StateView}. Cards are reused while the view types stay the same. */
public final class StateCards extends VBox {
    private final CardContext context;
    private final List<StateCard> cards = new ArrayList<>();
    private final ColumnChoice columns = new ColumnChoice();
    private List<Object> kinds = List.of();

    public StateCards(CardContext context) {
        this.context = context;
        getStyleClass().add("cards");
    }

    public void display(List<? extends StateView> views) {
        display(views, view -> Set.of(), false);
    }

    /** Reuses no card, because the old ones may refer to other nodes. */
    public void rebuild(List<? extends StateView> views) {
        display(views, view -> Set.of(), true);
    }

    /** The scene bounds of the most important highlighted cell in this walk-through step. */
    public Optional<Bounds> highlightBounds() {
        return Stream.of(StateView.Light.TAKEN, StateView.Light.REFUSED, StateView.Light.WINDOW, StateView.Light.WINNER)
                .flatMap(light -> cards.stream().flatMap(card -> card.highlightBounds(light).stream()))
                .findFirst();
    }

    /** With {@code fresh}, no card is reused. */
    void display(
            List<? extends StateView> views, Function<StateView, Set<ChangeTracker.CellKey>> changed, boolean fresh) {
        List<Object> newKinds = views.stream().<Object>map(StateView::getClass).toList();
        boolean rebuilt = fresh || !newKinds.equals(kinds);
        if (rebuilt) {
            kinds = newKinds;
            cards.clear();
            columns.clearListeners();
            views.forEach(view -> cards.add(new StateCard(view, context, columns)));
            arrange();
        }
        columns.follow(views, fresh);
        int peer = views.stream()
                .filter(StateView.Chooser.class::isInstance)
                .map(StateView.Chooser.class::cast)
                .filter(chooser -> chooser.axis() == StateView.Axis.PEER)
                .mapToInt(StateView.Chooser::chosen)
                .findFirst()
                .orElse(Focus.ANY);
        for (int at = 0; at < views.size(); at++) {
            cards.get(at).display(views.get(at), changed.apply(views.get(at)), peer, rebuilt);
        }
    }

    /** In compact cards, a chooser shares the title line of the grid after it. */
    private void arrange() {
        getChildren().clear();
        for (int at = 0; at < cards.size(); at++) {
            if (context.compact
                    && at + 1 < cards.size()
                    && kinds.subList(at, at + 2).equals(List.of(StateView.Chooser.class, StateView.Grid.class))) {
                cards.get(at + 1).addToTitle(cards.get(at));
            } else {
                getChildren().add(cards.get(at));
            }
        }
    }
}
