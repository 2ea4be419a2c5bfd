package org.dtnexplorer.ui.inspector;

import javafx.scene.Node;
import org.dtnexplorer.replay.Moment;
import org.dtnexplorer.replay.RunMoment;

/** A page of the inspector about the selected node. */
interface NodePage {
    Node content();

    /** {@code fresh} is set when the node or the protocol is another than last time. */
    void display(RunMoment.NodeDetail detail, Moment moment, boolean fresh);
}
