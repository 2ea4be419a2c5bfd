package org.dtnexplorer.ui.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.debug.Culprits;
import org.dtnexplorer.debug.LossCause;
import org.dtnexplorer.debug.PacketSet;
import org.dtnexplorer.debug.Recording;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.DebuggerViewModel;
import org.dtnexplorer.ui.model.DockTab;
import org.dtnexplorer.ui.model.DockViewModel;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Numbers;

/** Each protocol's losses by cause, and their culprits, over the whole run. A click on either lists its packets. */
public final class LossChart extends CanvasView {
    private static final double PAD = 12;
    private static final double HEADER = 46;
    private static final double LABEL_WIDTH = 200;
    private static final double MIN_BAR_WIDTH = 98;
    private static final double FOOTER = 24;
    private final CurrentComparison current;
    private final CulpritColumns culprits = new CulpritColumns();
    private Optional<CulpritColumns.CulpritLink> hoveredLink = Optional.empty();
    private List<RunLosses> results = List.of();
    private Optional<LossBar> hovered = Optional.empty();

    record RunLosses(RunHistory history, Metrics metrics, Map<LossCause, Long> losses, Culprits culprits) {}

    record LossBar(RunLosses run, LossCause cause, Rectangle2D bounds) {
        long count() {
            return run.losses().getOrDefault(cause, 0L);
        }
    }

    public LossChart(
            CurrentComparison current,
            Selection selection,
            DockViewModel dock,
            DebuggerViewModel debugger,
            Palette palette) {
        super(palette, "losses");
        this.current = current;
        current.subscribe(comparison -> display(List.of()));
        dock.loadWhenShown(
                DockTab.LOSSES,
                current::histories,
                (job, histories) -> debugger.withRecordings(job, histories, LossChart::lossesOf, this::display));
        setOnMouseMoved(event -> hover(barAt(event), culprits.linkAt(event.getX(), event.getY())));
        setOnMouseExited(event -> hover(Optional.empty(), Optional.empty()));
        setOnMouseClicked(event -> {
            barAt(event)
                    .ifPresent(bar ->
                            dock.showPackets(PacketSet.nameOfLost(bar.run().history(), bar.cause())));
            culprits.linkAt(event.getX(), event.getY()).ifPresent(link -> {
                selection.selectPane(current.histories().indexOf(link.history()));
                link.node()
                        .ifPresentOrElse(
                                selection::selectNode,
                                () -> dock.showPackets(link.culprit().setName(link.history())));
            });
        });
    }

    private static List<RunLosses> lossesOf(List<Recording> runs) {
        return runs.stream()
                .map(run -> new RunLosses(run.history(), run.metrics(), run.losses(), run.culprits()))
                .toList();
    }

    private void display(List<RunLosses> found) {
        results = found;
        culprits.display(found);
        setAccessibleText(bars().stream()
                .filter(bar -> bar.count() > 0)
                .map(bar -> bar.run().history().label() + ", " + bar.cause().title() + ": " + bar.count())
                .collect(Collectors.joining("; ")));
        hover(Optional.empty(), Optional.empty());
    }

