package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.ints.IntList;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.RunSnapshot;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.PlannedHop;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.study.StudyStep;
import org.dtnexplorer.study.StudySteps;
import org.dtnexplorer.trace.Pairs;
import org.dtnexplorer.units.Numbers;

/** Paints every node's card at one moment: on the graph if they fit there, or else as a wall. */
final class AllGridsPainter {
    private static final double PAIR_GAP = 130;
    private static final double PAIR_WIDTH = 560;
    private static final double MESSAGE_ROOM = 148;
    private static final int SLOTS_LISTED = 4;

    /** Where along its link a label may stand, the best first. */
    private static final List<Double> LABEL_PLACES = List.of(0.5, 0.35, 0.65, 0.2, 0.8);

    final CardPainter cards;

    /** Where each node was painted. */
    final Map<Integer, Rectangle2D> boxes = new HashMap<>();

    private final Surface surface;
    private final Comparison comparison;
    private final Snapshot snapshot;
    private final RunSnapshot run;
    private final StudyResult.AllGrids grids;
    private final Optional<StudyStep> step;
    private final GridLabels labels;
    private final MessagePainter messages;
    private final IntList damaged;
    private final double progress;

    /** The two nodes whose meeting the step explains, or none. */
    private final IntList pair;

    private final Map<Integer, List<Integer>> peers = new HashMap<>();

    AllGridsPainter(
            Surface surface, Comparison comparison, Snapshot snapshot, Optional<StudyStep> step, double progress) {
        this.surface = surface;
        this.comparison = comparison;
        this.snapshot = snapshot;
        this.step = step;
        this.progress = progress;
        int pane = snapshot.request().query().orElseThrow().pane();
        run = snapshot.runs().get(pane);
        grids = (StudyResult.AllGrids) snapshot.studyResult().orElseThrow();
        labels = GridLabels.of(comparison.scenario());
        cards = new CardPainter(surface, labels);
        messages = new MessagePainter(surface, cards);
        damaged = comparison
                .panes()
                .get(pane)
                .recovery()
                .map(recovery -> recovery.damagedAt(snapshot.time()))
                .orElse(IntList.of());
        pair = grids.steps()
                .map(StudySteps::nodes)
                .filter(nodes -> nodes.size() == 2 && step.isPresent())
                .orElse(IntList.of());
        for (SimulationView.Contact contact : run.contacts()) {
            peers.computeIfAbsent(contact.a(), any -> new ArrayList<>()).add(contact.b());
            peers.computeIfAbsent(contact.b(), any -> new ArrayList<>()).add(contact.a());
        }
    }

    private List<StateView> viewsOf(int node) {
        return step.map(shown -> shown.cards().get(node)).orElse(grids.cards().getOrDefault(node, List.of()));
    }

    private CardPainter.Card card(int node, boolean onWall) {
        int packets = run.bufferCounts().getInt(node);
        List<Integer> met = peers.getOrDefault(node, List.of());
        List<String> status = new ArrayList<>();
        if (damaged.contains(node)) {
            status.add("damaged");
        }
        if (onWall && !met.isEmpty()) {
            status.add("meets " + comparison.nameOf(met.get(0)) + (met.size() > 1 ? " +" + (met.size() - 1) : ""));
        }
        if (packets > 0) {
            status.add(Numbers.count(packets, "packet"));
        }
        boolean meeting = pair.isEmpty() ? !met.isEmpty() : pair.contains(node);
        boolean selected = pair.isEmpty() && snapshot.request().node().equals(OptionalInt.of(node));
        ColourRole edge = damaged.contains(node)
                ? ColourRole.DANGER
                : selected ? ColourRole.ACCENT : meeting ? ColourRole.TEXT : ColourRole.RULE;
        return new CardPainter.Card(
                node,
                viewsOf(node).stream()
                        .filter(view -> !(view instanceof StateView.Chooser))
                        .toList(),
                status,
                pair.contains(node) ? step.map(StudyStep::phase).orElse("") : "",
                edge);
    }

