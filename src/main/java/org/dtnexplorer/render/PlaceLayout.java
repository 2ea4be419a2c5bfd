package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntList;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dtnexplorer.playback.OverlapRemover;

/**
 * Fits the nodes of a map into its places, in pixels. A node is drawn far larger than a person, so a place grows into
 * the open ground until its usual crowd fits, and keeps a strip at its top for its name.
 */
final class PlaceLayout {
    static final double NAME_HEIGHT = 14;

    /** The distance between nodes that stand together, in radii. It leaves room for a contact's line. */
    private static final double SPACING = 3.1;

    private static final double SMALLEST_SHARE = 0.74;
    private static final double GAP = 6;
    private static final double GROWTH_STEP = 2;
    private static final int MAX_PLACES_TO_GROW = 60;
    private static final int ROUNDS = 14;

    /** Rooms that cover more of the field have little to gain, and growth would spoil their rows. */
    private static final double MAX_COVER_TO_GROW = 0.45;

    /** A station takes the room of several nodes, since it cannot make way. */
    private static final int STATION_CROWD = 4;

    private final List<Rectangle2D> actual;
    private final List<Rectangle2D> boxes = new ArrayList<>();
    private final double radius;

    /**
     * @param crowds for each place, how many nodes it should have room for
     * @param stations where the base stations are; their places grow first, since most routes end there
     */
    PlaceLayout(List<Rectangle2D> actual, IntList crowds, List<Point2D> stations, Rectangle2D field, double radius) {
        this.actual = actual;
        this.radius = radius;
        actual.forEach(box -> boxes.add(box.getBounds2D()));
        double covered = actual.stream().mapToDouble(PlaceLayout::area).sum() / area(field);
        if (actual.size() <= MAX_PLACES_TO_GROW && covered < MAX_COVER_TO_GROW) {
            IntPredicate hasStation = place -> stations.stream().anyMatch(actual.get(place)::contains);
            growTogether(hasStation, place -> crowds.getInt(place) + STATION_CROWD, field);
            growTogether(hasStation.negate(), crowds::getInt, field);
        }
    }

    private void growTogether(IntPredicate chosen, IntUnaryOperator crowd, Rectangle2D field) {
        int[] places = IntStream.range(0, boxes.size()).filter(chosen).toArray();
        boolean growing = true;
        for (int step = 0; growing && step < radius * 1.5; step++) {
            growing = false;
            for (int place : places) {
                growing |= grow(place, crowd.applyAsInt(place), field);
            }
        }
    }

    private static double area(Rectangle2D box) {
        return box.getWidth() * box.getHeight();
    }

    /** The places as they are drawn. */
    List<Rectangle2D> boxes() {
        return boxes;
    }

    /** Whether a place is high enough for its name and a row of nodes. */
    boolean hasNameStrip(Rectangle2D box) {
        return box.getHeight() >= NAME_HEIGHT + 2 * radius;
    }

    private boolean grow(int place, int crowd, Rectangle2D field) {
        Rectangle2D box = boxes.get(place);
        double side = 0.85 * SPACING * radius * Math.sqrt(Math.max(2.5, crowd));
        boolean grown = false;
        for (int edge = 0; edge < 4; edge++) {
            boolean across = edge < 2;
            boolean roomy = box.getWidth() * (box.getHeight() - NAME_HEIGHT) >= side * side;
            Rectangle2D larger = new Rectangle2D.Double(
                    box.getX() - (edge == 0 ? GROWTH_STEP : 0),
                    box.getY() - (edge == 2 ? GROWTH_STEP : 0),
                    box.getWidth() + (across ? GROWTH_STEP : 0),
                    box.getHeight() + (across ? 0 : GROWTH_STEP));
            if (!roomy && field.contains(larger) && isFree(larger, box)) {
                box.setRect(larger);
                grown = true;
            }
        }
        return grown;
    }

