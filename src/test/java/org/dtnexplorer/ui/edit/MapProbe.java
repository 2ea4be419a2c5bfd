package org.dtnexplorer.ui.edit;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.dtnexplorer.mobility.Area;

/** Finds a place of the editor's map on the screen, for a test's pointer. */
public final class MapProbe {
    private MapProbe() {}

    public static Point2D at(Node map, double x, double y) {
        Area shown = ((MapCanvas) map).toPixels(new Area(x, y, 0, 0));
        return map.localToScreen(shown.x(), shown.y());
    }
}
