package org.dtnexplorer.render;

import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.study.StudyQuery;
import org.dtnexplorer.study.StudyResult;
import org.dtnexplorer.study.StudyStep;
import org.jspecify.annotations.Nullable;

/** All grids of one comparison, in the window or in an export. It knows what it last painted where. */
public final class AllGridsPicture {
    static final int EXPORT_WIDTH = 1240;

    /** More would make a picture too large to open. */
    static final int MAX_NODES_EXPORTED = 450;

    private static final int EXPORT_HEIGHT = 560;
    private static final double ENLARGED_WIDTH = 330;

    private final Comparison comparison;
    private @Nullable CardGraph graph;
    private @Nullable AllGridsPainter last;
    private @Nullable CardWall wall;
    private int exportHeight;

    public AllGridsPicture(Comparison comparison) {
        this.comparison = comparison;
    }

    private int nodes() {
        return comparison.scenario().trace().nodeCount();
    }

    /** The most rows in any card's first grid, which is the one that a tile shows. */
    private static int gridRows(Snapshot snapshot) {
        return snapshot.studyResult().orElse(null) instanceof StudyResult.AllGrids grids
                ? grids.cards().values().stream()
                        .flatMap(card -> GridsPicture.gridsOf(card).stream().limit(1))
                        .filter(grid -> !grid.hasPeerRows())
                        .mapToInt(grid -> grid.rows().size())
                        .max()
                        .orElse(0)
                : 0;
    }

    /** An animation keeps the height of its first frame. */
    int exportHeight(Snapshot snapshot) {
        if (exportHeight == 0) {
            boolean enlarged = snapshot.request().node().isPresent();
            exportHeight = Math.max(
                    EXPORT_HEIGHT,
                    CardWall.heightFor(
                            Math.min(MAX_NODES_EXPORTED, nodes()),
                            gridRows(snapshot),
                            EXPORT_WIDTH - (enlarged ? ENLARGED_WIDTH : 0)));
        }
        return exportHeight;
    }

    /**
     * Paints nothing unless the snapshot was requested with a study query.
     *
     * @param progress how far the messages have travelled, from 0 to 1
     * @param topRow how far a wall is scrolled
     */
    public void paint(Surface surface, Snapshot snapshot, Optional<StudyStep> step, double progress, int topRow) {
        if (!(snapshot.studyResult().orElse(null) instanceof StudyResult.AllGrids grids)) {
            return;
        }
        boolean compact = grids.cards().values().stream()
                .allMatch(card -> GridsPicture.gridsOf(card).isEmpty());
        if (nodes() <= StudyQuery.FEW_NODES && (graph == null || !graph.isFor(grids.stations(), compact))) {
            graph = new CardGraph(comparison.scenario().trace(), grids.stations(), compact);
        }
        last = new AllGridsPainter(surface, comparison, snapshot, step, progress);
        if (graph != null && graph.fits(surface.width(), surface.height())) {
            wall = null;
            last.paintGraph(graph);
            return;
        }
        double aside =
                snapshot.request().node().isPresent() && surface.width() > 2 * ENLARGED_WIDTH ? ENLARGED_WIDTH : 0;
        wall = CardWall.of(nodes(), gridRows(snapshot), surface.width() - aside, surface.height());
        double height = Math.min(EXPORT_HEIGHT, surface.height()) - CardWall.CAPTION_HEIGHT - CardWall.MARGIN;
        Rectangle2D enlarged = new Rectangle2D.Double(
                surface.width() - aside, CardWall.CAPTION_HEIGHT, aside - CardWall.MARGIN, height);
        last.paintWall(wall, topRow, Optional.of(enlarged).filter(any -> aside > 0));
    }

    /** Empty if the cards were painted on the graph. */
    public Optional<CardWall> wall() {
        return Optional.ofNullable(wall);
    }

    public Optional<Integer> nodeAt(double x, double y) {
        return Stream.ofNullable(last)
                .flatMap(painter -> painter.boxes.entrySet().stream())
                .filter(entry -> entry.getValue().contains(x, y))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The meaning of the cell at a point. It is empty if there is none. */
    public String meaningAt(double x, double y) {
        return last == null ? "" : last.cards.meaningAt(x, y);
    }
}