    private boolean isFree(Rectangle2D area, Rectangle2D own) {
        for (Rectangle2D box : boxes) {
            if (!box.equals(own)
                    && box.intersects(
                            area.getX() - GAP,
                            area.getY() - GAP,
                            area.getWidth() + 2 * GAP,
                            area.getHeight() + 2 * GAP)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Moves the nodes from their true positions to where they are drawn, and shrinks those in a crowded place. A place's
     * hold on a node fades with distance, so that a node does not jump as it walks in.
     */
    void arrange(double[] xs, double[] ys, double[] radii, IntPredicate pinned) {
        int[] places = new int[xs.length];
        double[] holds = new double[xs.length];
        double[] crowds = new double[boxes.size()];
        for (int node = 0; node < xs.length; node++) {
            for (int place = 0; place < boxes.size(); place++) {
                double hold = 1 - distance(actual.get(place), xs[node], ys[node]) / (0.6 * radius);
                if (hold > holds[node]) {
                    holds[node] = hold;
                    places[node] = place;
                }
            }
            if (holds[node] > 0) {
                crowds[places[node]] += holds[node];
            }
        }
        double[] reaches = new double[xs.length];
        Arrays.fill(reaches, SPACING * radius / 2);
        for (int node = 0; node < xs.length; node++) {
            if (holds[node] > 0) {
                Rectangle2D floor = floor(boxes.get(places[node]));
                double share = Math.sqrt(area(floor) / crowds[places[node]]) / 2.1;
                double fitted = Math.max(SMALLEST_SHARE * radius + 0.5, Math.min(reaches[node], share));
                reaches[node] += holds[node] * (fitted - reaches[node]);
                radii[node] = pinned.test(node)
                        ? radius
                        : Math.max(SMALLEST_SHARE * radius, Math.min(radius, reaches[node] - 2));
                reaches[node] = Math.max(reaches[node], pinned.test(node) ? 1.3 * radius : 0);
                Rectangle2D from = actual.get(places[node]);
                double x = floor.getX() + floor.getWidth() * (xs[node] - from.getX()) / from.getWidth();
                double y = floor.getY() + floor.getHeight() * (ys[node] - from.getY()) / from.getHeight();
                xs[node] += holds[node] * (x - xs[node]);
                ys[node] += holds[node] * (y - ys[node]);
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            OverlapRemover.separate(xs, ys, reaches, pinned);
            for (int node = 0; node < xs.length; node++) {
                if (holds[node] > 0) {
                    Rectangle2D floor = floor(boxes.get(places[node]));
                    double inset = radii[node] + 2.5 - (1 - holds[node]) * 4 * radius;
                    xs[node] = within(xs[node], floor.getMinX() + inset, floor.getMaxX() - inset);
                    ys[node] = within(ys[node], floor.getMinY() + inset, floor.getMaxY() - inset);
                }
                ys[node] = clearOfNames(xs[node], ys[node], radii[node]);
            }
        }
    }

    /** A passer-by is drawn just above or below a name. */
    private double clearOfNames(double x, double y, double size) {
        for (Rectangle2D box : boxes) {
            double middle = box.getY() + NAME_HEIGHT / 2;
            double beside = Math.max(0, Math.abs(x - box.getCenterX()) - Math.min(box.getWidth() / 2 - 3, 34));
            double clearance = (NAME_HEIGHT / 2 - 1 + size) * Math.min(1, 2 - 2 * beside / size);
            if (hasNameStrip(box) && Math.abs(y - middle) < clearance) {
                return middle + Math.copySign(clearance, y - middle);
            }
        }
        return y;
    }

    private Rectangle2D floor(Rectangle2D box) {
        double strip = hasNameStrip(box) ? NAME_HEIGHT : 0;
        return new Rectangle2D.Double(box.getX(), box.getY() + strip, box.getWidth(), box.getHeight() - strip);
    }

    private static double within(double value, double least, double most) {
        return least > most ? (least + most) / 2 : Math.max(least, Math.min(most, value));
    }

    private static double distance(Rectangle2D box, double x, double y) {
        return Math.max(
                0,
                Math.max(
                        Math.abs(x - box.getCenterX()) - box.getWidth() / 2,
                        Math.abs(y - box.getCenterY()) - box.getHeight() / 2));
    }
}
