package org.dtnexplorer.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.study.StudyQuery;
import org.dtnexplorer.trace.Pairs;

/** What the user has selected. All panes share it. */
public final class Selection {
    public final ObjectProperty<OptionalInt> node = new SimpleObjectProperty<>(OptionalInt.empty());
    public final ObjectProperty<Optional<Packet>> packet = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Focus> focus = new SimpleObjectProperty<>(Focus.DEFAULT);

    /** Present while a part of REAPER is being studied. */
    public final ObjectProperty<Optional<StudyQuery>> studyQuery = new SimpleObjectProperty<>(Optional.empty());

    /** The pane whose protocol the inspector shows. */
    public final IntegerProperty pane = new SimpleIntegerProperty();

    /** A node pair, encoded by {@link Pairs}. */
    public final ObjectProperty<OptionalLong> link = new SimpleObjectProperty<>(OptionalLong.empty());

    /** The type of the most recently selected item. Next and previous event apply to that item. */
    public final ObjectProperty<ItemType> activeType = new SimpleObjectProperty<>(ItemType.NODE);

    public enum ItemType {
        NODE,
        LINK,
        PACKET
    }

    Selection() {
        node.subscribe((before, after) -> updateActiveType(ItemType.NODE));
        link.subscribe((before, after) -> updateActiveType(ItemType.LINK));
        packet.subscribe((before, after) -> updateActiveType(ItemType.PACKET));
    }

    private void updateActiveType(ItemType changed) {
        Stream.concat(Stream.of(changed, activeType.get()), selectedTypes().stream())
                .filter(selectedTypes()::contains)
                .findFirst()
                .ifPresent(activeType::set);
    }

    public List<ItemType> selectedTypes() {
        return Stream.of(ItemType.values())
                .filter(each -> switch (each) {
                    case NODE -> node.get().isPresent();
                    case LINK -> link.get().isPresent();
                    case PACKET -> packet.get().isPresent();
                })
                .toList();
    }

    public String nameOf(ItemType selected, Comparison comparison) {
        return switch (selected) {
            case NODE -> comparison.nameOf(node.get().orElseThrow());
            case LINK ->
                comparison.nameOf(Pairs.first(link.get().orElseThrow())) + "–"
                        + comparison.nameOf(Pairs.second(link.get().orElseThrow()));
            case PACKET -> packet.get().orElseThrow().id();
        };
    }

    public void selectNode(int newNode) {
        if (!node.get().equals(OptionalInt.of(newNode))) {
            setFocus(StateView.Axis.PEER, Focus.ANY);
            link.set(OptionalLong.empty());
            node.set(OptionalInt.of(newNode));
        }
    }

    public void setFocus(StateView.Axis axis, int value) {
        Focus now = focus.get();
        focus.set(axis == StateView.Axis.PEER ? new Focus(value, now.destination()) : new Focus(now.peer(), value));
    }

    /** Keeps the peer that a router chose first, so that the grids do not switch peers during play. */
    void pinPeer(List<StateView> state) {
        for (StateView view : state) {
            if (view instanceof StateView.Chooser chooser
                    && chooser.axis() == StateView.Axis.PEER
                    && focus.get().peer() == Focus.ANY) {
                setFocus(chooser.axis(), chooser.chosen());
            }
        }
    }

    public void clear() {
        node.set(OptionalInt.empty());
        link.set(OptionalLong.empty());
        packet.set(Optional.empty());
        focus.set(Focus.DEFAULT);
    }
}
