package org.dtnexplorer.ui.time;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.analysis.ContactDensity;
import org.dtnexplorer.debug.Hits;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TimeAxis;
import org.dtnexplorer.routing.reaper.Framing;
import org.dtnexplorer.scenario.Bookmark;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.Traffic;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Drawing;
import org.dtnexplorer.ui.paint.Palette;

/** An overview of the whole run: contact density, frames and traffic. Click or drag to seek. */
public final class Timeline extends Drawing {
    private static final double SIDE = 14;
    private static final double TOP = 6;
    private static final double AXIS_HEIGHT = 22;
    private static final double BAR_WIDTH = 3;

    private final Explorer explorer;
    private double paintedAt = -1;

    public Timeline(Explorer explorer, Palette palette) {
        super(palette, "timeline");
        this.explorer = explorer;
        setId("timeline");
        setAccessibleText("Timeline");
        setOnMousePressed(this::seek);
        setOnMouseDragged(this::seek);
        explorer.onOpened(opened -> repaint());
        explorer.bookmarks.subscribe(this::repaint);
        explorer.debugging.stops.breakpoints().subscribe(this::repaint);
        explorer.onMoment(moment -> {
            if (Math.rint(toX(moment.time())) != paintedAt) {
                repaint();
            }
        });
    }

    private World world() {
        return explorer.scenario().world();
    }

    private TimeAxis axis() {
        return new TimeAxis(
                world().start(),
                world().end(),
                SIDE,
                getWidth() - SIDE,
                explorer.opened().get().clock());
    }

    private void seek(MouseEvent event) {
        explorer.playback.seek(axis().time(event.getX()));
    }

    private double toX(long time) {
        return axis().x(time);
    }

    @Override
    protected void paint(Surface surface) {
        double bottom = surface.height() - AXIS_HEIGHT;
        paintedAt = Math.rint(toX(explorer.playback.now()));
        paintFrames(surface, bottom);
        paintDensity(surface, bottom);
        paintAxis(surface, bottom);
        paintHits(surface, bottom);
        for (Bookmark bookmark : explorer.bookmarks) {
            double x = Math.rint(toX(bookmark.at()));
            surface.ink(Ink.CHANGE).fillBox(x, TOP - 2, 1, bottom - TOP + 2, 0);
            surface.fillPolygon(x, TOP - 2, x + 10, TOP + 2.5, x, TOP + 7);
        }
        for (Fault fault : explorer.opened().get().lanes().stream()
                .flatMap(lane -> lane.world().faults().stream())
                .toList()) {
            double x = toX(fault.at());
            surface.ink(Ink.DANGER).fillPolygon(x - 5, TOP - 2, x + 5, TOP - 2, x, TOP + 7);
        }
        surface.ink(Ink.ACCENT).fillBox(paintedAt - 1, TOP, 2, bottom - TOP + 5, 0);
        surface.fillCircle(paintedAt, TOP + 1, 5);
    }

    private void paintHits(Surface surface, double bottom) {
        TimeAxis axis = axis();
        for (Hits hits : explorer.debugging.stops.hits()) {
            for (double x = SIDE; x < axis.right(); x += BAR_WIDTH) {
                if (hits.before(axis.time(x + BAR_WIDTH) + 1) > hits.before(axis.time(x))) {
                    surface.ink(Ink.PAPER).fillCircle(x + 1, bottom - 5, 4);
                    surface.ink(Ink.DANGER).fillCircle(x + 1, bottom - 5, 3);
                }
            }
        }
    }

    private void paintFrames(Surface surface, double bottom) {
        Framing framing = explorer.scenario().framing();
        long frame = framing.frameLength();
        if (toX(world().start() + frame) - SIDE >= 6) {
            for (long start = framing.frameStart(world().start()) + frame; start < world().end(); start += frame) {
                surface.ink(Ink.RULE).fillBox(Math.rint(toX(start)), TOP, 1, bottom - TOP, 0);
            }
        }
    }

    private void paintDensity(Surface surface, double bottom) {
        int bins = Math.max(1, (int) ((surface.width() - 2 * SIDE) / BAR_WIDTH));
        double width = (surface.width() - 2 * SIDE) / bins;
        int[] counts = ContactDensity.of(world().trace(), world().start(), world().end(), bins);
        int most = IntStream.of(counts).reduce(1, Math::max);
        for (int bin = 0; bin < bins; bin++) {
            double x = Math.rint(SIDE + bin * width);
            double height = Math.ceil((bottom - TOP - 4) * counts[bin] / most);
            surface.ink(Ink.MUTED, x < paintedAt ? 0.75 : 0.35).fillBox(x, bottom - height, BAR_WIDTH - 1, height, 0);
        }
    }

    private void paintAxis(Surface surface, double bottom) {

        Traffic traffic = world().traffic();
        double trafficX = toX(traffic.start());
        if (!traffic.packets().isEmpty()) {
            surface.ink(Ink.PACKET).fillBox(trafficX, bottom + 1, Math.max(3, toX(traffic.end()) - trafficX), 3, 0);
        }
        axis().paint(surface, bottom, paintKey(surface, bottom + 13) - 12);
    }

    /** Returns the x position where the legend starts. */
    private static double paintKey(Surface surface, double y) {
        double x = surface.width() - SIDE;
        for (Map.Entry<String, Ink> entry :
                List.of(Map.entry("traffic", Ink.PACKET), Map.entry("contacts", Ink.MUTED))) {
            surface.ink(Ink.MUTED).text(entry.getKey(), x, y, Surface.Align.RIGHT, Lettering.TINY);
            x -= surface.textWidth(entry.getKey(), Lettering.TINY) + 10;
            surface.ink(entry.getValue()).fillBox(x, y - 3, 6, 6, 0);
            x -= 10;
        }
        return x;
    }
}
