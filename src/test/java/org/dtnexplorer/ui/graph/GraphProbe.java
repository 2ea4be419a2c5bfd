package org.dtnexplorer.ui.graph;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.dtnexplorer.render.Projection;

/** Finds a node on the screen, for a test's pointer. */
public final class GraphProbe {
    private GraphProbe() {}

    public static Point2D positionOf(Node graph, int node) {
        Projection view = ((GraphView) graph).projection();
        return graph.localToScreen(view.x(node), view.y(node));
    }
}
