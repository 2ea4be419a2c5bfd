package org.dtnexplorer.ui.inspector;

import javafx.scene.control.CheckBox;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Selection;

/** While its box is ticked, it keeps the followed packet's holder selected. Selecting another node clears the box. */
final class HolderFollower {
    final CheckBox box = Controls.withId("follow-holder", Controls.noShrink(new CheckBox("Follow")));
    private final Selection selection;
    private boolean selecting;

    HolderFollower(Selection selection) {
        this.selection = selection;
        box.getStyleClass().add("small-text");
        box.setTooltip(Controls.tooltip("Always show the node that holds this packet"));
        selection.node().subscribe((before, node) -> box.setSelected(selecting));
    }

    void follow(Snapshot snapshot) {
        if (!box.isSelected()
                || !snapshot.request().packet().equals(selection.packet().get())) {
            return;
        }
        int node = selection.node().get().orElse(-1);
        snapshot.runs()
                .get(selection.pane().get())
                .packet()
                .filter(detail ->
                        DecisionSummary.isOnItsWay(detail) && !detail.holders().contains(node))
                .ifPresent(detail -> select(DecisionSummary.holderOf(detail)));
    }

    private void select(int holder) {
        // The user did not choose this node, so the next event must still be one of the packet.
        Selection.ItemType active = selection.activeType().get();
        selecting = true;
        selection.selectNode(holder);
        selecting = false;
        if (selection.selectedTypes().contains(active)) {
            selection.setActiveType(active);
        }
    }
}
