package org.dtnexplorer.ui.inspector;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableDoubleValue;
import javafx.scene.control.Hyperlink;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Palette;

/**
 * What a column of cards shares.
 *
 * @param explain shows the sentence about the cell under the pointer
 * @param rowHeight the most that a grid's row may take
 */
public record CardContext(
        Explorer explorer,
        Palette palette,
        NodeColours colours,
        Consumer<String> explain,
        ObservableDoubleValue rowHeight) {
    public Hyperlink nodeLink(int node) {
        return Controls.link(explorer.opened().get().nameOf(node), () -> explorer.selection.selectNode(node));
    }

    Hyperlink packetLink(Packet packet) {
        return Controls.link(packet.id(), () -> explorer.selection.packet.set(Optional.of(packet)));
    }
}
