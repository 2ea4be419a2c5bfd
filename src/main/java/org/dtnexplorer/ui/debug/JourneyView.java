package org.dtnexplorer.ui.debug;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.Story;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.render.JourneyLayout;
import org.dtnexplorer.render.JourneyPainter;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Drawing;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Times;

/** The selected packet's journey: hover to read a marker, click to seek, scroll to zoom, drag to pan. */
final class JourneyView extends Drawing {
    private static final double REACH = 7;
    private final Explorer explorer;
    private final Tooltip tooltip = new Tooltip();
    private long from;
    private long to;
    private double draggedX;

    private record Mark(Story story, Story.Entry entry) {}

    JourneyView(Explorer explorer, Palette palette) {
        super(palette, "journey");
        this.explorer = explorer;
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(420);
        tooltip.setConsumeAutoHidingEvents(false);
        explorer.debugging.journey().subscribe(journey -> {
            journey.ifPresent(found -> look(found, Long.MIN_VALUE / 4, Long.MAX_VALUE / 4));
            setAccessibleText(
                    journey.map(found -> "The journey of " + found.packet().id())
                            .orElse("No journey"));
            repaint();
        });
        explorer.onMoment(moment -> repaint());
        setOnMousePressed(event -> draggedX = event.getX());
        setOnMouseExited(event -> tooltip.hide());
        setOnMouseMoved(event -> journey().ifPresent(journey -> hover(journey, event)));
        setOnMouseClicked(event ->
                journey().filter(any -> event.isStillSincePress()).ifPresent(journey -> click(journey, event)));
        setOnMouseDragged(event -> journey().ifPresent(journey -> {
            long shift =
                    layout(journey).axis.time(draggedX) - layout(journey).axis.time(event.getX());
            draggedX = event.getX();
            look(journey, from + shift, to + shift);
        }));
        setOnScroll(event -> journey().ifPresent(journey -> {
            long centre = layout(journey).axis.time(event.getX());
            double factor = Math.max(Math.exp(-event.getDeltaY() * 0.006), 5.0 * Times.SECOND / (to - from));
            look(journey, centre - Math.round((centre - from) * factor), centre + Math.round((to - centre) * factor));
        }));
    }

    private Optional<Journey> journey() {
        return explorer.debugging.journey().get();
    }

    /** The range is shifted or shortened to fit the packet's life. */
    private void look(Journey journey, long start, long end) {
        long created = journey.packet().created();
        long ended = JourneyLayout.end(journey);
        long margin = JourneyLayout.margin(journey);
        long length = Math.min(end - start, ended - created + 2 * margin);
        from = Math.max(created - margin, Math.min(start, ended + margin - length));
        to = from + length;
        repaint();
    }

    private JourneyLayout layout(Journey journey) {
        return new JourneyLayout(journey, from, to, getWidth(), getHeight());
    }

    private Optional<Mark> markAt(Journey journey, MouseEvent event) {
        JourneyLayout layout = layout(journey);
        ToDoubleFunction<Mark> distance = mark -> {
            Story.Entry entry = mark.entry();

            double y = layout.y(entry.holder(), mark.story());
            // "Kept" markers are many, so make them harder to hit than a nearby hand-over.
            return Math.hypot(layout.axis.x(entry.time()) - event.getX(), y - event.getY())
                    + (entry.action() == Story.Action.KEPT ? 3 : 0);
        };
        return journey.stories().stream()
                .flatMap(story -> story.entries().stream().map(entry -> new Mark(story, entry)))
                .filter(mark -> layout.axis.holds(mark.entry().time()) && distance.applyAsDouble(mark) < REACH)
                .min(Comparator.comparingDouble(distance));
    }

    private void hover(Journey journey, MouseEvent event) {
        markAt(journey, event)
                .ifPresentOrElse(
                        mark -> {
                            Lane lane = mark.story().lane();
                            tooltip.setText(lane.label() + ", "
                                    + lane.clock().toSecond(mark.entry().time()) + ": "
                                    + mark.entry().text(lane) + ".");
                            tooltip.show(this, event.getScreenX() + 16, event.getScreenY() + 16);
                        },
                        tooltip::hide);
    }

    private void click(Journey journey, MouseEvent event) {
        JourneyLayout layout = layout(journey);
        tooltip.hide();
        if (event.getX() < layout.axis.left()) {
            layout.nodeAt(event.getY()).ifPresent(explorer.selection::selectNode);
        } else {
            markAt(journey, event)
                    .ifPresentOrElse(
                            mark -> explorer.debugging.stops.open(mark.story().hit(mark.entry())),
                            () -> explorer.playback.seek(layout.axis.time(event.getX())));
        }
    }

    @Override
    protected void paint(Surface surface) {
        journey()
                .ifPresentOrElse(
                        journey -> new JourneyPainter(surface, explorer.opened().get(), journey, layout(journey))
                                .paint(explorer.playback.now()),
                        () -> surface.ink(Ink.MUTED)
                                .text(
                                        explorer.selection.packet.get().isPresent()
                                                ? "Replaying…"
                                                : "Choose a packet, under Packets or anywhere else, to see its journey.",
                                        surface.width() / 2,
                                        surface.height() / 2,
                                        Surface.Align.CENTRE,
                                        Lettering.SMALL));
    }
}
