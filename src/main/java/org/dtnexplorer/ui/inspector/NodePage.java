package org.dtnexplorer.ui.inspector;

import javafx.scene.Node;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;

/** A page of the inspector about the selected node. */
interface NodePage {
    Node content();

    /** {@code fresh} is true if the node or the protocol has changed since the last call. */
    void display(RunSnapshot.NodeDetail detail, Snapshot snapshot, boolean fresh);
}
