package org.dtnexplorer.render;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.debug.Stay;
import org.dtnexplorer.debug.Story;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TimeAxis;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.routing.reaper.study.Leg;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.units.Times;

/** Paints a packet's journey as a diagram of nodes against time, for all protocols together. */
public final class JourneyPainter {
    private static final double KEY_Y = 16;

    private final Surface surface;
    private final Opened opened;
    private final Journey journey;
    private final JourneyLayout layout;

    public JourneyPainter(Surface surface, Opened opened, Journey journey, JourneyLayout layout) {
        this.surface = surface;
        this.opened = opened;
        this.journey = journey;
        this.layout = layout;
    }

    public static void paintWhole(Surface surface, Opened opened, Journey journey, long now) {
        long margin = JourneyLayout.margin(journey);
        JourneyLayout layout = new JourneyLayout(
                journey,
                journey.packet().created() - margin,
                JourneyLayout.end(journey) + margin,
                surface.width(),
                surface.height());
        new JourneyPainter(surface, opened, journey, layout).paint(now);
    }

    public void paint(long now) {
        TimeAxis axis = layout.axis;
        for (int row = 0; row < layout.rowCount(); row++) {
            double y = layout.rowY(row);
            surface.ink(
                            layout.isDestination(row) ? Ink.DELIVERY : Ink.MUTED,
                            layout.isDestination(row) ? 0.1 : row % 2 == 0 ? 0.06 : 0)
                    .fillBox(
                            axis.left(), y - layout.rowHeight() / 2, axis.right() - axis.left(), layout.rowHeight(), 0);
            Lettering lettering = layout.isDestination(row) ? Lettering.STRONG : Lettering.SMALL;
            surface.ink(Ink.ACCENT)
                    .text(
                            surface.fitted(layout.name(row), axis.left() - 16, lettering),
                            axis.left() - 12,
                            y,
                            Surface.Align.RIGHT,
                            lettering);
        }
        axis.paint(surface, layout.bottom, surface.width() - 4);
        earliest();
        deadline();
        journey.stories().forEach(this::story);
        if (axis.holds(now)) {
            surface.ink(Ink.ACCENT)
                    .fillBox(
                            Math.rint(axis.x(now)), JourneyLayout.TOP - 2, 1, layout.bottom - JourneyLayout.TOP + 2, 0);
            surface.fillPolygon(
                    axis.x(now) - 3.5,
                    JourneyLayout.TOP - 6,
                    axis.x(now) + 4.5,
                    JourneyLayout.TOP - 6,
                    axis.x(now) + 0.5,
                    JourneyLayout.TOP);
        }
        key();
    }

    private double x(long time) {
        return layout.axis.x(time);
    }

    private void earliest() {
        DoubleArrayList points = DoubleArrayList.of(
                x(journey.packet().created()), layout.y(journey.packet().source()));
        journey.earliest()
                .forEach(hop -> points.addAll(
                        DoubleList.of(x(hop.time()), layout.y(hop.from()), x(hop.time()), layout.y(hop.to()))));
        if (!journey.earliest().isEmpty()) {
            surface.ink(Ink.PACKET, 0.4).line(Math.min(11, layout.rowHeight() * 0.6), points.toDoubleArray());
        }
    }

    private void deadline() {
        long deadline = journey.packet().deadline();
        if (layout.axis.holds(deadline)) {
            surface.ink(Ink.DANGER).dashed(1.2, x(deadline), JourneyLayout.TOP, x(deadline), layout.bottom);
        }
    }

    private void story(Story story) {
        Ink ink = opened.inkOf(story.lane());
        long time = story.plannedAt();
        for (Leg leg : story.plan()) {
            surface.ink(ink, 0.9).dashed(1.2, x(time), layout.y(leg.from()), x(leg.by()), layout.y(leg.from()));
            if (layout.axis.holds(leg.by())) {
                surface.dashed(1.2, x(leg.by()), layout.y(leg.from()), x(leg.by()), layout.y(leg.to()));
            }
            time = leg.by();
        }
        boolean replicates = story.lane().routing().replicates();
        for (Stay stay : story.stays()) {
            double y = layout.y(stay.node(), story);
            surface.ink(ink, replicates ? 0.35 : 1)
                    .line(replicates ? 1.2 : 2.5, x(stay.from()), y, x(Math.min(stay.until(), story.endedAt())), y);
        }
        for (Story.Hop hop : story.hops()) {
            if (layout.axis.holds(hop.arrived())) {
                surface.ink(ink, replicates ? 0.35 : 1)
                        .line(
                                replicates ? 1 : 2,
                                x(hop.started()),
                                layout.y(hop.from(), story),
                                x(hop.arrived()),
                                layout.y(hop.to(), story));
            }
        }
        if (replicates && story.fate() == Fate.DELIVERED) {
            winningCopy(story, ink);
        }
        for (Story.Entry entry : story.entries()) {
            if (layout.axis.holds(entry.time())) {

                mark(entry.action(), ink, x(entry.time()), layout.y(entry.holder(), story));
            }
        }
        story.loss()
                .filter(loss -> layout.axis.holds(loss.time()))
                .ifPresent(loss -> lost(ink, x(loss.time()), layout.y(loss.node(), story)));
    }