    void paintGraph(CardGraph graph) {
        List<Rectangle2D> places = graph.boxes(surface.width(), surface.height());
        BiFunction<Integer, Integer, Line2D> links =
                (from, to) -> CardGraph.mainPart(from, to, places, surface.height());
        for (long link : graph.links()) {
            paintLink(Pairs.first(link), Pairs.second(link), places);
        }
        for (int node = 0; node < places.size(); node++) {
            Rectangle2D box = places.get(node);
            boxes.put(node, box);
            messages.avoid(box, pair.contains(node) || (pair.isEmpty() && peers.containsKey(node)) ? 1 : 0.02);
            if (graph.stations().contains(node)) {
                cards.paintBox(box, ColourRole.STATION, ColourRole.STATION);
                surface.colour(ColourRole.PAPER)
                        .text(
                                comparison.nameOf(node),
                                box.getWidth(),
                                box.getCenterX(),
                                box.getCenterY(),
                                Surface.Align.CENTRE,
                                TextStyle.STRONG);
            } else {
                cards.paintFull(card(node, false), box);
            }
        }
        // A short link has the least room for its label, so it chooses first.
        Function<Long, Line2D> lineOf = link -> links.apply(Pairs.first(link), Pairs.second(link));
        List<Rectangle2D> taken = new ArrayList<>();
        graph.links().stream()
                .sorted(Comparator.comparingDouble(link ->
                        lineOf.apply(link).getP1().distance(lineOf.apply(link).getP2())))
                .forEachOrdered(link -> paintLabel(Pairs.first(link), Pairs.second(link), lineOf.apply(link), taken));
        paintKey(places);
        for (StudyStep.LinkMessage message : step.map(StudyStep::messages).orElse(grids.messages())) {
            messages.paint(message, links.apply(message.from(), message.to()), progress);
        }
    }

    /** Says how to read the cells, in the top left corner if no card is there. */
    private void paintKey(List<Rectangle2D> places) {
        grids.cards().values().stream()
                .flatMap(card -> GridsPicture.gridsOf(card).stream().limit(1))
                .filter(grid -> !grid.key().isEmpty())
                .findFirst()
                .ifPresent(grid -> {
                    String text = "A cell of a " + grid.title() + ": " + StringUtils.uncapitalize(grid.meaning());
                    Rectangle2D box = new Rectangle2D.Double(
                            CardWall.MARGIN, 0, surface.textWidth(text, TextStyle.SMALL), CardWall.CAPTION_HEIGHT);
                    if (places.stream().noneMatch(box::intersects)) {
                        surface.colour(ColourRole.MUTED)
                                .text(text, box.getX(), box.getCenterY(), Surface.Align.LEFT, TextStyle.SMALL);
                        messages.avoid(box, 0.2);
                    }
                });
    }

    private Optional<PlannedHop> plannedOn(int a, int b) {
        return grids.detail().orElse(null) instanceof StudyResult.Steps lookup
                ? lookup.plan().stream()
                        .filter(hop -> Pairs.of(hop.from(), hop.to()) == Pairs.of(a, b))
                        .findFirst()
                : Optional.empty();
    }

    private void paintLink(int a, int b, List<Rectangle2D> places) {
        Line2D main = CardGraph.mainPart(a, b, places, surface.height());
        messages.avoid(main);
        boolean planned = plannedOn(a, b).isPresent();
        boolean explained = pair.contains(a) && pair.contains(b);
        boolean active = peers.getOrDefault(a, List.of()).contains(b);
        List<Line2D> parts = new ArrayList<>(List.of(main));
        if (!main.getP1().equals(CardGraph.between(places.get(a), places.get(b)).getP1())) {
            parts.add(new Line2D.Double(
                    main.getX1(), main.getY1(), main.getX1(), places.get(a).getCenterY()));
            parts.add(new Line2D.Double(
                    main.getX2(), main.getY2(), main.getX2(), places.get(b).getCenterY()));
        }
        surface.colour(
                planned
                        ? ColourRole.PACKET
                        : explained || (active && pair.isEmpty()) ? ColourRole.TEXT : ColourRole.MUTED);
        for (Line2D part : parts) {
            if (planned || explained || active) {
                surface.line(
                        planned || explained || pair.isEmpty() ? 3.5 : 1.5,
                        part.getX1(),
                        part.getY1(),
                        part.getX2(),
                        part.getY2());
            } else {
                surface.dashedLine(1, part.getX1(), part.getY1(), part.getX2(), part.getY2());
            }
        }
    }

    /** The time of a planned hop, or else the columns that either end has filled in its row for the other. */
    private void paintLabel(int a, int b, Line2D link, List<Rectangle2D> taken) {
        Optional<PlannedHop> hop = plannedOn(a, b);
        String text = hop.map(planned -> "to " + comparison.nameOf(planned.to()) + " by "
                        + comparison.clock().timeOfDay(planned.due()))
                .or(() -> meetingSlots(a, b))
                .or(() -> meetingSlots(b, a))
                .orElse("");
        if (!text.isEmpty()) {
            double width = surface.textWidth(text, TextStyle.SMALL) + 12;
            List<Rectangle2D> choices = LABEL_PLACES.stream()
                    .<Rectangle2D>map(share -> new Rectangle2D.Double(
                            Math.rint(link.getX1() + share * (link.getX2() - link.getX1()) - width / 2),
                            Math.rint(link.getY1() + share * (link.getY2() - link.getY1()) - 9),
                            width,
                            18))
                    .toList();
            Rectangle2D box = choices.stream()
                    .filter(choice -> taken.stream().noneMatch(choice::intersects))
                    .findFirst()
                    .orElse(choices.get(0));
            taken.add(box);
            cards.paintBox(box, ColourRole.PAPER, hop.isPresent() ? ColourRole.PACKET : ColourRole.RULE);
            surface.colour(ColourRole.TEXT)
                    .text(text, box.getCenterX(), box.getCenterY(), Surface.Align.CENTRE, TextStyle.SMALL);
            messages.avoid(box, 0.2);
        }
    }

