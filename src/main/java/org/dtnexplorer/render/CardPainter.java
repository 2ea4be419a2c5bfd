package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntList;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.routing.StateView;

/** Paints one node's card from its router's views. */
final class CardPainter {
    private static final double PAD = 10;
    private static final double HEADER_HEIGHT = 32;
    private static final double TITLE_HEIGHT = 17;
    private static final double MAX_ROW_HEIGHT = 30;
    private static final double PEER_ROW_HEIGHT = 13;
    private static final double LINE_HEIGHT = 19;
    private static final double VALUE_INDENT = 94;
    private static final int PEERS_ALWAYS_SHOWN = 3;

    private final Surface surface;
    private final GridLabels labels;
    private final List<GridPainter> painted = new ArrayList<>();

    /**
     * @param status the phrases in the card's corner, the most important first
     * @param litTitle the title of the view to highlight
     * @param edge the colour of the border; any but {@link ColourRole#RULE} is drawn thick
     */
    record Card(int node, List<StateView> views, List<String> status, String litTitle, ColourRole edge) {
        List<StateView.Grid> grids() {
            return GridsPicture.gridsOf(views);
        }
    }

    CardPainter(Surface surface, GridLabels labels) {
        this.surface = surface;
        this.labels = labels;
    }

    /** What the cell at a point means, among the grids painted in full. */
    String meaningAt(double x, double y) {
        return painted.stream()
                .flatMap(each -> each.grid().cells().stream()
                        .filter(cell -> cell.row() == each.layout().rowAt(y)
                                && cell.column() == each.layout().columnAt(x)))
                .map(StateView.GridCell::meaning)
                .reduce("", (under, over) -> over);
    }

    void paintFull(Card card, Rectangle2D box) {
        paintBox(box, ColourRole.PAPER, card.edge());
        double left = box.getX() + PAD;
        double width = box.getWidth() - 2 * PAD;
        double used = paintName(card.node(), left, box.getY() + 18, 22, width / 2, TextStyle.STRONG);
        double free = width - used - 8;
        free -= paintStatus(card, left + width, box.getY() + 18, free, TextStyle.SMALL);
        Rectangle2D body =
                new Rectangle2D.Double(left, box.getY() + HEADER_HEIGHT, width, box.getHeight() - HEADER_HEIGHT - 6);
        if (card.grids().isEmpty()) {
            paintViews(card, body);
        } else {
            surface.colour(ColourRole.TEXT)
                    .text(
                            card.grids().get(0).title(),
                            free - 4,
                            left + used + 8,
                            box.getY() + 18,
                            Surface.Align.LEFT,
                            TextStyle.STRONG);
            paintGrids(card.grids(), body);
        }
    }

    /** Writes as many phrases as fit, and returns their width. */
    double paintStatus(Card card, double right, double y, double room, TextStyle style) {
        String all = String.join(" · ", card.status());
        String text = card.status().size() > 1 && surface.textWidth(all, style) > room
                ? card.status().get(0)
                : all;
        if (!text.isEmpty()) {
            surface.colour(card.edge() == ColourRole.RULE ? ColourRole.MUTED : ColourRole.TEXT)
                    .text(text, room, right, y, Surface.Align.RIGHT, style);
        }
        return surface.textWidth(text, style);
    }

    void paintBox(Rectangle2D box, ColourRole fill, ColourRole edge) {
        surface.colour(fill).fillBox(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 7);
        surface.colour(edge)
                .strokeBox(
                        box.getX() + 0.5,
                        box.getY() + 0.5,
                        box.getWidth() - 1,
                        box.getHeight() - 1,
                        7,
                        edge == ColourRole.RULE ? 1 : 2);
    }

    /** A node's name on its colour. Returns the width that it took. */
    double paintName(int node, double left, double y, double height, double maxWidth, TextStyle style) {
        String name = surface.ellipsize(labels.names().get(node), maxWidth, style);
        double width = Math.max(height, surface.textWidth(name, style) + height / 2);
        double corner = labels.colours().stations().contains(node) ? 3 : height / 2;
        surface.colour(labels.colours().fill(node)).fillBox(left, y - height / 2, width, height, corner);
        surface.colour(labels.colours().text(node)).text(name, left + width / 2, y, Surface.Align.CENTRE, style);
        return width;
    }

    private double paintTitle(String title, double left, double top, double width) {
        surface.colour(ColourRole.TEXT)
                .text(title, width, left, top + TITLE_HEIGHT / 2, Surface.Align.LEFT, TextStyle.SMALL);
        return top + TITLE_HEIGHT;
    }

    void paintGrid(StateView.Grid grid, GridLayout layout) {
        GridPainter painter = new GridPainter(surface, grid, layout, labels);
        painter.paint(Set.of());
        painted.add(painter);
    }

