package org.dtnexplorer.ui.inspector;

import javafx.scene.Node;
import org.dtnexplorer.playback.Moment;
import org.dtnexplorer.playback.RunMoment;

/** A page of the inspector about the selected node. */
interface NodePage {
    Node content();

    /** {@code fresh} is true if the node or the protocol has changed since the last call. */
    void display(RunMoment.NodeDetail detail, Moment moment, boolean fresh);
}
