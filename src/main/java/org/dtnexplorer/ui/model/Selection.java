package org.dtnexplorer.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.dtnexplorer.replay.Question;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.StateView;

/** What the user has picked. It is the same in every pane. */
public final class Selection {
    public final ObjectProperty<OptionalInt> node = new SimpleObjectProperty<>(OptionalInt.empty());
    public final ObjectProperty<Optional<Packet>> packet = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Focus> focus = new SimpleObjectProperty<>(Focus.DEFAULT);

    /** Present while a part of REAPER is being studied. */
    public final ObjectProperty<Optional<Question>> question = new SimpleObjectProperty<>(Optional.empty());

    /** The pane whose protocol the inspector shows. */
    public final IntegerProperty pane = new SimpleIntegerProperty();

    public void selectNode(int newNode) {
        if (!node.get().equals(OptionalInt.of(newNode))) {
            choose(StateView.Axis.PEER, Focus.ANY);
            node.set(OptionalInt.of(newNode));
        }
    }

    public void choose(StateView.Axis axis, int value) {
        Focus now = focus.get();
        focus.set(axis == StateView.Axis.PEER ? new Focus(value, now.destination()) : new Focus(now.peer(), value));
    }

    /** Holds on to the peer that a router first chose, so that the grids do not jump about as time passes. */
    void pinPeer(List<StateView> state) {
        for (StateView view : state) {
            if (view instanceof StateView.Chooser chooser
                    && chooser.axis() == StateView.Axis.PEER
                    && focus.get().peer() == Focus.ANY) {
                choose(chooser.axis(), chooser.chosen());
            }
        }
    }

    public void clear() {
        node.set(OptionalInt.empty());
        packet.set(Optional.empty());
        focus.set(Focus.DEFAULT);
    }
}
