package org.dtnexplorer.ui.debug;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import org.dtnexplorer.debug.LossCause;

/** Lets tests find a bar of the chart of losses on the screen. */
public final class LossProbe {
    private LossProbe() {}

    public static Point2D bar(Node chart, int pane, LossCause cause) {
        Rectangle2D bounds = ((LossChart) chart)
                .bars().stream()
                        .filter(bar -> bar.cause() == cause)
                        .toList()
                        .get(pane)
                        .bounds();
        return chart.localToScreen(bounds.getMinX() + bounds.getWidth() / 2, bounds.getMinY() + bounds.getHeight() / 2);
    }
}
