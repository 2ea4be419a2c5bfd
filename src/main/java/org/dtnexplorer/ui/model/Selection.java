package org.dtnexplorer.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.study.StudyQuery;
import org.dtnexplorer.trace.Pairs;

/** What the user has selected. All panes share it. */
public final class Selection {
    private final ReadOnlyObjectWrapper<OptionalInt> node = new ReadOnlyObjectWrapper<>(OptionalInt.empty());
    private final ReadOnlyObjectWrapper<OptionalLong> link = new ReadOnlyObjectWrapper<>(OptionalLong.empty());
    private final ReadOnlyObjectWrapper<Optional<Packet>> packet = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<ItemType> activeType = new ReadOnlyObjectWrapper<>(ItemType.NODE);
    private final ReadOnlyObjectWrapper<Focus> focus = new ReadOnlyObjectWrapper<>(Focus.DEFAULT);
    private final ReadOnlyObjectWrapper<Optional<StudyQuery>> studyQuery =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper pane = new ReadOnlyIntegerWrapper();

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

    public ReadOnlyObjectProperty<OptionalInt> node() {
        return node.getReadOnlyProperty();
    }

    /** A node pair, encoded by {@link Pairs}. */
    public ReadOnlyObjectProperty<OptionalLong> link() {
        return link.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Packet>> packet() {
        return packet.getReadOnlyProperty();
    }

    /** The type of the most recently selected item. Next and previous event apply to that item. */
    public ReadOnlyObjectProperty<ItemType> activeType() {
        return activeType.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Focus> focus() {
        return focus.getReadOnlyProperty();
    }

    /** Present while a part of REAPER is being studied. */
    public ReadOnlyObjectProperty<Optional<StudyQuery>> studyQuery() {
        return studyQuery.getReadOnlyProperty();
    }

    /** The pane whose protocol the inspector shows. */
    public ReadOnlyIntegerProperty pane() {
        return pane.getReadOnlyProperty();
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

    public void clearNode() {
        node.set(OptionalInt.empty());
    }

    public void selectLink(long pair) {
        link.set(OptionalLong.of(pair));
    }

    public void selectPacket(Packet chosen) {
        packet.set(Optional.of(chosen));
    }

    void retainPacket(Predicate<Packet> stillExists) {
        packet.set(packet.get().filter(stillExists));
    }

    public void selectPane(int index) {
        pane.set(index);
    }

    public void setActiveType(ItemType type) {
        activeType.set(type);
    }

    void setStudyQuery(Optional<StudyQuery> query) {
        studyQuery.set(query);
    }

    public void setFocus(StateView.Axis axis, int value) {
        Focus now = focus.get();
        focus.set(axis == StateView.Axis.PEER ? new Focus(value, now.destination()) : new Focus(now.peer(), value));
    }

    /** Keeps the peer that a router chose first, so that the grids do not switch peers during play. While the node
     * routes the followed packet, the router goes on choosing, so that it shows that packet's next hop. */
    void pinPeer(List<StateView> state) {
        if (state.stream()
                .anyMatch(view -> view instanceof StateView.Grid grid
                        && grid.spots().stream().anyMatch(spot -> spot.light() == StateView.Light.IN_USE))) {
            return;
        }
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
