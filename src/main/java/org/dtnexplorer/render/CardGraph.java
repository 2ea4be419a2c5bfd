package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntList;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.dtnexplorer.trace.Pairs;
import org.dtnexplorer.trace.Trace;

/**
 * The places of a small network's cards: two rows with a corridor between them, and the stations at its right end.
 * Nodes are ordered so that links are short, and a link that would pass behind a card follows the corridor.
 */
final class CardGraph {
    private static final double MARGIN = 8;
    private static final double CORRIDOR = 30;
    private static final double STATION_SIZE = 44;
    private static final double MIN_GAP = 84;
    private static final double MIN_WIDTH = 190;
    private static final double MAX_WIDTH = 340;
    private static final double MIN_HEIGHT = 130;
    private static final double MAX_HEIGHT = 240;
    private static final double COMPACT_WIDTH = 250;
    private static final double COMPACT_HEIGHT = 150;
    private static final double DETOUR_COST = 4;

    private final IntList stations;
    private final List<Long> links;
    private final int columns;
    private final boolean compact;

    /** The nodes, by place. Places are counted down each column from the right, and the stations' come last. */
    private final int[] nodes;

    private final int relays;

    /** Cards without grids are {@code compact}. */
    CardGraph(Trace trace, IntList stations, boolean compact) {
        this.compact = compact;
        this.stations = stations;
        links = IntStream.range(0, trace.contactCount())
                .mapToObj(trace::pair)
                .distinct()
                .toList();
        relays = trace.nodeCount() - stations.size();
        columns = relays <= 2 ? relays : (relays + 1) / 2;
        int[] order = IntStream.concat(
                        IntStream.range(0, trace.nodeCount()).filter(node -> !stations.contains(node)),
                        stations.intStream())
                .toArray();
        nodes = order.clone();
        search(order, 0, placeCosts(), Double.MAX_VALUE);
    }

    boolean isFor(IntList otherStations, boolean otherCompact) {
        return stations.equals(otherStations) && compact == otherCompact;
    }

    IntList stations() {
        return stations;
    }

    List<Long> links() {
        return links;
    }

    private double[][] placeCosts() {
        List<Rectangle2D> places = places(300 * (columns + 1), 500);
        double[][] costs = new double[nodes.length][nodes.length];
        for (int from = 0; from < nodes.length; from++) {
            for (int to = 0; to < nodes.length; to++) {
                Line2D line = between(places.get(from), places.get(to));
                costs[from][to] = line.getP1().distanceSq(line.getP2()) / (300 * 300)
                        + (isBlocked(places.get(from), places.get(to), places) ? DETOUR_COST : 0);
            }
        }
        return costs;
    }

    /** Tries every order of the relays from {@code place} on, keeps the best, and returns its cost. */
    private double search(int[] order, int place, double[][] costs, double best) {
        if (place >= relays) {
            double cost = 0;
            for (long pair : links) {
                cost += costs[ArrayUtils.indexOf(order, Pairs.first(pair))][
                        ArrayUtils.indexOf(order, Pairs.second(pair))];
            }
            if (cost >= best - 1e-6) {
                return best;
            }
            System.arraycopy(order, 0, nodes, 0, order.length);
            return cost;
        }
        double least = best;
        for (int other = place; other < relays; other++) {
            ArrayUtils.swap(order, place, other);
            least = search(order, place + 1, costs, least);
            ArrayUtils.swap(order, place, other);
        }
        return least;
    }

    private double cardWidth(double width) {
        double beside = stations.isEmpty() ? -MIN_GAP : STATION_SIZE;
        return Math.floor(Math.min(
                compact ? COMPACT_WIDTH : MAX_WIDTH, (width - 2 * MARGIN - beside) / Math.max(1, columns) - MIN_GAP));
    }

    private double cardHeight(double height) {
        return Math.floor(Math.min(
                compact ? COMPACT_HEIGHT : MAX_HEIGHT,
                relays <= 2 ? height - 2 * MARGIN : (height - 2 * MARGIN - CORRIDOR) / 2));
    }