    /** Draws the path of the delivered copy in bold, so that it stands out from the others. */
    private void winningCopy(Story story, Ink ink) {
        DoubleArrayList points = DoubleArrayList.of(
                x(story.packet().created()), layout.y(story.packet().source(), story));
        for (int at = 1; at < story.path().size(); at++) {
            int from = story.path().getInt(at - 1);
            int to = story.path().getInt(at);
            story.hops().stream()
                    .filter(hop -> hop.from() == from && hop.to() == to)
                    .findFirst()
                    .ifPresent(hop -> points.addAll(DoubleList.of(
                            x(hop.started()), layout.y(from, story), x(hop.arrived()), layout.y(to, story))));
        }
        surface.ink(ink).line(2.5, points.toDoubleArray());
    }

    private void mark(Story.Action action, Ink ink, double x, double y) {
        switch (action) {
            case CREATED, HANDED_OVER -> surface.ink(ink).fillCircle(x, y, 3.2);
            case KEPT -> surface.ink(ink, 0.7).fillBox(Math.rint(x), y - 3.5, 1, 7, 0);
            case MISSED, ABORTED, WAITED -> {
                surface.ink(ink).fillCircle(x, y, 4);
                surface.ink(Ink.PAPER).fillCircle(x, y, 2.5);
            }
            case DELIVERED -> Symbols.star(surface.ink(ink), x, y, 8);
            case OVERFLOWED, EXPIRED, HELD -> {
                surface.ink(ink).line(2, x - 4, y - 4, x + 4, y + 4);
                surface.line(2, x - 4, y + 4, x + 4, y - 4);
            }
        }
    }

    private void lost(Ink ink, double x, double y) {
        surface.ink(Ink.PAPER).fillPolygon(x, y - 9, x + 8, y + 6, x - 8, y + 6);
        surface.ink(ink).fillPolygon(x, y - 6.5, x + 6, y + 4.5, x - 6, y + 4.5);
    }

    private void key() {
        List<Map.Entry<String, DoubleConsumer>> entries = new ArrayList<>();
        journey.stories()
                .forEach(story -> entries.add(Map.entry(
                        surface.fitted(story.lane().label(), 110, Lettering.SMALL),
                        x -> surface.ink(opened.inkOf(story.lane())).line(2.5, x - 6, KEY_Y, x + 6, KEY_Y))));
        if (!journey.earliest().isEmpty()) {
            entries.add(
                    Map.entry("Earliest path", x -> surface.ink(Ink.PACKET, 0.4).line(8, x - 3, KEY_Y, x + 3, KEY_Y)));
        }
        journey.stories().stream()
                .filter(story -> !story.plan().isEmpty())
                .limit(1)
                .forEach(story -> entries.add(Map.entry(
                        "First plan",
                        x -> surface.ink(opened.inkOf(story.lane())).dashed(1.2, x - 7, KEY_Y, x + 7, KEY_Y))));
        if (journey.packet().deadline() != Times.NEVER) {
            entries.add(Map.entry(
                    layout.axis.holds(journey.packet().deadline())
                            ? "Deadline"
                            : "Due " + opened.clock().toMinute(journey.packet().deadline()),
                    x -> surface.ink(Ink.DANGER).dashed(1.2, x, KEY_Y - 6, x, KEY_Y + 7)));
        }
        if (journey.stories().stream().anyMatch(story -> story.loss().isPresent())) {
            entries.add(Map.entry("Lost from here", x -> lost(Ink.MUTED, x, KEY_Y + 1)));
        }
        entries.add(Map.entry("Kept", x -> mark(Story.Action.KEPT, Ink.TEXT, x, KEY_Y)));
        entries.add(Map.entry("Missed", x -> mark(Story.Action.MISSED, Ink.MUTED, x, KEY_Y)));
        String id = surface.fitted(journey.packet().id(), 100, Lettering.STRONG);
        surface.ink(Ink.TEXT).text(id, 12, KEY_Y, Surface.Align.LEFT, Lettering.STRONG);
        double left = 26 + surface.textWidth(id, Lettering.STRONG);
        for (Map.Entry<String, DoubleConsumer> entry : entries) {
            double right = left + 19 + surface.textWidth(entry.getKey(), Lettering.SMALL);
            if (right < surface.width() - 4) {
                entry.getValue().accept(left + 7);
                surface.ink(Ink.MUTED).text(entry.getKey(), left + 19, KEY_Y, Surface.Align.LEFT, Lettering.SMALL);
            }
            left = right + 11;
        }
    }
}