    private Optional<String> meetingSlots(int node, int peer) {
        return GridsPicture.gridsOf(viewsOf(node)).stream()
                .filter(grid -> !GridRows.isShaded(grid))
                .flatMap(grid -> {
                    List<String> columns = grid.cells().stream()
                            .filter(cell -> grid.rows().get(cell.row()).peer() == peer)
                            .map(cell -> labels.column(grid, cell.column()))
                            .toList();
                    boolean times = GridLabels.spansDay(grid);
                    String unit = times ? "" : columns.size() == 1 ? "slot " : "slots ";
                    return columns.isEmpty()
                            ? Stream.<String>empty()
                            : Stream.of(
                                    columns.size() > (times ? SLOTS_LISTED / 2 : SLOTS_LISTED)
                                            ? Numbers.count(columns.size(), "slot")
                                            : unit + String.join(", ", columns));
                })
                .findFirst();
    }

    /** {@code enlarged} is the room for the selected node's card. */
    void paintWall(CardWall wall, int topRow, Optional<Rectangle2D> enlarged) {
        if (!pair.isEmpty()) {
            paintPair();
            return;
        }
        int first = wall.firstNode(topRow);
        int end = Math.min(wall.nodes(), first + wall.nodesInView());
        for (int node = first; node < end; node++) {
            boxes.put(node, wall.box(node - first));
            if (wall.holdsFullCards()) {
                cards.paintFull(card(node, true), wall.box(node - first));
            } else {
                new TilePainter(surface, labels, cards).paint(card(node, true), wall.box(node - first));
            }
        }

        String range =
                wall.lastTopRow() > 0 ? "Nodes " + (first + 1) + " to " + end + " of " + wall.nodes() + ". " : "";
        surface.colour(ColourRole.MUTED)
                .text(
                        range + caption(wall, first),
                        surface.width() - 2 * CardWall.MARGIN,
                        CardWall.MARGIN,
                        CardWall.CAPTION_HEIGHT / 2,
                        Surface.Align.LEFT,
                        TextStyle.SMALL);
        enlarged.ifPresent(box -> cards.paintFull(card(snapshot.request().node().orElseThrow(), true), box));
    }

    private String caption(CardWall wall, int node) {
        return GridsPicture.gridsOf(viewsOf(node)).stream()
                        .findFirst()
                        .filter(any -> !wall.holdsFullCards())
                        .map(grid -> {
                            GridLayout layout = GridLayout.thumbnail(
                                    grid,
                                    labels.longestName(),
                                    TilePainter.body(wall.box(0)).getWidth(),
                                    1);
                            return "Each tile: the " + grid.title()
                                    + (GridLabels.spansDay(grid) ? " from " : ", slots ")
                                    + labels.column(grid, layout.first()) + " to "
                                    + labels.column(grid, layout.first() + layout.shown() - 1)
                                    + (grid.key().isEmpty()
                                            ? ""
                                            : ", naming the " + grid.key().toLowerCase(Locale.ROOT))
                                    + (GridRows.isShaded(grid)
                                            ? ". A stronger shade is a higher number. "
                                            : ". Its grey row counts the peers expected in each slot. ");
                        })
                        .orElse("")
                + "A thick edge marks a node that is meeting another.";
    }

    private void paintPair() {
        double width = Math.floor(Math.min(PAIR_WIDTH, (surface.width() - PAIR_GAP) / 2 - CardWall.MARGIN));
        double height =
                Math.floor(Math.max(surface.height() * 0.6, Math.min(PAIR_WIDTH, surface.height() - MESSAGE_ROOM)));
        for (int end = 0; end < 2; end++) {
            double left = Math.rint(surface.width() / 2 + (end == 0 ? -PAIR_GAP / 2 - width : PAIR_GAP / 2));
            Rectangle2D box = new Rectangle2D.Double(left, CardWall.MARGIN, width, height);
            boxes.put(pair.getInt(end), box);
            messages.avoid(box, 1);
            cards.paintFull(card(pair.getInt(end), false), box);
        }
        Line2D link = linkOf(pair.getInt(0), pair.getInt(1));
        surface.colour(ColourRole.TEXT).line(3.5, link.getX1(), link.getY1(), link.getX2(), link.getY2());
        paintLabel(pair.getInt(0), pair.getInt(1), link, new ArrayList<>());
        step.orElseThrow()
                .messages()
                .forEach(message -> messages.paint(message, linkOf(message.from(), message.to()), progress));
    }

    private Line2D linkOf(int from, int to) {
        return CardGraph.between(Objects.requireNonNull(boxes.get(from)), Objects.requireNonNull(boxes.get(to)));
    }
}
