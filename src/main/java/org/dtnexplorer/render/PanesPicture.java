package org.dtnexplorer.render;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Picture;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.RunStatus;
import org.dtnexplorer.playback.Snapshot;

/** The panes, as parts of a picture. */
public record PanesPicture(Comparison comparison, Camera camera, Snapshot snapshot, boolean playing) {
    private static final int GAP = 8;
    private static final int HEADER_HEIGHT = 46;
    private static final int PAD = 10;

    private static int columns(Comparison comparison) {
        return comparison.panes().size() == 4 ? 2 : comparison.panes().size();
    }

    private static int paneWidth(Comparison comparison) {
        return switch (comparison.panes().size()) {
            case 1 -> 640;
            case 2 -> 460;
            default -> 400;
        };
    }

    private static int paneHeight(Comparison comparison) {
        return HEADER_HEIGHT + Math.min(500, paneWidth(comparison) + 20);
    }

    public static int width(Comparison comparison) {
        return columns(comparison) * (paneWidth(comparison) + GAP) - GAP;
    }

    public static int height(Comparison comparison) {
        return comparison.panes().size() / columns(comparison) * (paneHeight(comparison) + GAP) - GAP;
    }

    public List<Picture.Part> parts(int left, int top) {
        List<Picture.Part> parts = new ArrayList<>();
        int width = paneWidth(comparison);
        int height = paneHeight(comparison);
        IntStream.range(0, comparison.panes().size()).forEach(pane -> {
            int x = left + pane % columns(comparison) * (width + GAP);
            int y = top + pane / columns(comparison) * (height + GAP);
            parts.add(new Picture.Part(
                    x, y + HEADER_HEIGHT, width, height - HEADER_HEIGHT, surface -> paintGraph(surface, pane)));
            parts.add(new Picture.Part(x, y, width, height, surface -> paintHeader(surface, pane)));
        });
        return parts;
    }

    private void paintGraph(Surface surface, int pane) {
        Projection view = new Projection(comparison, camera, surface.width(), surface.height(), snapshot.time());
        new GraphPainter(surface, comparison, view, snapshot, pane).paint(playing, OptionalLong.empty());
    }

    private void paintHeader(Surface surface, int pane) {
        RunStatus status = RunStatus.of(comparison, snapshot, pane);
        surface.border();
        surface.colour(comparison.colourOf(pane)).fillBox(0, 0, surface.width(), 3, 0);
        String label = comparison.protocols().get(pane).label();
        surface.text(label, surface.width() - 2 * PAD, PAD, 18, Surface.Align.LEFT, TextStyle.STRONG);
        surface.colour(ColourRole.TEXT).text(status.headline(), PAD, 36, Surface.Align.LEFT, TextStyle.STRONG);
        surface.colour(ColourRole.MUTED)
                .text(status.detail(), surface.width() - PAD, 36, Surface.Align.RIGHT, TextStyle.SMALL);
    }
}
