package org.dtnexplorer.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dtnexplorer.debug.Journey;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Picture;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.playback.Moment;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.routing.StateView;
import org.dtnexplorer.sim.Measure;

/**
 * Lays out an exported image: panes beside grids, with the journey and the charts below. All frames of an animation
 * have the same size.
 */
final class Composition {
    private static final int MARGIN = 12;
    private static final int GAP = 8;
    private static final int HEADING_HEIGHT = 34;
    private static final int GRIDS_WIDTH = 500;
    private static final int WIDTH_ALONE = 930;
    private static final int JOURNEY_HEIGHT = 300;
    private static final int CHARTS_HEIGHT = 170;
    private static final int CLOCK_WIDTH = 130;
    private static final int GRIDS_BESIDE_PANES = 4;

    private final Shot shot;
    private final Opened opened;
    private final GridsPicture grids;
    private final Optional<Journey> journey;
    private final int gridsLeft;
    private final int width;
    private final int topHeight;

    Composition(Shot shot, List<Moment> extremes) {
        this.shot = shot;
        opened = shot.opened();
        grids = new GridsPicture(opened::nameOf, GRIDS_WIDTH);
        journey = shot.packet().filter(any -> shows(Subject.JOURNEY)).map(packet -> Journey.of(opened.lanes(), packet));
        int panesWidth = shows(Subject.PANES) ? PanesPicture.width(opened) : 0;
        gridsLeft = panesWidth == 0 ? 0 : panesWidth + 2 * GAP;
        boolean wide = shows(Subject.JOURNEY) || shows(Subject.CHARTS);
        width = Math.max(
                shows(Subject.GRIDS) ? gridsLeft + GRIDS_WIDTH : panesWidth, wide && panesWidth == 0 ? WIDTH_ALONE : 0);
        int gridsHeight = extremes.stream()
                .mapToInt(moment -> grids.height(gridsAt(moment)))
                .max()
                .orElse(0);
        topHeight = shows(Subject.PANES) ? Math.max(PanesPicture.height(opened), fitting(extremes)) : gridsHeight;
    }

    /** The last grid, the long list of all peers, must not make a picture with panes taller. */
    private int fitting(List<Moment> extremes) {
        return extremes.stream()
                .map(this::gridsAt)
                .mapToInt(all -> grids.height(all.subList(0, Math.min(all.size(), GRIDS_BESIDE_PANES))))
                .max()
                .orElse(0);
    }

    private boolean shows(Subject subject) {
        return shot.subjects().contains(subject);
    }

    private List<StateView.Grid> gridsAt(Moment moment) {
        return moment.runs()
                .get(shot.pane())
                .node()
                .filter(any -> shows(Subject.GRIDS))
                .map(node -> GridsPicture.gridsOf(node.state()))
                .orElse(List.of());
    }

    Picture picture(Moment moment, boolean playing) {
        List<Picture.Part> parts = new ArrayList<>();
        parts.add(new Picture.Part(MARGIN, 0, width, HEADING_HEIGHT, surface -> heading(surface, moment)));
        int y = HEADING_HEIGHT;
        if (shows(Subject.PANES)) {
            parts.addAll(new PanesPicture(opened, shot.camera(), moment, playing).parts(MARGIN, y));
        }
        parts.addAll(grids.parts(shot.node().orElse(0), gridsAt(moment), MARGIN + gridsLeft, y, topHeight));
        y += topHeight == 0 ? 0 : topHeight + GAP;
        if (journey.isPresent()) {
            parts.add(new Picture.Part(MARGIN, y, width, JOURNEY_HEIGHT, surface -> {
                surface.border();
                JourneyPainter.paintWhole(surface, opened, journey.get(), moment.time());
            }));
            y += JOURNEY_HEIGHT + GAP;
        }
        if (shows(Subject.CHARTS)) {
            int pitch = (width + GAP) / Measure.values().length;
            int x = MARGIN;
            for (Measure measure : Measure.values()) {
                parts.add(new Picture.Part(x, y, pitch - GAP, CHARTS_HEIGHT, surface -> {
                    surface.border();
                    new ChartPainter(opened, measure).paint(surface, moment);
                }));
                x += pitch;
            }
            y += CHARTS_HEIGHT + GAP;
        }
        return new Picture(
                opened.scenario().title() + ", " + opened.clock().toMinute(moment.time()),
                width + 2 * MARGIN,
                y + MARGIN - GAP,
                parts);
    }

    private void heading(Surface surface, Moment moment) {
        double y = HEADING_HEIGHT / 2.0;
        double right = surface.width();
        surface.ink(Ink.TEXT)
                .text(opened.clock().toMinute(moment.time()), right, y, Surface.Align.RIGHT, Lettering.STRONG);
        right -= CLOCK_WIDTH;
        // Without the panes or the journey, nothing else shows which colour is which protocol.
        if (shows(Subject.CHARTS) && !shows(Subject.PANES) && !shows(Subject.JOURNEY)) {
            for (int pane = opened.panes().size() - 1; pane >= 0; pane--) {
                String label = surface.fitted(opened.shown().get(pane).label(), CLOCK_WIDTH, Lettering.STRONG);
                surface.ink(opened.inkOf(pane)).text(label, right, y, Surface.Align.RIGHT, Lettering.STRONG);
                right -= surface.textWidth(label, Lettering.STRONG) + 2 * GAP;
            }
        }
        surface.ink(Ink.MUTED)
                .text(
                        surface.fitted(opened.scenario().title(), right, Lettering.STRONG),
                        0,
                        y,
                        Surface.Align.LEFT,
                        Lettering.STRONG);
    }
}
