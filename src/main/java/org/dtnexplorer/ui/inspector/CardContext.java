package org.dtnexplorer.ui.inspector;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableDoubleValue;
import javafx.scene.control.Hyperlink;
import org.dtnexplorer.render.NodeColours;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Palette;

/**
 * What the cards in one column share.
 *
 * @param describeCell shows the description of the cell under the pointer
 * @param rowHeight the maximum height of a grid row
 */
public record CardContext(
        Explorer explorer,
        Palette palette,
        NodeColours colours,
        Consumer<String> describeCell,
        ObservableDoubleValue rowHeight) {
    public Hyperlink nodeLink(int node) {
        return Controls.link(explorer.comparison().get().nameOf(node), () -> explorer.selection.selectNode(node));
    }

    Hyperlink packetLink(Packet packet) {
        return Controls.link(packet.id(), () -> explorer.selection.packet.set(Optional.of(packet)));
    }
}
