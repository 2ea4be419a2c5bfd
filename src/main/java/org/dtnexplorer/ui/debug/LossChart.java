package org.dtnexplorer.ui.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.debug.Cause;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Jobs;
import org.dtnexplorer.ui.model.Tool;
import org.dtnexplorer.ui.paint.Drawing;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Numbers;

/** Each protocol's losses by cause, over the whole run. A click on a bar lists its packets. */
final class LossChart extends Drawing {
    private static final double PAD = 12;
    private static final double HEADER = 46;
    private static final double LABEL_WIDTH = 205;
    private static final double FOOTER = 24;
    private final Explorer explorer;
    private List<Tally> tallies = List.of();
    private Optional<Bar> pointed = Optional.empty();

    private record Tally(Lane lane, Metrics metrics, Map<Cause, Long> losses) {}

    private record Bar(Tally tally, Cause cause, Rectangle2D place) {
        long count() {
            return tally.losses().getOrDefault(cause, 0L);
        }
    }

    LossChart(Explorer explorer, Palette palette) {
        super(palette, "losses");
        this.explorer = explorer;
        Jobs.Job job = explorer.jobs.create();
        explorer.onOpened(opened -> display(List.of()));
        explorer.debugging.whileShown(
                Tool.LOSSES,
                job,
                () -> explorer.opened().get(),
                opened -> explorer.debugging.withRecordings(
                        job,
                        opened.lanes(),
                        runs -> runs.stream()
                                .map(run -> new Tally(run.lane(), run.metrics(), run.losses()))
                                .toList(),
                        this::display));
        setOnMouseMoved(event -> point(barAt(event)));
        setOnMouseExited(event -> point(Optional.empty()));
        setOnMouseClicked(event -> barAt(event)
                .ifPresent(bar -> explorer.debugging.listLost(bar.tally().lane(), bar.cause())));
    }

    private void display(List<Tally> found) {
        tallies = found;
        setAccessibleText(bars().stream()
                .filter(bar -> bar.count() > 0)
                .map(bar -> bar.tally().lane().label() + ", " + bar.cause().title() + ": " + bar.count())
                .collect(Collectors.joining("; ")));
        point(Optional.empty());
    }

    private void point(Optional<Bar> bar) {
        pointed = bar;
        setCursor(bar.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        repaint();
    }

    private Optional<Bar> barAt(MouseEvent event) {
        return bars().stream()
                .filter(bar -> bar.count() > 0 && bar.place().contains(event.getX(), event.getY()))
                .findFirst();
    }

    Point2D centreOf(int pane, Cause cause) {
        Rectangle2D place = bars().stream()
                .filter(bar -> bar.tally().equals(tallies.get(pane)) && bar.cause() == cause)
                .findFirst()
                .orElseThrow()
                .place();
        return new Point2D(place.getMinX() + place.getWidth() / 2, place.getMinY() + place.getHeight() / 2);
    }

    private double columnWidth() {
        return Math.max(1, (getWidth() - 2 * PAD - LABEL_WIDTH) / tallies.size());
    }

    private List<Bar> bars() {
        List<Cause> causes = tallies.stream()
                .flatMap(tally -> tally.losses().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        double height = Math.max(1, Math.min(36, (getHeight() - HEADER - FOOTER) / causes.size()));
        List<Bar> bars = new ArrayList<>();
        for (int pane = 0; pane < tallies.size(); pane++) {
            for (int row = 0; row < causes.size(); row++) {
                bars.add(new Bar(
                        tallies.get(pane),
                        causes.get(row),
                        new Rectangle2D(
                                PAD + LABEL_WIDTH + pane * columnWidth(),
                                HEADER + row * height,
                                columnWidth(),
                                height)));
            }
        }
        return bars;
    }

    @Override
    protected void paint(Surface surface) {
        List<Bar> bars = bars();
        if (bars.isEmpty()) {
            surface.ink(Ink.MUTED)
                    .text(
                            tallies.isEmpty() ? "Replaying…" : "No packet is lost.",
                            surface.width() / 2,
                            surface.height() / 2,
                            Surface.Align.CENTRE,
                            Lettering.SMALL);
            return;
        }
        surface.ink(Ink.TEXT).text("Why packets were lost", PAD, 17, Surface.Align.LEFT, Lettering.STRONG);
        surface.ink(Ink.MUTED).text("By the end of the run", PAD, 33, Surface.Align.LEFT, Lettering.SMALL);
        for (int pane = 0; pane < tallies.size(); pane++) {
            Tally tally = tallies.get(pane);
            double x = PAD + LABEL_WIDTH + pane * columnWidth();
            surface.ink(explorer.opened().get().inkOf(pane))
                    .text(
                            surface.fitted(tally.lane().label(), columnWidth() - 8, Lettering.STRONG),
                            x,
                            17,
                            Surface.Align.LEFT,
                            Lettering.STRONG);
            surface.ink(Ink.MUTED)
                    .text(
                            Numbers.grouped(tally.metrics().created()
                                            - tally.metrics().delivered()) + " of "
                                    + Numbers.grouped(tally.metrics().created()),
                            x,
                            33,
                            Surface.Align.LEFT,
                            Lettering.SMALL);
        }
        long most = bars.stream().mapToLong(Bar::count).max().orElseThrow();
        bars.forEach(bar -> paint(surface, bar, most));
        String note = pointed.map(bar -> bar.cause().meaning())
                .orElse("Point at a bar to read its cause, and click it to list those packets.");
        surface.ink(Ink.MUTED)
                .text(
                        surface.fitted(note, surface.width() - 2 * PAD, Lettering.SMALL),
                        PAD,
                        surface.height() - FOOTER / 2,
                        Surface.Align.LEFT,
                        Lettering.SMALL);
    }

    private void paint(Surface surface, Bar bar, long most) {
        Rectangle2D place = bar.place();
        double y = place.getMinY() + place.getHeight() / 2;
        if (bar.tally().equals(tallies.get(0))) {
            surface.ink(Ink.RULE, 0.5).fillBox(PAD, Math.rint(place.getMinY()), surface.width() - 2 * PAD, 1, 0);
            surface.ink(Ink.TEXT).text(bar.cause().title(), PAD, y, Surface.Align.LEFT, Lettering.SMALL);
        }
        if (pointed.equals(Optional.of(bar))) {
            surface.ink(Ink.ACCENT, 0.1)
                    .fillBox(place.getMinX() - 4, place.getMinY() + 1, place.getWidth(), place.getHeight() - 1, 0);
        }
        double room = place.getWidth() - surface.textWidth(Numbers.grouped(most), Lettering.SMALL) - 20;
        double length = bar.count() == 0 ? 0 : Math.max(2, room * bar.count() / most);
        double thickness = Math.rint(0.55 * place.getHeight());
        surface.ink(explorer.opened().get().inkOf(bar.tally().lane()))
                .fillBox(place.getMinX(), Math.rint(y - thickness / 2), length, thickness, 2);
        surface.ink(bar.count() == 0 ? Ink.MUTED : Ink.TEXT)
                .text(
                        bar.count() == 0 ? "–" : Numbers.grouped(bar.count()),
                        place.getMinX() + length + (length > 0 ? 6 : 0),
                        y,
                        Surface.Align.LEFT,
                        Lettering.SMALL);
    }
}
