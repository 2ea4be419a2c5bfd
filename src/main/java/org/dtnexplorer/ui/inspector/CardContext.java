package org.dtnexplorer.ui.inspector;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Palette;

/** What the cards of a router's state share. {@code explain} shows a sentence at the foot of the inspector. */
record CardContext(Explorer explorer, Palette palette, NodeColours colours, Consumer<String> explain) {
    Hyperlink nodeLink(int node) {
        return Controls.link(explorer.opened().get().nameOf(node), () -> explorer.selection.selectNode(node));
    }

    Hyperlink packetLink(Packet packet) {
        return Controls.link(packet.id(), () -> explorer.selection.packet.set(Optional.of(packet)));
    }
}