    boolean fits(double width, double height) {
        return cardWidth(width) >= MIN_WIDTH && cardHeight(height) >= MIN_HEIGHT;
    }

    private List<Rectangle2D> places(double width, double height) {
        double cardWidth = cardWidth(width);
        double cardHeight = cardHeight(height);
        double free = width - 2 * MARGIN - columns * cardWidth - (stations.isEmpty() ? 0 : STATION_SIZE);
        // Links between cards get the larger share, since the messages lie on them.
        double gap = Math.min(MAX_WIDTH, free / Math.max(1, columns - (stations.isEmpty() ? 1 : 0.5)));
        double lastGap = stations.isEmpty() ? 0 : Math.max(MIN_GAP, gap / 2);
        gap = columns < 2 ? 0 : Math.min(gap, (free - lastGap) / (columns - 1));
        double left = MARGIN + (free - lastGap - (columns - 1) * gap) / 2;
        double corridor = Math.min(3 * CORRIDOR, height - 2 * MARGIN - 2 * cardHeight);
        List<Rectangle2D> places = new ArrayList<>();
        for (int place = 0; place < relays; place++) {
            int column = columns - 1 - (relays <= 2 ? place : place / 2);
            boolean alone = relays <= 2 || (place == relays - 1 && place % 2 == 0);
            double top = alone ? -cardHeight / 2 : place % 2 == 0 ? -cardHeight - corridor / 2 : corridor / 2;
            places.add(new Rectangle2D.Double(
                    Math.rint(left + column * (cardWidth + gap)), Math.rint(height / 2 + top), cardWidth, cardHeight));
        }
        for (int station = 0; station < stations.size(); station++) {
            double y = height * (station + 1) / (stations.size() + 1) - STATION_SIZE / 2;
            places.add(new Rectangle2D.Double(width - left - STATION_SIZE, y, STATION_SIZE, STATION_SIZE));
        }
        return places;
    }

    /** Each node's box, by node. */
    List<Rectangle2D> boxes(double width, double height) {
        List<Rectangle2D> places = places(width, height);
        return IntStream.range(0, nodes.length)
                .mapToObj(node -> places.get(ArrayUtils.indexOf(nodes, node)))
                .toList();
    }

    /** The visible part of the straight line between two boxes' centres. */
    static Line2D between(Rectangle2D from, Rectangle2D to) {
        return new Line2D.Double(edge(from, to), edge(to, from));
    }

    private static Point2D edge(Rectangle2D box, Rectangle2D towards) {
        double dx = towards.getCenterX() - box.getCenterX();
        double dy = towards.getCenterY() - box.getCenterY();
        double share = 1 / Math.max(1, 2 * Math.max(Math.abs(dx) / box.getWidth(), Math.abs(dy) / box.getHeight()));
        return new Point2D.Double(box.getCenterX() + share * dx, box.getCenterY() + share * dy);
    }

    private static boolean isBlocked(Rectangle2D from, Rectangle2D to, List<Rectangle2D> boxes) {
        return boxes.stream()
                .anyMatch(box -> !box.equals(from) && !box.equals(to) && box.intersectsLine(between(from, to)));
    }

    /** The part of a link that carries its label. If it lies in the corridor, its ends join the cards vertically. */
    static Line2D mainPart(int from, int to, List<Rectangle2D> boxes, double height) {
        Rectangle2D start = boxes.get(from);
        Rectangle2D end = boxes.get(to);
        if (!isBlocked(start, end, boxes)) {
            return between(start, end);
        }
        double y = height / 2 + ((from + to) % 3 - 1) * CORRIDOR / 4;
        double way = Math.signum(end.getCenterX() - start.getCenterX());
        return new Line2D.Double(
                start.getCenterX() + way * reach(start, y), y, end.getCenterX() - way * reach(end, y), y);
    }

    private static double reach(Rectangle2D box, double y) {
        return box.getWidth() * (box.contains(box.getCenterX(), y) ? 0.5 : 0.35);
    }
}