    /** The first grid gets most of the height, and the second as many of its rows as then fit. */
    private void paintGrids(List<StateView.Grid> grids, Rectangle2D body) {
        StateView.Grid main = grids.get(0);
        double width = body.getWidth();
        double margins = GridLayout.card(main, width, 0).height();
        int peers = grids.size() < 2 ? 0 : grids.get(1).rows().size();
        double reserved =
                2 * margins + TITLE_HEIGHT + 4 + Math.max(2, Math.min(PEERS_ALWAYS_SHOWN, peers)) * PEER_ROW_HEIGHT;
        double rowHeight = Math.max(
                11,
                Math.min(
                        MAX_ROW_HEIGHT,
                        Math.floor((body.getHeight() - reserved)
                                / Math.max(1, main.rows().size()))));
        StateView.Grid leading = grids.stream()
                .filter(grid -> !grid.spots().isEmpty())
                .findFirst()
                .orElse(main);
        double y = body.getY();
        GridLayout layout =
                GridLayout.card(main, width, rowHeight).following(leading).at(body.getX(), y);
        if (main.rows().isEmpty()) {
            surface.colour(ColourRole.MUTED)
                    .text(main.meaning(), width, body.getX(), y + 8, Surface.Align.LEFT, TextStyle.SMALL);
            y += LINE_HEIGHT;
        }
        paintGrid(main, layout);
        y += layout.height() + 4;
        double room = body.getMaxY()
                - y
                - TITLE_HEIGHT
                - (peers == 0 ? 0 : GridLayout.card(grids.get(1), width, 0).height());
        int fitting = Math.min(peers, (int) (room / PEER_ROW_HEIGHT));
        if (fitting > 0) {
            StateView.Grid rows = mostTelling(grids.get(1), fitting, layout);
            y = paintTitle(
                    rows.title() + (fitting < peers ? " (" + fitting + " of " + peers + ")" : ""),
                    body.getX(),
                    y,
                    width);
            paintGrid(
                    rows,
                    GridLayout.card(rows, width, Math.floor(room / fitting))
                            .from(layout.first())
                            .at(body.getX(), y));
        }
    }

    /** The rows that are lit, and then those with a cell in view, the darkest first. */
    private static StateView.Grid mostTelling(StateView.Grid grid, int count, GridLayout layout) {
        double[] ranks = new double[grid.rows().size()];
        grid.cells().stream()
                .filter(cell -> layout.shows(cell.column()))
                .forEach(cell -> ranks[cell.row()] =
                        Math.min(ranks[cell.row()], -cell.share().orElse(1)));
        grid.spots().forEach(spot -> ranks[spot.row()] = -2);
        return GridRows.keep(
                grid,
                IntStream.range(0, ranks.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> ranks[row]))
                        .limit(count)
                        .sorted()
                        .toList());
    }

    private void paintViews(Card card, Rectangle2D body) {
        double y = body.getY() + 2;
        int lines =
                Math.max(1, (int) (body.getHeight() / Math.max(1, card.views().size()) / LINE_HEIGHT) - 1);
        for (StateView view : card.views()) {
            if (y + TITLE_HEIGHT > body.getMaxY()) {
                return;
            }
            double top = y;
            surface.colour(ColourRole.TEXT)
                    .text(
                            view.title(),
                            body.getWidth(),
                            body.getX(),
                            y + TITLE_HEIGHT / 2,
                            Surface.Align.LEFT,
                            TextStyle.STRONG);
            if (view instanceof StateView.NodeSet set) {
                double indent = Math.max(VALUE_INDENT, surface.textWidth(view.title(), TextStyle.STRONG) + 6);
                y = paintMembers(
                        set.nodes(),
                        new Rectangle2D.Double(body.getX() + indent, y, body.getWidth() - indent, 0),
                        y,
                        lines);
            } else {
                y += TITLE_HEIGHT;
            }
            for (StateView.Fact fact : factsOf(view)) {
                if (y + LINE_HEIGHT <= body.getMaxY()) {
                    paintFact(fact, body, y + LINE_HEIGHT / 2, TextStyle.SMALL);
                    y += LINE_HEIGHT - 2;
                }
            }
            if (view.title().equals(card.litTitle())) {
                surface.colour(ColourRole.CHANGE)
                        .strokeBox(body.getX() - 4, top - 1, body.getWidth() + 8, y - top + 4, 4, 2);
            }
            y += 6;
        }
    }

    List<StateView.Fact> factsOf(StateView view) {
        if (view instanceof StateView.Ranking ranking) {
            return ranking.entries().stream()
                    .map(entry -> new StateView.Fact(labels.names().get(entry.node()), entry.text(), ""))
                    .toList();
        }
        return view instanceof StateView.Facts facts ? facts.facts() : List.of();
    }

    void paintFact(StateView.Fact fact, Rectangle2D body, double y, TextStyle style) {
        double indent = Math.min(VALUE_INDENT, 0.58 * body.getWidth());
        surface.colour(ColourRole.MUTED).text(fact.name(), indent, body.getX(), y, Surface.Align.LEFT, style);
        surface.colour(ColourRole.TEXT)
                .text(fact.value(), body.getWidth() - indent, body.getX() + indent + 2, y, Surface.Align.LEFT, style);
    }

    /** Stations come first, since they decide where packets go. Returns the bottom of the last line. */
    private double paintMembers(IntList members, Rectangle2D body, double top, int lines) {
        List<Integer> nodes = members.intStream()
                .boxed()
                .sorted(Comparator.comparing(
                        node -> !labels.colours().stations().contains((int) node)))
                .toList();
        double x = body.getX();
        int line = 0;
        int shown = 0;
        for (; shown < nodes.size(); shown++) {
            if (x + (line == lines - 1 && shown < nodes.size() - 1 ? 56 : 30) > body.getMaxX()) {
                if (line == lines - 1) {
                    break;
                }
                line++;
                x = body.getX();
            }
            x += 3 + paintName(nodes.get(shown), x, top + (line + 0.5) * LINE_HEIGHT, 17, 34, TextStyle.SMALL);
        }
        String rest = nodes.isEmpty() ? "no one" : shown < nodes.size() ? "+" + (nodes.size() - shown) : "";
        if (!rest.isEmpty()) {
            surface.colour(ColourRole.MUTED)
                    .text(rest, x, top + (line + 0.5) * LINE_HEIGHT, Surface.Align.LEFT, TextStyle.SMALL);
        }
        return top + (line + 1) * LINE_HEIGHT;
    }
}
