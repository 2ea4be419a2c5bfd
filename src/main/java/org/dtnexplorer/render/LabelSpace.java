package org.dtnexplorer.render;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Remembers what a pane already shows, and finds room for labels. */
final class LabelSpace {
    /** The cost of covering another label, or a node that the picture is about. */
    static final double ESSENTIAL = 10_000;

    static final double PLACE_NAME = 1_600;
    static final double NODE = 250;
    static final double ARROW = 22;

    /** The cost of a leader line that crosses something. Only what is dearer than this to cover counts. */
    private static final double CROSSING = 30;

    /** The cost of each pixel by which a label's middle lies to one side, where it seems to name a neighbour. */
    private static final double OFF_CENTRE = 0.4;

    /** The cost of each pixel between a label and what it is about. */
    private static final double PIXEL = 1.5;

    private static final double[] DISTANCES = {0, 8, 18, 30, 45, 65, 90, 120, 160};
    private static final int DIRECTIONS = 16;

    private record Obstacle(Rectangle2D area, double cost) {}

    private final Rectangle2D bounds;
    private final List<Obstacle> obstacles = new ArrayList<>();
    private final List<Rectangle2D> labels = new ArrayList<>();

    LabelSpace(Rectangle2D bounds) {
        this.bounds = bounds;
    }

    static Rectangle2D around(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    void occupy(Rectangle2D area, double cost) {
        obstacles.add(new Obstacle(area, cost));
    }

    /** Takes the area of a label that has a fixed place, and covers what is there. */
    void take(Rectangle2D area, double cost) {
        occupy(area, cost);
        labels.add(area);
    }

    /** Whether a label from {@link #take} or {@link #takeNear} covers some of an area. */
    boolean isUnderLabel(Rectangle2D area) {
        return labels.stream().anyMatch(area::intersects);
    }

    /** Takes an area for a label that may be left out, if nothing else is there. */
    boolean takeIfFree(Rectangle2D area) {
        boolean free = bounds.contains(area) && cost(area, 0, 1) == 0;
        if (free) {
            occupy(area, ESSENTIAL);
        }
        return free;
    }

    /**
     * Takes the area near one of the anchors that hides least. Earlier anchors are preferred.
     *
     * @param clearance the least distance from the anchor to the area's edge
     * @return nothing if every area would hide something essential
     */
    Optional<Rectangle2D> takeNear(List<Point2D> anchors, double clearance, double width, double height) {
        Rectangle2D best = null;
        double least = ESSENTIAL;
        for (double distance : DISTANCES) {
            for (int anchor = 0; anchor < anchors.size() && PIXEL * distance < least; anchor++) {
                for (int direction = 0; direction < DIRECTIONS; direction++) {
                    double angle = 2 * Math.PI * direction / DIRECTIONS;
                    Rectangle2D area = beside(anchors.get(anchor), angle, clearance + distance, width, height);
                    double aside =
                            Math.abs(area.getCenterX() - anchors.get(anchor).getX());
                    double cost = cost(area, PIXEL * distance + 3 * anchor + OFF_CENTRE * aside, least);
                    if (cost < least && distance > 0) {
                        cost += leaderCost(anchors.get(anchor), area);
                    }
                    if (cost < least) {
                        least = cost;
                        best = area;
                    }
                }
            }
        }
        Optional<Rectangle2D> found = Optional.ofNullable(best);
        found.ifPresent(area -> occupy(around(area.getCenterX(), area.getCenterY(), width + 4, height + 4), ESSENTIAL));
        found.ifPresent(labels::add);
        return found;
    }

    /** A line from the anchor to the label should not cross a node or another label. */
    private double leaderCost(Point2D anchor, Rectangle2D area) {
        Line2D leader = new Line2D.Double(anchor, nearest(area, anchor));
        double cost = 0;
        for (Obstacle obstacle : obstacles) {
            if (obstacle.cost() > CROSSING
                    && !obstacle.area().contains(anchor)
                    && obstacle.area().intersectsLine(leader)) {
                cost += CROSSING;
            }
        }
        return cost;
    }

    /** The point just inside a box that is nearest to another point. */
    static Point2D nearest(Rectangle2D box, Point2D point) {
        return new Point2D.Double(
                Math.max(box.getMinX() + 2, Math.min(box.getMaxX() - 2, point.getX())),
                Math.max(box.getMinY() + 2, Math.min(box.getMaxY() - 2, point.getY())));
    }

    /** The area at a distance from a point, at an angle from straight below it, moved into view. */
    private Rectangle2D beside(Point2D point, double angle, double distance, double width, double height) {
        double across = Math.sin(angle);
        double down = Math.cos(angle);
        double toEdge = 1 / Math.max(Math.abs(across), Math.abs(down));
        double x = point.getX() + across * (distance + toEdge * width / 2) - width / 2;
        double y = point.getY() + down * (distance + toEdge * height / 2) - height / 2;
        return new Rectangle2D.Double(
                Math.rint(Math.max(2, Math.min(bounds.getWidth() - width - 2, x))),
                Math.rint(Math.max(2, Math.min(bounds.getHeight() - height - 2, y))),
                width,
                height);
    }

    /** Adds the cost of what an area hides, and stops counting at the limit. */
    private double cost(Rectangle2D area, double base, double limit) {
        double cost = base;
        for (int at = 0; at < obstacles.size() && cost < limit; at++) {
            if (obstacles.get(at).area().intersects(area)) {
                cost += obstacles.get(at).cost();
            }
        }
        return cost;
    }
}
