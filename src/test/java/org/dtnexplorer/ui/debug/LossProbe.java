package org.dtnexplorer.ui.debug;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.dtnexplorer.debug.LossCause;

/** Lets tests find a bar of the chart of losses on the screen. */
public final class LossProbe {
    private LossProbe() {}

    public static Point2D bar(Node chart, int pane, LossCause cause) {
        return chart.localToScreen(((LossChart) chart).centreOf(pane, cause));
    }
}
