package org.dtnexplorer.render;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Picture;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.playback.Moment;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.playback.Score;

/** The panes and their legend, as parts of a picture. */
public record PanesPicture(Opened opened, Camera camera, Moment moment, boolean playing) {
    private static final int GAP = 8;
    private static final int HEADER_HEIGHT = 46;
    private static final int LEGEND_HEIGHT = 28;
    private static final int PAD = 10;

    private static int columns(Opened opened) {
        return opened.panes().size() == 4 ? 2 : opened.panes().size();
    }

    private static int paneWidth(Opened opened) {
        return switch (opened.panes().size()) {
            case 1 -> 640;
            case 2 -> 460;
            default -> 400;
        };
    }

    private static int paneHeight(Opened opened) {
        return HEADER_HEIGHT + Math.min(460, paneWidth(opened));
    }

    public static int width(Opened opened) {
        return columns(opened) * (paneWidth(opened) + GAP) - GAP;
    }

    public static int height(Opened opened) {
        return opened.panes().size() / columns(opened) * (paneHeight(opened) + GAP) - GAP + LEGEND_HEIGHT;
    }

    public List<Picture.Part> parts(int left, int top) {
        List<Picture.Part> parts = new ArrayList<>();
        int width = paneWidth(opened);
        int height = paneHeight(opened);
        IntStream.range(0, opened.panes().size()).forEach(pane -> {
            int x = left + pane % columns(opened) * (width + GAP);
            int y = top + pane / columns(opened) * (height + GAP);
            parts.add(new Picture.Part(
                    x, y + HEADER_HEIGHT, width, height - HEADER_HEIGHT, surface -> graph(surface, pane)));
            parts.add(new Picture.Part(x, y, width, height, surface -> header(surface, pane)));
        });
        parts.add(new Picture.Part(
                left, top + height(opened) - LEGEND_HEIGHT, width(opened), LEGEND_HEIGHT, LegendPainter::paint));
        return parts;
    }

    private void graph(Surface surface, int pane) {
        Projection view = new Projection(opened, camera, surface.width(), surface.height(), moment.time());
        Backdrop.paint(surface, opened, view);
        new GraphPainter(surface, opened, view, moment, pane).paint(playing, OptionalLong.empty());
    }

    private void header(Surface surface, int pane) {
        Score score = Score.of(opened, moment, pane);
        surface.border();
        surface.ink(opened.inkOf(pane)).fillBox(0, 0, surface.width(), 3, 0);
        surface.text(
                surface.fitted(opened.shown().get(pane).label(), surface.width() - 2 * PAD, Lettering.STRONG),
                PAD,
                18,
                Surface.Align.LEFT,
                Lettering.STRONG);
        surface.ink(Ink.TEXT).text(score.headline(), PAD, 36, Surface.Align.LEFT, Lettering.STRONG);
        surface.ink(Ink.MUTED).text(score.detail(), surface.width() - PAD, 36, Surface.Align.RIGHT, Lettering.SMALL);
    }
}
