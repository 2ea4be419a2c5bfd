package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.OptionalInt;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.OverlapRemover;
import org.dtnexplorer.playback.Placement;

/** The pixel positions of the nodes in a pane, for one size and one time. */
public final class Projection {
    private static final double MIN_RADIUS = 2.5;
    private static final double MAX_RADIUS = 20;
    private static final double MAX_STRETCH = 2.2;
    private static final int MAX_NODES_TO_SEPARATE = 200;

    final double radius;
    private final Camera camera;
    private final double width;
    private final double height;
    private final double scaleX;
    private final double scaleY;
    private final double[] xs;
    private final double[] ys;

    public Projection(Comparison comparison, Camera camera, double width, double height, long time) {
        this.camera = camera;
        this.width = width;
        this.height = height;
        Placement placement = comparison.placement();
        int nodes = comparison.scenario().trace().nodeCount();
        boolean onMap = placement instanceof Placement.OnMap;
        double margin = onMap ? 12 : 26;
        double across = Math.max(1, width - 2 * margin);
        double down = Math.max(1, height - 2 * margin);
        // A map keeps its proportions; a layout may stretch a little to fill the pane.
        double wide = placement instanceof Placement.OnMap map
                ? map.length(map.map().field().width())
                : 1;
        double high = placement instanceof Placement.OnMap map
                ? map.length(map.map().field().height())
                : 1;
        double fitted = Math.min(across / wide, down / high);
        scaleX = camera.zoom() * (onMap ? fitted : Math.min(across, MAX_STRETCH * down));
        scaleY = camera.zoom() * (onMap ? fitted : Math.min(down, MAX_STRETCH * across));
        // A map of a road has almost no height, but its nodes may use the space beside it.
        double roomEach = Math.sqrt(scaleX * scaleY * Math.max(0.25, wide * high) / nodes);
        radius = Math.max(
                MIN_RADIUS,
                onMap
                        ? Math.min(Math.min(13, roomEach / 6.5), 1.05 * Math.sqrt(roomEach))
                        : Math.min(MAX_RADIUS, roomEach / 4.6));
        xs = new double[nodes];
        ys = new double[nodes];
        Arrays.setAll(xs, node -> toX(placement.x(node, time)));
        Arrays.setAll(ys, node -> toY(placement.y(node, time)));
        if (onMap && nodes <= MAX_NODES_TO_SEPARATE) {
            double[] trueXs = xs.clone();
            double[] trueYs = ys.clone();
            IntList stations = comparison.scenario().world().traffic().baseStations();
            OverlapRemover.separate(xs, ys, 3.2 * radius, 12, stations::contains);
            Arrays.setAll(xs, node -> clampToView(xs[node], trueXs[node], width));
            Arrays.setAll(ys, node -> clampToView(ys[node], trueYs[node], height));
        }
    }

    /** Separating overlapping nodes must not push one over the edge of the pane. */
    private double clampToView(double moved, double original, double size) {
        return Math.max(Math.min(original, radius + 2), Math.min(Math.max(original, size - radius - 2), moved));
    }

    int nodeCount() {
        return xs.length;
    }

    public double x(int node) {
        return xs[node];
    }

    public double y(int node) {
        return ys[node];
    }

    double toX(double unit) {
        return width / 2 + (unit - camera.x()) * scaleX;
    }

    double toY(double unit) {
        return height / 2 + (unit - camera.y()) * scaleY;
    }

    double toLength(double unit) {
        return unit * scaleX;
    }

    public double fromX(double pixel) {
        return camera.x() + (pixel - width / 2) / scaleX;
    }

    public double fromY(double pixel) {
        return camera.y() + (pixel - height / 2) / scaleY;
    }

    boolean isVisible(int node) {
        return xs[node] > -2 * radius
                && xs[node] < width + 2 * radius
                && ys[node] > -2 * radius
                && ys[node] < height + 2 * radius;
    }

    public OptionalInt nodeAt(double x, double y) {
        OptionalInt nearest = OptionalInt.empty();
        double least = radius + 5;
        for (int node = 0; node < xs.length; node++) {
            double distance = Math.hypot(xs[node] - x, ys[node] - y);
            if (distance < least) {
                least = distance;
                nearest = OptionalInt.of(node);
            }
        }
        return nearest;
    }
}
