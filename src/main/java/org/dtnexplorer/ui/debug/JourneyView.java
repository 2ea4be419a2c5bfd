package org.dtnexplorer.ui.debug;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.PacketHistory;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.render.JourneyLayout;
import org.dtnexplorer.render.JourneyPainter;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.DebuggerViewModel;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Times;

/** The selected packet's journey: hover to read a marker, click to seek, scroll to zoom, drag to pan. */
public final class JourneyView extends CanvasView {
    private static final double HIT_RADIUS = 7;
    private final CurrentComparison current;
    private final Selection selection;
    private final PlaybackViewModel playback;
    private final DebuggerViewModel debugger;
    private long from;
    private long to;
    private double draggedX;

    private record Marker(PacketHistory packetHistory, PacketHistory.PacketEvent entry) {
        String text() {
            RunHistory history = packetHistory.history();
            return history.label() + ", " + history.clock().formatSeconds(entry.time()) + ": " + entry.text(history)
                    + ".";
        }
    }

    public JourneyView(
            CurrentComparison current,
            Selection selection,
            PlaybackViewModel playback,
            DebuggerViewModel debugger,
            Palette palette) {
        super(palette, "journey");
        this.current = current;
        this.selection = selection;
        this.playback = playback;
        this.debugger = debugger;
        Tooltip tooltip = Controls.pointerTooltip(this, this::describe);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(420);
        debugger.journey().subscribe(journey -> {
            journey.ifPresent(found -> showRange(found, Long.MIN_VALUE / 4, Long.MAX_VALUE / 4));
            setAccessibleText(
                    journey.map(found -> "The journey of " + found.packet().id())
                            .orElse("No journey"));
            repaint();
        });
        playback.onSnapshot(snapshot -> repaint());
        setOnMousePressed(event -> draggedX = event.getX());
        setOnMouseClicked(event ->
                journey().filter(any -> event.isStillSincePress()).ifPresent(journey -> click(journey, event)));
        setOnMouseDragged(event -> journey().ifPresent(journey -> {
            long shift =
                    layout(journey).axis.time(draggedX) - layout(journey).axis.time(event.getX());
            draggedX = event.getX();
            showRange(journey, from + shift, to + shift);
        }));
        setOnScroll(event -> journey().ifPresent(journey -> {
            long centre = layout(journey).axis.time(event.getX());
            double factor = Math.max(Math.exp(-event.getDeltaY() * 0.006), 5.0 * Times.SECOND / (to - from));
            long start = centre - Math.round((centre - from) * factor);
            showRange(journey, start, centre + Math.round((to - centre) * factor));
        }));
    }

    private Optional<Journey> journey() {
        return debugger.journey().get();
    }

    /** The range is shifted or shortened to fit the packet's life. */
    private void showRange(Journey journey, long start, long end) {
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

    private Optional<Marker> markerAt(Journey journey, MouseEvent event) {
        JourneyLayout layout = layout(journey);
        ToDoubleFunction<Marker> distance = mark -> {
            PacketHistory.PacketEvent entry = mark.entry();

            double y = layout.y(entry.holder(), mark.packetHistory());
            // "Kept" markers are many, so make them harder to hit than a nearby hand-over.
            return Math.hypot(layout.axis.x(entry.time()) - event.getX(), y - event.getY())
                    + (entry.action() == PacketHistory.Action.KEPT ? 3 : 0);
        };
        return journey.packetHistories().stream()
                .flatMap(packetHistory ->
                        packetHistory.entries().stream().map(entry -> new Marker(packetHistory, entry)))
                .filter(mark -> layout.axis.contains(mark.entry().time()) && distance.applyAsDouble(mark) < HIT_RADIUS)
                .min(Comparator.comparingDouble(distance));
    }

    private String describe(MouseEvent event) {
        return journey()
                .flatMap(journey -> markerAt(journey, event))
                .map(Marker::text)
                .orElse("");
    }

    private void click(Journey journey, MouseEvent event) {
        JourneyLayout layout = layout(journey);
        if (event.getX() < layout.axis.left()) {
            layout.nodeAt(event.getY()).ifPresent(selection::selectNode);
        } else {
            markerAt(journey, event)
                    .ifPresentOrElse(
                            mark -> debugger.open(mark.packetHistory().hit(mark.entry())),
                            () -> playback.seek(layout.axis.time(event.getX())));
        }
    }

    @Override
    protected void paint(Surface surface) {
        if (journey().isPresent()) {
            Journey journey = journey().get();
            new JourneyPainter(surface, current.comparison(), journey, layout(journey)).paint(playback.now());
        } else {
            paintPlaceholder(surface, "Replaying…");
        }
    }
}