    private void hover(Optional<LossBar> bar, Optional<CulpritColumns.CulpritLink> link) {
        hoveredLink = link;
        hovered = bar;
        setCursor(bar.isPresent() || link.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        repaint();
    }

    private Optional<LossBar> barAt(MouseEvent event) {
        return bars().stream()
                .filter(bar -> bar.count() > 0 && bar.bounds().contains(event.getX(), event.getY()))
                .findFirst();
    }

    private double culpritsWidth() {
        return culprits.widthWithin(getWidth() - 2 * PAD - LABEL_WIDTH - MIN_BAR_WIDTH * results.size());
    }

    private double columnWidth() {
        return Math.max(1, (getWidth() - 2 * PAD - LABEL_WIDTH - culpritsWidth()) / results.size());
    }

    List<LossBar> bars() {
        List<LossCause> causes = results.stream()
                .flatMap(result -> result.losses().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        double height = Math.max(1, Math.min(36, (getHeight() - HEADER - FOOTER) / causes.size()));
        List<LossBar> bars = new ArrayList<>();
        for (int pane = 0; pane < results.size(); pane++) {
            double x = PAD + LABEL_WIDTH + pane * columnWidth();
            for (int row = 0; row < causes.size(); row++) {
                Rectangle2D bounds = new Rectangle2D(x, HEADER + row * height, columnWidth(), height);
                bars.add(new LossBar(results.get(pane), causes.get(row), bounds));
            }
        }
        return bars;
    }

    @Override
    protected void paint(Surface surface) {
        List<LossBar> bars = bars();
        if (bars.isEmpty()) {
            paintPlaceholder(surface, results.isEmpty() ? "Replaying…" : "No packet is lost.");
            return;
        }
        surface.colour(ColourRole.TEXT).text("Why packets were lost", PAD, 17, Surface.Align.LEFT, TextStyle.STRONG);
        surface.colour(ColourRole.MUTED).text("By the end of the run", PAD, 33, Surface.Align.LEFT, TextStyle.SMALL);
        for (int pane = 0; pane < results.size(); pane++) {
            RunLosses result = results.get(pane);
            double x = PAD + LABEL_WIDTH + pane * columnWidth();
            String name = surface.ellipsize(result.history().label(), columnWidth() - 8, TextStyle.STRONG);
            long created = result.metrics().created();
            String lost = Numbers.grouped(created - result.metrics().delivered()) + " of " + Numbers.grouped(created);
            surface.colour(current.comparison().colourOf(pane)).text(name, x, 17, Surface.Align.LEFT, TextStyle.STRONG);
            surface.colour(ColourRole.MUTED).text(lost, x, 33, Surface.Align.LEFT, TextStyle.SMALL);
        }
        long maxCount = bars.stream().mapToLong(LossBar::count).max().orElseThrow();
        bars.forEach(bar -> paint(surface, bar, maxCount));
        Rectangle2D rows = new Rectangle2D(
                getWidth() - culpritsWidth(), HEADER, culpritsWidth(), Math.max(0, getHeight() - HEADER - FOOTER));
        culprits.paint(surface, rows, current.comparison(), hoveredLink);
        String note = hovered.map(bar -> bar.cause().description())
                .or(() -> hoveredLink.map(CulpritColumns.CulpritLink::hint))
                .orElse("Point at a bar to read its cause. Click a bar or a count to list those packets.");
        String footer = surface.ellipsize(note, surface.width() - 2 * PAD, TextStyle.SMALL);
        surface.colour(ColourRole.MUTED)
                .text(footer, PAD, surface.height() - FOOTER / 2, Surface.Align.LEFT, TextStyle.SMALL);
    }

    private void paint(Surface surface, LossBar bar, long maxCount) {
        Rectangle2D bounds = bar.bounds();
        double y = bounds.getMinY() + bounds.getHeight() / 2;
        if (bar.run().equals(results.get(0))) {
            surface.colour(ColourRole.RULE, 0.5)
                    .fillBox(PAD, Math.rint(bounds.getMinY()), surface.width() - 2 * PAD - culpritsWidth(), 1, 0);
            surface.colour(ColourRole.TEXT).text(bar.cause().title(), PAD, y, Surface.Align.LEFT, TextStyle.SMALL);
        }
        if (hovered.equals(Optional.of(bar))) {
            surface.colour(ColourRole.ACCENT, 0.1)
                    .fillBox(bounds.getMinX() - 4, bounds.getMinY() + 1, bounds.getWidth(), bounds.getHeight() - 1, 0);
        }
        double room = bounds.getWidth() - surface.textWidth(Numbers.grouped(maxCount), TextStyle.SMALL) - 20;
        double length = bar.count() == 0 ? 0 : Math.max(2, room * bar.count() / maxCount);
        double thickness = Math.rint(0.55 * bounds.getHeight());
        surface.colour(current.comparison().colourOf(bar.run().history()))
                .fillBox(bounds.getMinX(), Math.rint(y - thickness / 2), length, thickness, 2);
        String count = bar.count() == 0 ? "–" : Numbers.grouped(bar.count());
        surface.colour(bar.count() == 0 ? ColourRole.MUTED : ColourRole.TEXT)
                .text(count, bounds.getMinX() + length + (length > 0 ? 6 : 0), y, Surface.Align.LEFT, TextStyle.SMALL);
    }
}
