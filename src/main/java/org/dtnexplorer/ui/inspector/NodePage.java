package org.dtnexplorer.ui.inspector;

import javafx.scene.layout.VBox;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;

/** A page of the inspector about the selected node. */
abstract class NodePage extends VBox {
    /** {@code fresh} is true if the node or the protocol has changed since the last call. */
    abstract void display(RunSnapshot.NodeDetail detail, Snapshot snapshot, boolean fresh);
}
