package org.dtnexplorer.render;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;

/**
 * A few words in a box, tied to a point of the graph.
 *
 * @param heading a line in bold, or empty
 * @param details plain texts, each of which starts a line and is wrapped
 */
record Callout(ColourRole colour, String heading, List<String> details) {
    private static final double PAD = 5;
    private static final int MAX_LINES = 3;

    /**
     * Paints the box where it hides least, or not at all if it would hide something essential.
     *
     * @param clearance the least distance from the anchor to the box
     * @param rim the distance from the anchor at which the leader line starts
     */
    void paint(GraphContext graph, List<Point2D> candidates, double clearance, double rim) {
        Surface surface = graph.surface;
        List<Point2D> anchors =
                candidates.stream().filter(graph.view.bounds::contains).toList();
        // A surface does not tell a font's height, but a digit is about half as wide as a line is high.
        double lineHeight = Math.rint(2.1 * surface.textWidth("0", TextStyle.SMALL));
        double maxWidth = Math.min(surface.width() - 4 * PAD, 16 * lineHeight);
        String title = surface.ellipsize(heading, surface.width() - 4 * PAD, TextStyle.STRONG);
        double titleWidth = surface.textWidth(title, TextStyle.STRONG);
        List<String> lines = details.stream()
                .flatMap(detail -> wrap(surface, detail, Math.max(maxWidth, titleWidth)).stream())
                .toList();
        double width = lines.stream()
                .mapToDouble(line -> surface.textWidth(line, TextStyle.SMALL))
                .reduce(titleWidth, Math::max);
        double height = (lines.size() + (title.isEmpty() ? 0 : 1)) * lineHeight + 4;
        graph.labels
                .takeNear(anchors, clearance, Math.rint(width + 2 * PAD), height)
                .ifPresent(box -> {
                    paintLeader(surface, box, anchors, rim);
                    surface.colour(ColourRole.PAPER).fillBox(box.getX(), box.getY(), box.getWidth(), height, 5);
                    surface.colour(colour).strokeBox(box.getX(), box.getY(), box.getWidth(), height, 5, 1.5);
                    double y = box.getY() + 2 + lineHeight / 2;
                    if (!title.isEmpty()) {
                        surface.colour(colour == ColourRole.DANGER ? colour : ColourRole.TEXT)
                                .text(title, box.getCenterX(), y, Surface.Align.CENTRE, TextStyle.STRONG);
                        y += lineHeight;
                    }
                    for (String line : lines) {
                        surface.colour(ColourRole.TEXT)
                                .text(line, box.getCenterX(), y, Surface.Align.CENTRE, TextStyle.SMALL);
                        y += lineHeight;
                    }
                });
    }

    static void paintLeader(Surface surface, Rectangle2D box, List<Point2D> anchors, double rim) {
        Point2D anchor = anchors.stream()
                .min(Comparator.comparingDouble(point -> point.distance(LabelSpace.nearest(box, point))))
                .orElseThrow();
        Point2D edge = LabelSpace.nearest(box, anchor);
        double share = Math.min(1, rim / Math.max(1, anchor.distance(edge)));
        double x = anchor.getX() + share * (edge.getX() - anchor.getX());
        double y = anchor.getY() + share * (edge.getY() - anchor.getY());
        surface.colour(ColourRole.TEXT).line(1, x, y, edge.getX(), edge.getY());
        surface.fillCircle(x, y, 1.8);
    }

    private static List<String> wrap(Surface surface, String detail, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : detail.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0
                    && (lines.size() == MAX_LINES
                            || surface.textWidth(lines.get(last) + " " + word, TextStyle.SMALL) <= width)) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        lines.replaceAll(line -> surface.ellipsize(line, width, TextStyle.SMALL));
        return lines;
    }
}
