package org.dtnexplorer.ui.time;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.analysis.ContactDensity;
import org.dtnexplorer.routing.reaper.Framing;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.Traffic;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.paint.Drawing;
import org.dtnexplorer.ui.paint.Ink;
import org.dtnexplorer.ui.paint.Lettering;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.ui.paint.Surface;
import org.dtnexplorer.units.Clock;
import org.dtnexplorer.units.Times;

/** The whole run at a glance: contact density, frames and traffic. Drag it to go anywhere. */
public final class Timeline extends Drawing {
    private static final double SIDE = 14;
    private static final double TOP = 6;
    private static final double AXIS_HEIGHT = 22;
    private static final double BAR_WIDTH = 3;
    private static final double LABEL_ROOM = 90;
    private static final List<Long> TICKS = Stream.of(
                    "1s",
                    "10s",
                    "1min",
                    "5min",
                    "15min",
                    "1h",
                    "3h",
                    "6h",
                    "12h",
                    "1d",
                    "2d",
                    "7d",
                    "30d",
                    "365d",
                    "1000000d")
            .map(Times::parse)
            .toList();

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
        explorer.onMoment(moment -> {
            if (Math.rint(toX(moment.time())) != paintedAt) {
                repaint();
            }
        });
    }

    private World world() {
        return explorer.scenario().world();
    }

    private void seek(MouseEvent event) {
        double share = (event.getX() - SIDE) / (getWidth() - 2 * SIDE);
        explorer.playback.seek(world().start() + Math.round(share * (world().end() - world().start())));
    }

    private double toX(long time) {
        double share = (double) (time - world().start()) / (world().end() - world().start());
        return SIDE + Math.max(0, Math.min(1, share)) * (getWidth() - 2 * SIDE);
    }

    @Override
    protected void paint(Surface surface) {
        double bottom = surface.height() - AXIS_HEIGHT;
        paintedAt = Math.rint(toX(explorer.playback.now()));
        paintFrames(surface, bottom);
        paintDensity(surface, bottom);
        paintAxis(surface, bottom);
        for (Fault fault : world().faults()) {
            double x = toX(fault.at());
            surface.ink(Ink.DANGER).fillPolygon(x - 5, TOP - 2, x + 5, TOP - 2, x, TOP + 7);
        }
        surface.ink(Ink.ACCENT).fillBox(paintedAt - 1, TOP, 2, bottom - TOP + 5, 0);
        surface.fillCircle(paintedAt, TOP + 1, 5);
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
        surface.ink(Ink.RULE).fillBox(SIDE, bottom, surface.width() - 2 * SIDE, 1, 0);
        Traffic traffic = world().traffic();
        double trafficX = toX(traffic.start());
        if (!traffic.packets().isEmpty()) {
            surface.ink(Ink.PACKET).fillBox(trafficX, bottom + 1, Math.max(3, toX(traffic.end()) - trafficX), 3, 0);
        }
        double keyX = paintKey(surface, bottom + 13);
        Clock clock = explorer.opened().get().clock();
        double pixels = (surface.width() - 2 * SIDE) / (world().end() - world().start());
        long tick = TICKS.stream()
                .filter(length -> length * pixels >= LABEL_ROOM)
                .findFirst()
                .orElse(Times.LIMIT);
        for (long time = world().start() + Math.floorMod(-world().start() - clock.origin(), tick);
                time < world().end();
                time += tick) {
            boolean midnight = Math.floorMod(time + clock.origin(), Times.DAY) == 0;
            String label =
                    midnight ? clock.day(time) : tick < Times.MINUTE ? clock.toSecond(time) : clock.timeOfDay(time);
            double x = Math.rint(toX(time));
            surface.ink(Ink.MUTED).fillBox(x, bottom, 1, 6, 0);
            if (x + surface.textWidth(label, Lettering.SMALL) + 12 < keyX) {
                surface.ink(midnight ? Ink.TEXT : Ink.MUTED)
                        .text(label, x, bottom + 13, Surface.Align.LEFT, Lettering.SMALL);
            }
        }
    }

    /** Returns where the key starts. */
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
