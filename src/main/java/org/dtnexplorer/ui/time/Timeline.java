package org.dtnexplorer.ui.time;

import java.util.stream.IntStream;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.analysis.ContactDensity;
import org.dtnexplorer.debug.Hits;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TimeAxis;
import org.dtnexplorer.scenario.Bookmark;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.Traffic;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.BookmarksViewModel;
import org.dtnexplorer.ui.model.BreakpointsViewModel;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.PlaybackViewModel;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.DayClock;
import org.dtnexplorer.units.Framing;

/** An overview of the whole run: contact density, frames and traffic. Click or drag to seek. */
public final class Timeline extends CanvasView {
    private static final double MARGIN = 14;
    private static final double TOP = 3;
    private static final double AXIS_HEIGHT = 22;
    private static final double BAR_WIDTH = 3;

    private final CurrentComparison current;
    private final PlaybackViewModel playback;
    private final BreakpointsViewModel breakpoints;
    private final BookmarksViewModel bookmarks;
    private double playheadX = -1;

    public Timeline(
            CurrentComparison current,
            PlaybackViewModel playback,
            BreakpointsViewModel breakpoints,
            BookmarksViewModel bookmarks,
            Palette palette) {
        super(palette, "timeline");
        this.current = current;
        this.playback = playback;
        this.breakpoints = breakpoints;
        this.bookmarks = bookmarks;
        setId("timeline");
        setAccessibleText("Timeline");
        Tooltip.install(
                this,
                Controls.tooltip(
                        "Grey bars are contacts, and the gold line is the traffic. Click or drag to go there."));
        setOnMousePressed(this::seek);
        setOnMouseDragged(this::seek);
        current.subscribe(comparison -> repaint());
        bookmarks.items().subscribe(this::repaint);
        breakpoints.items().subscribe(this::repaint);
        playback.onSnapshot(snapshot -> {
            if (Math.rint(toX(snapshot.time())) != playheadX) {
                repaint();
            }
        });
    }

    private World world() {
        return current.scenario().world();
    }

    private TimeAxis axis() {
        DayClock clock = current.comparison().clock();
        return new TimeAxis(world().start(), world().end(), MARGIN, getWidth() - MARGIN, clock);
    }

    private void seek(MouseEvent event) {
        playback.seek(axis().time(event.getX()));
    }

    private double toX(long time) {
        return axis().x(time);
    }

    @Override
    protected void paint(Surface surface) {
        double bottom = surface.height() - AXIS_HEIGHT;
        playheadX = Math.rint(toX(playback.now()));
        paintFrames(surface, bottom);
        paintDensity(surface, bottom);
        paintAxis(surface, bottom);
        paintHits(surface, bottom);
        for (Bookmark bookmark : bookmarks.items()) {
            double x = Math.rint(toX(bookmark.at()));
            surface.colour(ColourRole.CHANGE).fillBox(x, TOP - 2, 1, bottom - TOP + 2, 0);
            surface.fillPolygon(x, TOP - 2, x + 10, TOP + 2.5, x, TOP + 7);
        }
        for (Fault fault : current.histories().stream()
                .flatMap(history -> history.world().faults().stream())
                .toList()) {
            double x = toX(fault.at());
            surface.colour(ColourRole.DANGER).fillPolygon(x - 5, TOP - 2, x + 5, TOP - 2, x, TOP + 7);
        }
        surface.colour(ColourRole.ACCENT).fillBox(playheadX - 1, TOP, 2, bottom - TOP + 5, 0);
        surface.fillCircle(playheadX, TOP + 1, 4);
    }

    private void paintHits(Surface surface, double bottom) {
        TimeAxis axis = axis();
        for (Hits hits : breakpoints.hits()) {
            for (double x = MARGIN; x < axis.right(); x += BAR_WIDTH) {
                if (hits.countBefore(axis.time(x + BAR_WIDTH) + 1) > hits.countBefore(axis.time(x))) {
                    surface.colour(ColourRole.PAPER).fillCircle(x + 1, bottom - 5, 4);
                    surface.colour(ColourRole.DANGER).fillCircle(x + 1, bottom - 5, 3);
                }
            }
        }
    }

    private void paintFrames(Surface surface, double bottom) {
        Framing framing = current.scenario().framing();
        long frame = framing.frameLength();
        if (toX(world().start() + frame) - MARGIN >= 6) {
            for (long start = framing.frameStart(world().start()) + frame; start < world().end(); start += frame) {
                surface.colour(ColourRole.RULE).fillBox(Math.rint(toX(start)), TOP, 1, bottom - TOP, 0);
            }
        }
    }

    private void paintDensity(Surface surface, double bottom) {
        int bins = Math.max(1, (int) ((surface.width() - 2 * MARGIN) / BAR_WIDTH));
        double width = (surface.width() - 2 * MARGIN) / bins;
        int[] counts = ContactDensity.of(world().trace(), world().start(), world().end(), bins);
        int most = IntStream.of(counts).reduce(1, Math::max);
        for (int bin = 0; bin < bins; bin++) {
            double x = Math.rint(MARGIN + bin * width);
            double height = Math.ceil((bottom - TOP) * counts[bin] / most);
            surface.colour(ColourRole.MUTED, x < playheadX ? 0.75 : 0.35)
                    .fillBox(x, bottom - height, BAR_WIDTH - 1, height, 0);
        }
    }

    private void paintAxis(Surface surface, double bottom) {
        Traffic traffic = world().traffic();
        double trafficX = toX(traffic.start());
        if (!traffic.packets().isEmpty()) {
            surface.colour(ColourRole.PACKET)
                    .fillBox(trafficX, bottom + 1, Math.max(3, toX(traffic.end()) - trafficX), 3, 0);
        }
        axis().paint(surface, bottom, surface.width());
    }
}
